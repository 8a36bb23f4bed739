import { type Report, SCHEMA_VERSION, type Source } from '../../reports/schema/report.ts';
import { INTERRUPTED } from '../../reports/verdict.ts';
import { unreachedGate } from '../bench/index.ts';
import { Deadline, Stopped, unlessStopped } from '../deadline.ts';
import { DEFAULT_ENGINE } from '../exec/worker/engines.ts';
import { closeAll } from '../files/case-files.ts';
import { lackOf, UsageError } from '../usage-error.ts';
import { describeEnvironment } from './environment.ts';
import { requireMeasurable } from './measured-corpora.ts';
import type { Options, Phase } from './options.ts';
import { PHASES } from './phases.ts';
import { requireValid, type Selection, select, type Wanted } from './selection.ts';

/** A plug-in with none of the operations asked for, or an operation that nobody has, would pass without a call. */
export function requireWork({ underTest, isSmoke, options: { operations } }: Selection): void {
  if (isSmoke) return;
  const idle = underTest.filter(
    (one) => one.installed && !one.operations.some((name) => operations?.includes(name) ?? true),
  );
  const [first] = idle.length === underTest.length ? idle : idle.filter(({ source }) => source.kind !== 'built-in');
  if (first) throw new UsageError(lackOf(operations ?? [], first));
  const absent = operations?.filter((name) =>
    underTest.every((one) => one.installed && !one.operations.includes(name)),
  );
  if (underTest[0] && absent?.length) throw new UsageError(lackOf(absent, underTest[0]));
}

const stored = ({ workplace: _, ...source }: Source): Source => source;

function emptyReport({ underTest, against, peers, seed, profile }: Selection): Report {
  const implementations = [...underTest, ...(against ? [against] : []), ...peers];
  return {
    schemaVersion: SCHEMA_VERSION,
    environment: describeEnvironment(implementations.map(({ source }) => source)),
    seed,
    profile,
    implementations: implementations.map(
      ({ operations, domain, require, notes = [], use: _, builds: _builds, aliases: _aliases, ...implementation }) => ({
        ...implementation,
        source: stored(implementation.source),
        operations: [...operations],
        domain: [...domain.words],
        ...(require.length > 0 && { require: [...require] }),
        ...(notes.length > 0 && { notes: [...notes] }),
      }),
    ),
  };
}

/** How a time limit is divided. What one phase leaves goes to those after it. */
const SHARES: Record<Phase, number> = { check: 4, count: 1, bench: 4, papers: 2, words: 2 };

/** One after another, so that nothing runs beside a timing. Gives those that did not finish. */
async function fillIn(
  report: Report,
  phases: readonly Phase[],
  selection: Selection,
  whole: Deadline,
): Promise<Phase[]> {
  const { onProgress } = selection.options;
  const unfinished: Phase[] = [];
  for (const [index, phase] of phases.entries()) {
    const sharesLeft = phases.slice(index).reduce((sum, name) => sum + SHARES[name], 0);
    await whole.share(SHARES[phase] / sharesLeft, async (deadline) => {
      const own = { ...selection, limits: { ...selection.limits, deadline }, signal: deadline.signal };
      const progress = (done: number, total: number, label: string): void => {
        if (!deadline.hasPassed()) onProgress?.(phase, done / (total || 1), label);
      };
      const section = deadline.hasPassed() ? undefined : await PHASES[phase](own, progress).catch(unlessStopped);
      if (section) Object.assign(report, { [phase]: section });
      if (deadline.cutShort) unfinished.push(phase);
      else onProgress?.(phase, 1, '');
    });
    if (report.check?.bailed) break;
  }
  return unfinished;
}

const causeOfStop = ({ signal, timeLimitMs = 0 }: Options): string =>
  signal?.aborted ? INTERRUPTED : `the time limit of ${timeLimitMs / 1000} s was reached`;

/** Loads what the options name, for `work`. `reservedMs` is the part of a time limit that the caller has used, or needs afterwards. */
export async function withSelection(
  options: Options,
  wanted: Wanted,
  reservedMs: number,
  work: (selection: Selection) => Promise<Report>,
): Promise<Report> {
  requireValid(options);
  const { timeLimitMs = Number.POSITIVE_INFINITY, signal } = options;
  return Deadline.during(Math.max(0, timeLimitMs - reservedMs), signal, async (deadline) => {
    const selection = await deadline.racing(select(options, wanted, deadline));
    return work(selection).finally(() => closeAll(selection.files));
  }).catch((error) => {
    // A phase keeps what it has, so only loading ends in this way.
    throw error instanceof Stopped
      ? new UsageError(`${causeOfStop(options)} while loading, so nothing was done`)
      : error;
  });
}

export async function reportOn(phases: readonly Phase[], selection: Selection): Promise<Report> {
  const { options, against, limits } = selection;
  const report = emptyReport(selection);
  // Only a check is split. The first shard does the rest, so that merged shards hold each section once.
  const own = phases.filter((name) => name === 'check' || (options.shard?.index ?? 1) === 1);
  const unfinished = await fillIn(report, own, selection, limits.deadline ?? Deadline.NEVER);
  if (unfinished.length > 0) report.incomplete = `${causeOfStop(options)} before the end of ${unfinished.join(', ')}`;
  const { failSlower: threshold, strict = false, engine = DEFAULT_ENGINE } = options;
  if (unfinished.includes('bench') && against && threshold !== undefined)
    report.bench ??= unreachedGate(engine, { against, threshold, strict });
  return report;
}

export function perform(phases: readonly Phase[], options: Options, reservedMs = 0): Promise<Report> {
  const wanted = {
    withPeers: phases.includes('bench'),
    withStandard: phases.some((phase) => phase !== 'papers' && phase !== 'words'),
    onlyCounts: phases.join() === 'count',
  };
  return withSelection(options, wanted, reservedMs, (selection) => {
    requireWork(selection);
    if (!phases.includes('check')) requireMeasurable(selection);
    return reportOn(phases, selection);
  });
}
