/** The correctness gate. */
import { createHash } from 'node:crypto';
import type { OperationName } from '../../corpora/case.ts';
import type { CheckSection, Finding } from '../../reports/schema/check.ts';
import { counted } from '../../reports/text.ts';
import { BUILT_INS } from '../implementations/built-in.ts';
import { acceptancesFor } from '../implementations/known-findings.ts';
import type { Contender } from '../isolation/contenders.ts';
import { mapOnCores } from '../isolation/lanes.ts';
import type { Limits } from '../isolation/limits.ts';
import { Session } from '../isolation/session.ts';
import type { Profile, Progress } from '../profiles.ts';
import { type Acceptance, describeAcceptance } from '../verdicts/acceptance.ts';
import { Examination } from './examination.ts';
import { investigate } from './findings/investigate.ts';
import { Hazards } from './hazards.ts';
import { Ledger } from './ledger.ts';
import { inStandardForm } from './merge.ts';
import { effortOf } from './plan/effort.ts';
import { type PlanOptions, planner } from './plan/index.ts';

export interface CheckOptions extends PlanOptions {
  readonly contenders: readonly Contender[];
  /** True when nothing was named, and each implementation gets a thinner plan. */
  readonly survey: boolean;
  readonly profile: Profile;
  readonly operations: readonly OperationName[];
  readonly limits: Limits;
  readonly budgetMs?: number;
  readonly accept: readonly Acceptance[];
  readonly bail: boolean;
  readonly shard?: CheckSection['shard'];
  readonly progress: Progress;
}

interface Examined extends Pick<CheckSection, 'ladders' | 'notes'> {
  readonly name: string;
  readonly ledger: Ledger;
  readonly findings: Finding[];
}

async function examine(
  contender: Contender,
  options: CheckOptions,
  advance: (fraction: number) => void,
  run: { failed: boolean; stagesFor: ReturnType<typeof planner> },
): Promise<Examined> {
  const { name, source } = contender;
  const effort = effortOf(options.profile, options.survey, name);
  const operations = contender.operations.filter((operation) => options.operations.includes(operation));
  const acceptances = acceptancesFor(contender, options.accept);
  const session = new Session(source, options.limits);
  const hazards = new Hazards(session, options.limits.timeoutMs, acceptances);
  const ledger = new Ledger(name, acceptances);
  const shouldStop = (): boolean => {
    run.failed ||= ledger.failed;
    return options.bail && run.failed;
  };
  const budgetMs = options.budgetMs ?? effort.budgetMs;
  const examination = new Examination(session, hazards, ledger, {
    operations,
    domain: contender.domain,
    shard: options.shard,
    budgetMs,
    shouldStop,
    advance,
  });
  const stages = operations.length > 0 ? run.stagesFor(effort) : [];
  const findings: Finding[] = [];
  try {
    await examination.run(stages);
    run.failed ||= ledger.failed;
    for (const group of ledger.groups) {
      findings.push(await investigate(group, { contender, session, hazards, acceptances, shrinkMs: effort.shrinkMs }));
    }
  } finally {
    await session.stop();
  }

  const targetBits = stages.findLast(({ rung }) => rung?.climb === 'full-length')?.rung?.bits;
  const ladders = operations.flatMap((operation) =>
    targetBits
      ? [{ implementation: name, operation, reachedBits: examination.reachedBits.get(operation) ?? 0, targetBits }]
      : [],
  );
  const notes = [...examination.unusedRows].map(
    ([path, rows]) => `${path}: ${counted(rows, 'row')} fit no checked operation of ${name} (${operations.join(', ')})`,
  );
  const onlyTimedOut =
    findings.length > 0 &&
    findings.every(({ kind }) => kind === 'timeout') &&
    ledger.matrix.every(({ passed }) => passed === 0);
  if (source.kind === 'exec' && onlyTimedOut)
    notes.push(`${name} never replied in time: does it flush after every reply?`);
  return { name, ledger, findings, ladders, notes };
}

function sharedMistakes(examined: readonly Examined[]): CheckSection['sharedMistakes'] {
  return examined.flatMap((first, index) =>
    examined.slice(index + 1).flatMap((second): CheckSection['sharedMistakes'] => {
      const cases = [...first.ledger.mistakes].filter((mistake) => second.ledger.mistakes.has(mistake)).length;
      return cases > 0 ? [{ implementations: [first.name, second.name], cases }] : [];
    }),
  );
}

function planDigest({ contenders, survey, profile, operations, corpora, files, bits, seed }: CheckOptions): string {
  const chosen = [contenders.map(({ name }) => name), survey, profile, operations, corpora, bits, seed];
  const described = JSON.stringify([...chosen, files.map(({ path, rows, radix }) => [path, rows, radix])]);
  return createHash('sha256').update(described).digest('hex').slice(0, 16);
}

export async function checkContenders(options: CheckOptions): Promise<CheckSection> {
  const installed = options.contenders.filter((contender) => contender.installed);
  const fractions = new Map<string, number>();
  const run = { failed: false, stagesFor: planner(options) };
  // Libraries take longest. Started last, one of them would run on alone.
  const isLibrary = ({ source }: Contender): number => Number(BUILT_INS.has(source.target));
  const order = installed.toSorted((a, b) => isLibrary(b) - isLibrary(a));
  const results = await mapOnCores(order, async (contender) => {
    const advance = (fraction: number): void => {
      fractions.set(contender.name, fraction);
      options.progress(
        [...fractions.values()].reduce((sum, part) => sum + part),
        installed.length,
        contender.name,
      );
    };
    const result = await examine(contender, options, advance, run);
    advance(1);
    return result;
  });
  const examined = installed.map((contender) => results[order.indexOf(contender)] as Examined);

  const matrix = examined.flatMap(({ ledger }) => ledger.matrix);
  const groups = examined.flatMap(({ ledger }) => ledger.groups);
  const accepted = options.accept.map((entry) => ({
    implementation: entry.implementation,
    operation: entry.operation,
    description: describeAcceptance(entry),
    reason: entry.reason,
    matched: groups.reduce((sum, group) => sum + (group.acceptance === entry ? group.occurrences : 0), 0),
  }));
  return inStandardForm(installed, {
    cases: matrix.reduce((sum, cell) => sum + cell.passed + cell.known + cell.failed, 0),
    findings: examined.flatMap(({ findings }) => findings),
    matrix,
    ladders: examined.flatMap(({ ladders }) => ladders),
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
    bailed: options.bail && run.failed,
    plan: planDigest(options),
    shard: options.shard,
  });
}
