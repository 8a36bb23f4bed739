/** The correctness gate. */

import { createHash } from 'node:crypto';
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { CheckSection, Finding } from '../../reports/schema/check.ts';
import { counted } from '../../reports/text.ts';
import { Deadline } from '../deadline.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { mapOnCores, WORKERS } from '../exec/parallel.ts';
import type { Profile, Progress } from '../profiles.ts';
import { type Acceptance, describeAcceptance } from '../spec/acceptance.ts';
import { BUILT_INS } from '../targets/built-in.ts';
import { acceptancesFor } from '../targets/known-findings.ts';
import { findingsOf } from './findings/index.ts';
import { Ledger } from './ledger.ts';
import { effortOf } from './plan/effort.ts';
import { type PlanOptions, planner } from './plan/index.ts';
import { SOURCE_CORPUS } from './plan/source-corpus.ts';
import type { BudgetName } from './plan/stage.ts';
import { type Sitting, sit } from './sitting.ts';
import { LONGEST } from './source/recipes/measures.ts';
import { inStandardForm } from './standard-form.ts';

export interface CheckOptions extends PlanOptions {
  readonly implementations: readonly Implementation[];
  /** True when nothing was named, and each implementation gets a thinner plan. */
  readonly isSmoke: boolean;
  readonly profile: Profile;
  readonly operations: readonly OperationName[];
  /** Those that the user named. */
  readonly required?: readonly OperationName[];
  readonly limits: Limits;
  readonly budgetMs?: number;
  readonly accept: readonly Acceptance[];
  readonly searchMs?: number;
  readonly searchFolder?: string;
  readonly bail: boolean;
  readonly shard?: CheckSection['shard'];
  readonly progress: Progress;
}

interface Examined extends Required<Pick<CheckSection, 'ladders' | 'notes' | 'coverage' | 'searches'>> {
  readonly name: string;
  readonly ledger: Ledger;
  readonly findings: Finding[];
}

/** Of an implementation's time under a limit. The rest is for confirming and shrinking what it found. */
const CASES_SHARE = 0.85;

async function examine(
  implementation: Implementation,
  deadline: Deadline,
  options: CheckOptions,
  advance: Sitting['advance'],
  run: { failed: boolean; stagesFor: ReturnType<typeof planner> },
): Promise<Examined> {
  const { name, source } = implementation;
  const effort = effortOf(options.profile, options.isSmoke, name);
  const operations = implementation.operations.filter((operation) => options.operations.includes(operation));
  const acceptances = acceptancesFor(implementation, options.accept);
  const ledger = new Ledger(name, acceptances);
  const shouldStop = (): boolean => {
    run.failed ||= ledger.failed;
    return options.bail && run.failed;
  };
  const stages = operations.length > 0 ? run.stagesFor(effort, implementation.domain, operations) : [];
  const { seed, bits, shard, searchMs, searchFolder } = options;
  const limits = { ...options.limits, deadline };
  const among = options.implementations.filter(({ installed }) => installed).length;
  const sitting: Sitting = {
    target: { implementation, operations, acceptances, limits, seed, mostBits: bits ? Math.max(...bits) : LONGEST },
    ledger,
    stages,
    sourceScale: options.corpora.includes(SOURCE_CORPUS.name) ? effort.scale : 0,
    budgetMs: options.budgetMs ?? effort.budgetMs,
    shard,
    search: searchMs === undefined ? undefined : { ms: searchMs, folder: searchFolder, among },
    shouldStop,
    advance,
  };
  const { examination, hazards, ...seen } = await deadline.share(CASES_SHARE, (forCases) => sit(sitting, forCases));
  run.failed ||= ledger.failed;
  const setting = { implementation, hazards, acceptances, shrinkMs: effort.shrinkMs };
  const findings = await findingsOf(ledger, setting, limits);

  const targetBits = stages.findLast(({ budget }) => budget?.name === 'full-length')?.budget?.bits;
  const ladders = operations.flatMap((operation) =>
    targetBits
      ? [{ implementation: name, operation, reachedBits: examination.reachedBits.get(operation) ?? 0, targetBits }]
      : [],
  );
  const notes = [...examination.unusedRows].map(
    ([path, rows]) => `${path}: ${counted(rows, 'row')} fit no checked operation of ${name} (${operations.join(', ')})`,
  );
  const shortfalls = {
    sweep: 'it had met every length',
    ...(options.bits && { 'full-length': 'the end of its cases' }),
  };
  for (const [climb, goal] of options.isSmoke ? [] : Object.entries(shortfalls)) {
    const cut = examination.outOfBudget(climb as BudgetName);
    if (cut.length > 0) notes.push(`${name} ran out of --budget before ${goal}, in ${cut.join(', ')}.`);
  }
  const onlyTimedOut =
    findings.length > 0 &&
    findings.every(({ kind }) => kind === 'timeout') &&
    ledger.matrix.every(({ passed }) => passed === 0);
  if (source.kind === 'exec' && onlyTimedOut)
    notes.push(`${name} never replied in time: does it flush after every reply?`);
  return { ...seen, name, ledger, findings, ladders, notes: [...notes, ...seen.notes] };
}

