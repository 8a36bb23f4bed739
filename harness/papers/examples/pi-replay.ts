/** Lehmer's expansion of π, step for step, in his letters. The x are scaled by 10^100 to make them integers. */
import { type Span, spanOf } from '../../../algorithms/applications/convergents.ts';
import { lehmer } from '../../../algorithms/lehmer/lehmer.ts';
import { observe } from '../observe.ts';

export interface ReplayedBatch {
  /** His ν: the index of the first quotient. */
  readonly first: number;
  readonly quotients: readonly bigint[];
  /** The fewest leading digits whose two brackets certify all of the quotients. */
  readonly leadingDigits: number;
  readonly span: Span;
  readonly before: readonly [bigint, bigint];
  readonly after: readonly [bigint, bigint];
  /** The right side of check (11) or (16). */
  readonly bound: bigint;
}

function fromLeadingDigits(x: readonly bigint[], count: number): Pick<ReplayedBatch, 'quotients' | 'leadingDigits'> {
  for (let leadingDigits = 1; ; leadingDigits++) {
    const found = observe(lehmer(`${leadingDigits}d`), x).batches[0]?.quotients.flat() ?? [];
    if (found.length >= count || leadingDigits === 40)
      return { quotients: found.slice(0, count).map(BigInt), leadingDigits };
  }
}

/** `ends` holds the index of each batch's last quotient. */
export function replay(x0: bigint, x1: bigint, ends: readonly number[]): ReplayedBatch[] {
  const batches: ReplayedBatch[] = [];
  let before: readonly [bigint, bigint] = [x0, x1];
  let first = 0;
  for (const last of ends) {
    const [x, y] = before;
    const { quotients, leadingDigits } = fromLeadingDigits(before, last + 1 - first);
    const span = spanOf(quotients, 0, quotients.length);
    // Formula (6), for n = k + 1 and k + 2, where the batch has k + 1 quotients.
    const sign = quotients.length % 2 === 0 ? 1n : -1n;
    const after = [sign * (span.previousB * x - span.previousA * y), -sign * (span.B * x - span.A * y)] as const;
    batches.push({ first, quotients, leadingDigits, span, before, after, bound: y / (span.B + span.previousB) });
    [before, first] = [after, last + 1];
  }
  return batches;
}
