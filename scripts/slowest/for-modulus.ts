/**
 * The slowest operands for a given modulus. The n bits of the operand can steer about half of a run, and the rest is
 * chance. So each candidate opens as slowly as can be, and the best of many candidates is kept.
 */

import { modulo, range } from '../../corpora/build/arithmetic.ts';
import { fromQuotients } from '../../corpora/build/from-quotients.ts';
import { STEP_COUNTS, type StepKind } from '../../corpora/build/step-counts.ts';
import { bitLength, powerOfTwo } from '../../corpora/core/bits.ts';
import { Random } from '../../corpora/core/random.ts';
import { slowOpenings } from './divstep-openings.ts';

type Propose = (random: Random, m: bigint, index: number) => bigint;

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

/** Divsteps are steered by the low bits. The openings come slowest first. */
const byLowBits =
  (openings: ReadonlyMap<number, readonly bigint[]>): Propose =>
  (_random, m, index) => {
    const bits = bitLength(m);
    return BigInt.asUintN(bits, (openings.get(bits)?.[index] ?? 0n) * m);
  };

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

export function proposers(moduli: readonly bigint[], tries: number): Record<StepKind, Propose> {
  const lengths = new Set(moduli.map(bitLength));
  const from = (delta: number): Propose => byLowBits(slowOpenings(delta, lengths, Math.ceil(tries / 6)));
  return {
    "Euclid's divisions": byQuotients(1n, 0.6942),
    'least-remainder divisions': byQuotients(2n, 1.2716),
    'binary halvings': byShifts,
    'binary subtractions': byShifts,
    'binary halvings and subtractions': byShifts,
    'divsteps from δ = 1': from(1),
    'divsteps from δ = 0.5': from(0.5),
  };
}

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