function sharedMistakes(examined: readonly Examined[]): CheckSection['sharedMistakes'] {
  return examined.flatMap((first, index) =>
    examined.slice(index + 1).flatMap((second): CheckSection['sharedMistakes'] => {
      const cases = [...first.ledger.mistakes].filter((mistake) => second.ledger.mistakes.has(mistake)).length;
      return cases > 0 ? [{ implementations: [first.name, second.name], cases }] : [];
    }),
  );
}

function planDigest({
  implementations,
  isSmoke,
  profile,
  operations,
  corpora,
  files,
  bits,
  seed,
}: CheckOptions): string {
  const chosen = [
    implementations.map(({ name, domain }) => [name, ...domain.words].join()),
    isSmoke,
    profile,
    operations,
    corpora,
    bits,
    seed,
  ];
  const described = JSON.stringify([...chosen, files.map(({ path, rows, radix }) => [path, rows, radix])]);
  return createHash('sha256').update(described).digest('hex').slice(0, 16);
}

export async function checkImplementations(options: CheckOptions): Promise<CheckSection> {
  const installed = options.implementations.filter((implementation) => implementation.installed);
  const { deadline = Deadline.NEVER } = options.limits;
  const fractions = new Map<string, number>();
  const run = { failed: false, stagesFor: planner(options) };
  // Libraries take longest. Started last, one of them would run on alone.
  const isLibrary = ({ source }: Implementation): number => Number(BUILT_INS.has(source.target));
  const order = installed.toSorted((a, b) => isLibrary(b) - isLibrary(a));
  const results = await mapOnCores(order, async (implementation) => {
    const advance = (fraction: number, doing?: string): void => {
      fractions.set(implementation.name, fraction);
      options.progress(
        [...fractions.values()].reduce((sum, part) => sum + part),
        installed.length,
        doing ? `${doing}: ${implementation.name}` : implementation.name,
      );
    };
    const part = WORKERS / (order.length - order.indexOf(implementation));
    const result = await deadline.share(part, (own) => examine(implementation, own, options, advance, run));
    advance(1);
    return result;
  });
  const examined = installed.map((implementation) => results[order.indexOf(implementation)] as Examined);

  const matrix = examined.flatMap(({ ledger }) => ledger.matrix);
  const groups = examined.flatMap(({ ledger }) => ledger.groups);
  const accepted = options.accept.map((entry) => ({
    implementation: entry.implementation,
    operation: entry.operation,
    description: describeAcceptance(entry),
    reason: entry.reason,
    matched: groups.reduce((sum, group) => sum + (group.acceptance === entry ? group.occurrences : 0), 0),
  }));
  return inStandardForm(installed, deadline.cutShort, {
    cases: matrix.reduce((sum, cell) => sum + cell.passed + cell.known + cell.failed, 0),
    findings: examined.flatMap(({ findings }) => findings),
    matrix,
    ladders: examined.flatMap(({ ladders }) => ladders),
    coverage: examined.flatMap(({ coverage }) => coverage),
    searches: options.searchMs === undefined ? undefined : examined.flatMap(({ searches }) => searches),
    sharedMistakes: sharedMistakes(examined),
    accepted,
    notes: [
      ...options.files.flatMap(({ path, rows, format, notes }) =>
        [`${counted(rows, 'row')}, read as ${format}`, ...notes].map((note) =>
          note.startsWith(path) ? note : `${path}: ${note}`,
        ),
      ),
      ...examined.flatMap(({ notes }) => notes),
    ],
    required: options.required && [...new Set(options.required)],
    passes: examined.flatMap(({ ledger, findings }) => (options.shard || findings.length > 0 ? ledger.passes : [])),
    bailed: options.bail && run.failed,
    plan: planDigest(options),
    shard: options.shard,
  });
}
