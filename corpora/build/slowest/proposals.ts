/** Candidates for the slowest operands of a given modulus, under Euclid's and the binary algorithm. */
import { bitLength, powerOfTwo } from '../../core/bits.ts';
import { Random } from '../../core/random.ts';
import { modulo, range } from '../arithmetic.ts';
import { fromQuotients } from '../from-quotients.ts';
import { STEP_COUNTS, type StepKind } from '../step-counts.ts';

export type Propose = (random: Random, m: bigint, index: number) => bigint;

/** Division is steered by the leading bits: a/m has the slowest quotient throughout, but for a few places. */
function byQuotients(slowest: bigint, bitsEach: number): Propose {
  return (random, m) => {
    const quotients = new Array<bigint>(Math.ceil(bitLength(m) / 2 / bitsEach) + 2).fill(slowest);
    for (let left = random.between(1, 3); left-- > 0; )
      quotients[random.below(quotients.length)] = slowest + (slowest > 1n && random.oneIn(2) ? -1n : 1n);
    const [p, q] = fromQuotients(quotients);
    const a = (m * q) / p + BigInt(random.between(-2, 3));
    return random.oneIn(2) ? a : m - a;
  };
}

/**
 * The binary algorithm halves most when one operand is a short number shifted to the top, since then no subtraction
 * shortens anything. It subtracts most when the sum is a power of two, since then each difference halves just once.
 */
const byShifts: Propose = (random, m) => {
  const bits = bitLength(m);
  const short = random.upTo(random.spread(1, Math.min(bits - 1, 40))) | 1n;
  const agreed = random.between(1, bits);
  const odd = random.pick([short, modulo(-m, powerOfTwo(agreed)), modulo(-m * short, powerOfTwo(agreed))]);
  return odd << BigInt(random.oneIn(4) ? 0 : Math.max(0, bits - bitLength(odd) - random.below(2)));
};

export const PROPOSERS = {
  "Euclid's divisions": byQuotients(1n, 0.6942),
  'least-remainder divisions': byQuotients(2n, 1.2716),
  'binary halvings': byShifts,
  'binary subtractions': byShifts,
  'binary halvings and subtractions': byShifts,
} as const satisfies Partial<Record<StepKind, Propose>>;

/** The slowest few of `tries` candidates, slowest first. A modulus no larger than that is searched in full. */
export function slowestFor(m: bigint, kind: StepKind, propose: Propose, tries: number, kept: number): bigint[] {
  const random = new Random(0, kind, m.toString(16));
  const candidates =
    m <= tries ? range(1, Number(m) - 1).map(BigInt) : range(1, tries).map((place) => propose(random, m, place - 1));
  return [...new Set(candidates)]
    .filter((a) => a > 0n && a < m)
    .map((a) => ({ a, steps: STEP_COUNTS[kind](a, m) }))
    .sort((x, y) => y.steps - x.steps)
    .slice(0, kept)
    .map(({ a }) => a);
}
