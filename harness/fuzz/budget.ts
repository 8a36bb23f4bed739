/** Counts work, in units of about a microsecond, and keeps long inputs from taking it all. No clock decides anything. */

/** Just past 2¹⁰²⁴. Beyond it, an input counts as long. */
export const SHORT_BITS = 1100;

/** Inputs beyond each size may have that share of the work. */
const TIERS = [
  { bits: 130, share: 0.85 },
  { bits: 530, share: 0.5 },
  { bits: SHORT_BITS, share: 0.3 },
  { bits: 8400, share: 0.08 },
];
/** What is new may have so many times as much. */
const URGENT_FACTOR = 2.5;

export class Budget {
  readonly #tiers = TIERS.map((tier) => ({ ...tier, work: 0 }));
  work = 0;
  isUrgent = false;

  affords(size: number): boolean {
    const allowance = this.work * (this.isUrgent ? URGENT_FACTOR : 1);
    return this.#tiers.every(({ bits, share, work }) => size <= bits || work <= share * allowance);
  }

  charge(size: number, work: number): void {
    this.work += work;
    for (const tier of this.#tiers) if (size > tier.bits) tier.work += work;
  }
}
