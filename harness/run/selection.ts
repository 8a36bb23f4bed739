/** Checks the options and resolves what they name, before any long work begins. */

import { existsSync } from 'node:fs';
import { findWord, WORD_CHOICES } from '../../algorithms/arithmetic/word.ts';
import { MAX_BITS } from '../../corpora/core/bits.ts';
import { DEFAULT_SEED } from '../../corpora/core/case.ts';
import { OPERATION_NAMES, type OperationName } from '../../corpora/core/signatures.ts';
import type { CorpusFile } from '../../corpora/files/index.ts';
import type { Source } from '../../reports/schema/report.ts';
import { grouped } from '../../reports/text.ts';
import { CHECK_CORPORA } from '../check/plan/index.ts';
import type { Deadline } from '../deadline.ts';
import { type Implementation, introduceAll } from '../exec/implementations.ts';
import { DEFAULT_LIMITS, type Limits } from '../exec/limits.ts';
import { ENGINES } from '../exec/worker/engines.ts';
import { openVerified } from '../files/case-files.ts';
import { readConfiguration } from '../files/configuration.ts';
import { PROFILES, type Profile } from '../profiles.ts';
import type { Acceptance } from '../spec/acceptance.ts';
import { domainWords } from '../spec/domain-words.ts';
import { requirementsIn } from '../spec/requirements.ts';
import { absenceError, isInstalled } from '../targets/library-versions.ts';
import { declaring, STANDARD_NAMES, sourceOf } from '../targets/sources.ts';
import { quoted, UsageError, unknownChoice } from '../usage-error.ts';
import type { GateOptions, Options } from './options.ts';

export interface Selection {
  readonly options: Options;
  readonly seed: number;
  readonly profile: Profile;
  readonly limits: Limits;
  /** What the user named; with nothing named, every standard implementation. */
  readonly underTest: readonly Implementation[];
  readonly isSmoke: boolean;
  readonly onlyCounts: boolean;
  readonly against: Implementation | undefined;
  /** Only in `gcdlab gate`: the operations on which both sides are counted and timed. */
  readonly shared?: readonly OperationName[];
  /** Measured beside plug-ins for scale, and not checked. */
  readonly peers: readonly Implementation[];
  /** Undefined for the defaults. */
  readonly corpora: readonly string[] | undefined;
  readonly files: readonly CorpusFile[];
  readonly accept: readonly Acceptance[];
  /** Fires when the phase is to end at once, with what it has. */
  readonly signal: AbortSignal;
}

const PEERS = ['fast', 'euclid', 'lehmer-32', 'bn.js', 'bigint-gcd', 'gmp-wasm'];

function requireChoice(kind: string, given: string | undefined, choices: readonly string[]): void {
  if (given !== undefined && !choices.includes(given)) throw unknownChoice(kind, given, choices);
}

function requireWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new UsageError(`${name} must be a whole number from ${grouped(least)} to ${grouped(most)}, not ${value}`);
}

export function requireValid(options: GateOptions): void {
  for (const operation of options.operations ?? []) requireChoice('operation', operation, OPERATION_NAMES);
  requireChoice('profile', options.profile, PROFILES);
  requireChoice('engine', options.engine, Object.keys(ENGINES));
  requireChoice('radix', options.radix?.toString(), ['10', '16']);
  for (const bits of options.bits ?? []) requireWhole('--bits', bits, 1, MAX_BITS);
  if (options.word !== undefined && !findWord(options.word))
    throw new UsageError(`--word must be ${WORD_CHOICES}, not ${quoted(String(options.word))}`);
  requireWhole('--seed', options.seed, 0, Number.MAX_SAFE_INTEGER - 1);
  requireWhole('--timeout, in milliseconds,', options.timeoutMs, 1, 86_400_000);
  requireWhole('--budget, in milliseconds,', options.budgetMs, 1, 86_400_000);
  requireWhole('--search, in milliseconds,', options.searchMs, 1, 1_000_000_000);
  if (options.searchFolder !== undefined && options.searchMs === undefined)
    throw new UsageError('--search-folder needs --search TIME');
  requireWhole('--time-limit, in milliseconds,', options.timeLimitMs, 1, 1_000_000_000);
  if (options.memoryMiB !== 0) requireWhole('--memory, in MiB or 0 for no cap,', options.memoryMiB, 256, 2 ** 20);
  requireWhole('the N of --shard I/N', options.shard?.count, 1, 10_000);
  requireWhole('the I of --shard I/N', options.shard?.index, 1, options.shard?.count ?? 1);

  const { against, againstExec, failSlower, strict } = options;
  if (against !== undefined && againstExec !== undefined)
    throw new UsageError('give --against or --against-exec, not both');
  if (failSlower !== undefined && (against ?? againstExec ?? options.base) === undefined)
    throw new UsageError('--fail-slower needs --against OLD');
  if (failSlower !== undefined && !(failSlower >= 0))
    throw new UsageError(`--fail-slower must be 0% or more, not ${failSlower}`);
  if (strict && failSlower === undefined) throw new UsageError('--strict needs --fail-slower');
}

