/** Algorithm L's savings by leading word: from the papers' sweep if there is one, else from the counted rows. */
import type { Measure } from '../schema/count.ts';
import type { Report } from '../schema/report.ts';
import { type Group, groupsOf } from './collections.ts';

/** Lehmer's "more than 90%". */
const CLAIMED_SAVING = 0.9;

export interface SavingsRow {
  readonly operation: string;
  readonly corpus: string;
  readonly bits: number;
  readonly word: string;
  readonly wordBits: number;
  readonly samples?: number | undefined;
  readonly saved: Partial<Record<Measure, number | null>>;
  readonly quotientsPerBatch?: number | null | undefined;
}

export interface Savings {
  readonly threshold: number;
  /** One for each operation, corpus and size, in order of word. */
  readonly groups: readonly Group<SavingsRow>[];
  /** The largest random operands, which are neither Lehmer's best case nor his worst. */
  readonly typical: Group<SavingsRow>;
}

function countedRows({ count }: Report): SavingsRow[] {
  const rows = (count?.results ?? []).flatMap(({ implementation, counts, ...row }) => {
    const [, word, digits, decimal] = /^lehmer-(([1-9]\d*)(d?))(?:@|$)/.exec(implementation) ?? [];
    if (!word) return [];
    const wordBits = Number(digits) * (decimal ? Math.log2(10) : 1);
    return [{ ...row, word, wordBits, quotientsPerBatch: counts.quotientsPerBatch }];
  });
  // Another back end repeats the same counts.
  return groupsOf(rows, ({ operation, corpus, bits, word }) => [operation, corpus, bits, word]).map(([row]) => row);
}

export function savingsOf(report: Report): Savings | undefined {
  const claim = report.papers?.claim;
  const rows: SavingsRow[] = claim?.rows.map((row) => ({ ...row, operation: 'gcd' })) ?? countedRows(report);
  const groups = groupsOf(
    rows.toSorted((a, b) => a.bits - b.bits || a.wordBits - b.wordBits),
    ({ operation, corpus, bits }) => [operation, corpus, bits],
  );
  const typical =
    groups.findLast(([{ operation, corpus }]) => operation === 'gcd' && corpus === 'random') ?? groups.at(-1);
  return typical && { threshold: claim?.threshold ?? CLAIMED_SAVING, groups, typical };
}
