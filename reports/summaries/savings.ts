/** Algorithm L's savings by leading word: from the papers' sweep if there is one, else from the counted rows. */

import { type Group, groupsOf } from '../collections.ts';
import { MAIN_OPERATION } from '../operations.ts';
import { ALL_MEASURES, type AnyMeasure } from '../schema/count.ts';
import type { SweepRow, Theory } from '../schema/papers.ts';
import type { Report } from '../schema/report.ts';
import { wordBitsOf } from '../wording.ts';

/** Lehmer's "more than 90%". */
const CLAIMED_SAVING = 0.9;

export interface SavingsRow {
  readonly operation: string;
  readonly corpus: string;
  readonly bits: number;
  readonly word: string;
  readonly wordBits: number;
  readonly samples?: number | undefined;
  readonly saved: Partial<Record<AnyMeasure, number | null | undefined>>;
  readonly ci95?: SweepRow['ci95'];
  readonly theory?: Theory | undefined;
  readonly quotientsPerBatch?: number | null | undefined;
}

export interface Savings {
  readonly threshold: number;
  /** One for each operation, corpus and size, in order of word. */
  readonly groups: readonly Group<SavingsRow>[];
  /** The largest random operands, which are neither Lehmer's best case nor his worst. */
  readonly typical: Group<SavingsRow>;
}

/** An older report lacks limbWork. */
export function measuresIn(rows: readonly Pick<SavingsRow, 'saved'>[]): AnyMeasure[] {
  return ALL_MEASURES.filter((measure) => rows.some(({ saved }) => saved[measure] !== undefined));
}

/** Where there is an interval, all of it must pass. */
export function passes(
  { saved, ci95 }: Pick<SavingsRow, 'saved' | 'ci95'>,
  measure: AnyMeasure,
  threshold: number,
): boolean {
  return (ci95?.[measure]?.[0] ?? saved[measure] ?? 0) > threshold;
}

/** "±0.3": how far the interval reaches from the saving, in percentage points, rounded up. */
export function marginText({ saved, ci95 }: Pick<SavingsRow, 'saved' | 'ci95'>, measure: AnyMeasure): string {
  const [value, low] = [saved[measure], ci95?.[measure]?.[0]];
  if (typeof value !== 'number' || low === undefined) return '';
  const points = Math.ceil(1000 * (value - low)) / 10;
  return `±${points < 10 ? points.toFixed(1) : Math.ceil(points)}`;
}

function countedRows({ count }: Pick<Report, 'count'>): SavingsRow[] {
  const rows = (count?.results ?? []).flatMap(({ implementation, counts, ...row }) => {
    const [, word] = /^lehmer-([1-9]\d*d?)(?:@|$)/.exec(implementation) ?? [];
    if (!word) return [];
    return [{ ...row, word, wordBits: wordBitsOf(word), quotientsPerBatch: counts.quotientsPerBatch }];
  });
  // Another back end repeats the same counts.
  return groupsOf(rows, ({ operation, corpus, bits, word }) => [operation, corpus, bits, word]).map(([row]) => row);
}

export function savingsOf(report: Pick<Report, 'count' | 'papers'>): Savings | undefined {
  const claim = report.papers?.claim;
  const rows: SavingsRow[] = claim?.rows.map((row) => ({ ...row, operation: MAIN_OPERATION })) ?? countedRows(report);
  const groups = groupsOf(
    rows.toSorted((a, b) => a.bits - b.bits || a.wordBits - b.wordBits),
    ({ operation, corpus, bits }) => [operation, corpus, bits],
  );
  const typical =
    groups.findLast(([{ operation, corpus }]) => operation === MAIN_OPERATION && corpus === 'random') ?? groups.at(-1);
  return typical && { threshold: claim?.threshold ?? CLAIMED_SAVING, groups, typical };
}
