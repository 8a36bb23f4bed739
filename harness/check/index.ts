/** The correctness gate: a check run for each implementation, put together as one section of the report. */
import type { CheckSection } from '../../reports/schema/check.ts';
import { counted } from '../../reports/text.ts';
import { Deadline } from '../deadline.ts';
import type { Implementation } from '../exec/implementations.ts';
import { mapOnCores, WORKERS } from '../exec/parallel.ts';
import { describeAcceptance } from '../spec/acceptance.ts';
import { BUILT_INS } from '../targets/built-in.ts';
import { CheckRun } from './check-run.ts';
import { cutShortOf } from './merge.ts';
import type { CheckOptions } from './options.ts';
import { planner } from './plan/index.ts';
import { planDigest, shardOptions } from './shard-options.ts';
import { inStandardForm } from './standard-form.ts';

function sharedMistakes(runs: readonly CheckRun[]): CheckSection['sharedMistakes'] {
  return runs.flatMap((first, index) =>
    runs.slice(index + 1).flatMap((second): CheckSection['sharedMistakes'] => {
      const cases = [...first.results.mistakes].filter((mistake) => second.results.mistakes.has(mistake)).length;
      return cases > 0 ? [{ implementations: [first.name, second.name], cases }] : [];
    }),
  );
}

async function performAll(installed: readonly Implementation[], options: CheckOptions): Promise<CheckRun[]> {
  const { deadline = Deadline.NEVER } = options.limits;
  const fractions = new Map<string, number>();
  function advance(name: string, fraction: number, doing?: string): void {
    fractions.set(name, fraction);
    const done = [...fractions.values()].reduce((sum, part) => sum + part);
    options.progress(done, installed.length, doing ? `${doing}: ${name}` : name);
  }
  const shouldStop = (): boolean => options.bail && runs.some(({ results }) => results.failed);
  const shared = { ...options, stagesFor: planner(options), shouldStop };
  const runs: CheckRun[] = installed.map((one) => new CheckRun(one, shared, advance.bind(null, one.name)));
  // Libraries take longest. Started last, one of them would run on alone.
  const order = runs.toSorted((a, b) => Number(BUILT_INS.has(b.name)) - Number(BUILT_INS.has(a.name)));
  await mapOnCores(order, async (run) => {
    await deadline.share(WORKERS / (order.length - order.indexOf(run)), (own) => run.perform(own));
    advance(run.name, 1);
  });
  return runs;
}

export async function checkImplementations(options: CheckOptions): Promise<CheckSection> {
  const { shard, files } = options;
  const installed = options.implementations.filter((implementation) => implementation.installed);
  const digests = { plan: planDigest(options), options: shard && (await shardOptions(options)) };
  const runs = await performAll(installed, options);
  const matrix = runs.flatMap(({ results }) => results.matrix);
  const groups = runs.flatMap(({ results }) => results.groups);
  const unrun = runs.flatMap(({ name, unrun }) =>
    [...unrun].map(([operation, cases]) => ({ implementation: name, operation, cases })),
  );
  const unsanitized = runs.flatMap(({ name, lacksSanitizer }) => (lacksSanitizer ? name : []));
  return inStandardForm(installed, options.limits.deadline?.cutShort ?? false, {
    cases: matrix.reduce((sum, cell) => sum + cell.passed + cell.known + cell.failed, 0),
    findings: runs.flatMap(({ findings }) => findings),
    matrix,
    ladders: runs.flatMap(({ ladders }) => ladders),
    cutShort: cutShortOf(unrun, matrix),
    coverage: runs.flatMap(({ coverage }) => coverage),
    durations: runs.map(({ name, ms }) => ({ implementation: name, ms })),
    searches: options.searchMs === undefined ? undefined : runs.flatMap(({ searches }) => searches),
    sharedMistakes: sharedMistakes(runs),
    accepted: options.accept.map((entry) => ({
      implementation: entry.implementation,
      operation: entry.operation,
      description: describeAcceptance(entry),
      reason: entry.reason,
      matched: groups.reduce((sum, group) => sum + (group.acceptance === entry ? group.occurrences : 0), 0),
    })),
    notes: [
      ...files.flatMap(({ path, rows, format, notes }) =>
        [`${counted(rows, 'row')}, read as ${format}`, ...notes].map((note) =>
          note.startsWith(path) ? note : `${path}: ${note}`,
        ),
      ),
      ...runs.flatMap(({ notes }) => notes),
    ],
    unsanitized: unsanitized.length > 0 ? unsanitized : undefined,
    required: options.required && [...new Set(options.required)],
    passes: runs.flatMap(({ results, findings }) => (shard || findings.length > 0 ? results.passes : [])),
    bailed: options.bail && runs.some(({ results }) => results.failed),
    ...digests,
    shard,
  });
}
