/** The places in rewritten code that report, and what they report. */

export interface Site {
  readonly kind: 'branch' | 'equality' | 'order' | 'lookup' | 'arithmetic';
  /** Or the name of the function or method that stands for one. */
  readonly operator: string;
}

/** A site's outcomes are counted in neighbouring slots. A branch has one; a look-up is `EQUAL` when it finds. */
export const [BELOW, EQUAL, ABOVE] = [0, 1, 2];
export const SLOTS_PER_SITE = 3;
export const slotOf = (site: number, outcome: number): number => site * SLOTS_PER_SITE + outcome;
export const siteOf = (slot: number): number => Math.floor(slot / SLOTS_PER_SITE);

/** One evaluation of a site. For a look-up, `left` is the collection and `right` what was sought in it. */
export interface Step {
  readonly site: number;
  readonly left: unknown;
  readonly right: unknown;
  /** Of arithmetic. */
  readonly result?: unknown;
}

/** The integer that a value is or spells, with a Number's fraction dropped. */
export function integerOf(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  return typeof value === 'string' && /^(-?\d{1,5000}|0x[\da-f]{1,5000})$/i.test(value) ? BigInt(value) : undefined;
}