function splitCorpora(given: readonly string[]): [names: string[], paths: string[]] {
  const known = CHECK_CORPORA.map(({ name }) => name);
  const paths = given.filter((text) => !known.includes(text));
  const typo = paths.find((text) => text !== '-' && !/[./\\]/.test(text) && !existsSync(text));
  if (typo !== undefined) throw unknownChoice('corpus or file', typo, known);
  return [given.filter((text) => known.includes(text)), paths];
}

const command = (target: string): Source => ({ kind: 'exec', target });

export type Wanted = Record<'withPeers' | 'withStandard' | 'onlyCounts', boolean>;

export async function select(
  options: Options,
  { withPeers, withStandard, onlyCounts }: Wanted,
  deadline: Deadline,
): Promise<Selection> {
  const { plugins = [], implementations = [], exec = [], against, againstExec } = options;
  const limits = {
    timeoutMs: options.timeoutMs ?? DEFAULT_LIMITS.timeoutMs,
    memoryMiB: options.memoryMiB ?? DEFAULT_LIMITS.memoryMiB,
    deadline,
  };
  const given = [...[...plugins, ...implementations].map(sourceOf), ...exec.map(command)];
  const named = [...new Map(given.map((source) => [`${source.kind} ${source.target}`, source])).values()];
  const baseline =
    against === undefined ? (againstExec === undefined ? [] : [command(againstExec)]) : [sourceOf(against)];
  const isSmoke = named.length === 0;
  if (isSmoke && baseline.length > 0)
    throw new UsageError('--against needs something to compare: gcdlab bench NEW --against OLD');
  // A missing peer among others is listed as not installed. Alone, or as a baseline, it leaves nothing to do.
  const missing = [...(named.some(isInstalled) ? [] : named), ...baseline].find((source) => !isInstalled(source));
  if (missing) throw absenceError(missing);

  const builtIns = (names: readonly string[]): Source[] => names.map((target) => ({ kind: 'built-in', target }));
  const underTest = isSmoke ? builtIns(withStandard ? STANDARD_NAMES : []) : named;
  const wantsPeers = withPeers && !isSmoke && implementations.length === 0 && baseline.length === 0;
  const yardsticks =
    onlyCounts && !isSmoke && !options.sameWork && named.every(({ kind }) => kind === 'module')
      ? ['euclid', `lehmer-${options.word ?? 32}`]
      : [];
  const peers = builtIns(
    wantsPeers ? PEERS.filter((name) => !named.some(({ target }) => target === name)) : yardsticks,
  );

  const [names, paths] = splitCorpora([...new Set(options.corpora)]);
  const { accept, ...configured } = await readConfiguration(options.config);
  if (Object.keys(options.use ?? {}).length > 0 && ![...named, ...baseline].some(({ kind }) => kind === 'module'))
    throw new UsageError('--use renames the exports of a module, and none is named');
  // The configuration describes the project's own code, and not the built-in implementations beside it.
  const declared = [...underTest, ...baseline].map((source) => {
    const own = source.kind === 'built-in' ? undefined : configured;
    return declaring(source, {
      domain: domainWords(own?.domain, options.domain),
      require: requirementsIn(own?.require, options.require),
      use: options.use,
      operations: options.operations,
    });
  });
  const wantedOfPeers = [...(options.operations ?? []), ...Object.keys(options.use ?? {})];
  const loaded = await introduceAll(
    [...declared, ...peers.map((peer) => declaring(peer, { operations: wantedOfPeers }))],
    limits,
  );
  return {
    options,
    seed: options.seed ?? DEFAULT_SEED,
    profile: options.profile ?? 'default',
    limits,
    underTest: loaded.slice(0, underTest.length),
    isSmoke,
    onlyCounts,
    against: baseline.length > 0 ? loaded[underTest.length] : undefined,
    peers: loaded.slice(underTest.length + baseline.length),
    corpora: options.corpora?.length ? names : undefined,
    files: await openVerified(paths, options.radix, deadline),
    accept,
    signal: deadline.signal,
  };
}
