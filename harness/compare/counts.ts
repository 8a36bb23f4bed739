import { groupsOf } from '../../reports/collections.ts';
import type { Difference } from '../../reports/comparison.ts';
import type { CountResult, NotCounted } from '../../reports/schema/count.ts';
import type { Report } from '../../reports/schema/report.ts';
import { percent } from '../../reports/text.ts';
import { listText } from '../../reports/wording.ts';
import { UsageError } from '../usage-error.ts';
import { risenLines } from './lines.ts';
import { type Part, sideBySide, subjectOf } from './rows.ts';

/** Ratios of counts, of which more is not worse. */
const NOT_WORK = ['quotientsPerBatch', 'fallbackRate'];

/** A plug-in may trade one kind of operation for another, as Lehmer's method does, so only their weighted sum gates it. */
const gates = (measure: string, { counts }: CountResult): boolean =>
  measure === 'limbWork' || !('conversions' in counts);

export const exceeds = (was: number, is: number, tolerance: number): boolean => is > was * (1 + tolerance + 1e-12);

function compareRow(old: CountResult, now: CountResult, tolerance: number): Difference[] {
  const subject = subjectOf(old);
  const unlike = (detail: string): Difference[] => [{ effect: 'regression', kind: 'vanished', subject, detail }];
  if (old.samples !== now.samples)
    return unlike(`counted on ${now.samples} inputs, not ${old.samples}: use the same --profile and domain`);
  if (old.word && now.word && old.word !== now.word)
    return unlike(`counted with the word ${now.word}, not ${old.word}: use the same --word`);

  const changes = Object.entries(old.counts).flatMap(([measure, was]) => {
    const is = now.counts[measure] ?? null;
    if (was === null || is === was || NOT_WORK.includes(measure)) return [];
    const figures = `${measure} ${Number(was.toFixed(2))} → ${is === null ? 'not counted' : Number(is.toFixed(2))}`;
    const text = is === null || was === 0 ? figures : `${figures} (${is > was ? '+' : ''}${percent(is / was - 1, 1)})`;
    const effect = is === null || exceeds(was, is, tolerance) ? 'regression' : is < was ? 'improvement' : 'change';
    return [{ effect, text, gates: gates(measure, old) } as const];
  });
  if (changes.length === 0) return [];
  const effect =
    (['regression', 'change', 'improvement'] as const).find((worst) =>
      changes.some((change) => change.gates && change.effect === worst),
    ) ?? 'change';
  const shown = changes.filter((change) => change.effect === effect || !change.gates);
  const detail = shown.sort((a, b) => Number(b.gates) - Number(a.gates)).map(({ text }) => text);
  const rise = (now.counts.limbWork ?? 0) - (old.counts.limbWork ?? 0);
  const lines = effect === 'regression' && rise > 0 ? risenLines(old.lines ?? [], now.lines ?? [], rise) : [];
  return [{ effect, kind: 'count', subject, detail: detail.join('; '), ...(lines.length > 0 && { lines }) }];
}

/** The operations that the base did not count, of implementations that it did. */
function leftOut({ count }: Report, { implementations }: Report): string[] {
  const plugins = implementations.filter(({ source }) => source.kind !== 'built-in');
  // Beside a plug-in, the others are there only for scale.
  const partial = (plugins.length > 0 ? plugins : implementations).flatMap(({ name, operations }) => {
    const own = [...(count?.results ?? []), ...(count?.notCounted ?? [])].filter(
      (row) => row.implementation === name && row.operation,
    );
    const missing = operations.filter((operation) => !own.some((row) => row.operation === operation));
    return own.length > 0 && missing.length > 0 ? [{ name, operations, missing }] : [];
  });
  return groupsOf(partial, ({ operations, missing }) => [operations, missing]).map((alike) => {
    const { operations, missing } = alike[0];
    const names = listText(
      alike.map(({ name }) => name),
      4,
    );
    return `The work of ${listText(missing)} in ${names} was not compared: count both sides with --op ${operations.join(',')}.`;
  });
}

const concerns = (refusal: NotCounted, row: CountResult): boolean =>
  refusal.implementation === row.implementation && (refusal.operation ?? row.operation) === row.operation;

export function compareCounts(base: Report, head: Report, tolerance: number): Part {
  if (base.count && head.count && base.seed !== head.seed) {
    throw new UsageError(`counts compare only on the same inputs, but the seeds are ${base.seed} and ${head.seed}`);
  }
  const [before, after, refusals] = [
    base.count?.results ?? [],
    head.count?.results ?? [],
    head.count?.notCounted ?? [],
  ];
  // The rows that one refusal took away are one regression, with its reason.
  const present = new Set(after.map(subjectOf));
  const causeOf = (row: CountResult): NotCounted | undefined =>
    present.has(subjectOf(row)) ? undefined : refusals.find((refusal) => concerns(refusal, row));
  const lost = [...new Set(before.flatMap((row) => causeOf(row) ?? []))].map(
    ({ implementation, operation, reason }): Difference => ({
      effect: 'regression',
      kind: 'vanished',
      subject: [implementation, operation ?? []].flat().join(', '),
      detail: `no longer counted: ${reason}`,
    }),
  );
  const kept = before.filter((row) => !causeOf(row));
  const { differences, compared } = sideBySide('count', kept, after, (old, now) => compareRow(old, now, tolerance));
  // A report of counts alone is a gate on its plug-ins, which must not seem to have passed it by their peers' rows.
  const ungated = head.implementations.filter(
    ({ name, source }) =>
      source.kind !== 'built-in' && base.count && !base.check && !before.some((row) => row.implementation === name),
  );
  return {
    differences: [...lost, ...differences],
    compared,
    notes: [
      ...ungated.map(({ name }) => `The base report has no counts of ${name}, so its work was not compared.`),
      ...leftOut(base, head),
    ],
  };
}
