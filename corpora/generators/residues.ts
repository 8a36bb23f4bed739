/** What each corpus has to say about one given modulus: the operands to try against it. */
import { modulo, primesBelow, range } from '../build/arithmetic.ts';
import { commonDivisor, inverseOf } from '../build/euclid.ts';
import { againstModulus, nearFraction, specialResidue, unreduced } from '../build/from-answer.ts';
import { quickOperands } from '../build/slowest/extreme-operands.ts';
import { eachLimbSpecial, specialValue } from '../build/special-values.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import { endless, inTurn, passes } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import { slowestOperands } from '../data/slowest-operands.ts';
import { againstPrime } from './curves.ts';

export interface Residues {
  /** For an endless source, its part of the plan. */
  readonly share?: number;
  /** For a list, at least its length. A default check takes it whole. */
  length?(m: bigint): number;
  /** An array is a sequence of calls. An operand need not be reduced. */
  operands(m: bigint, random: Random): Iterable<bigint | readonly bigint[]>;
}

/** Each value as the operand and as the answer. */
function* bothWays(values: Iterable<bigint>, m: bigint): Generator<bigint> {
  for (const value of values) yield* [value, inverseOf(value, m) ?? value];
}

const LIMB_WIDTHS = [64, 32, 62, 52, 51, 30, 29, 28, 26, 16];

/** Montgomery's R for each width of limb, and its square and cube, as they come in and out of his form. */
function* montgomery(m: bigint): Generator<bigint> {
  for (const bits of new Set(LIMB_WIDTHS.map((width) => width * Math.ceil(bitLength(m) / width)))) {
    for (const power of bothWays(
      [1, 2, 3].map((k) => powerOfTwo(k * bits) % m),
      m,
    ))
      yield* [power, -power, 2n * power, power + 1n, power - 1n].map((value) => modulo(value, m));
  }
}

function* powers(m: bigint, random: Random): Generator<bigint> {
  yield* montgomery(m);
  for (const power of random.shuffled(range(1, bitLength(m))).map(powerOfTwo))
    yield* bothWays([power, power - 1n, power + 1n, modulo(-power, m)], m);
}

/** A modulus below this has all its residues tried. */
const EXHAUSTED = 2n ** 17n;
const smallRadius = (m: bigint): number => (m < EXHAUSTED ? Number(m) >> 1 : 500);

function* small(m: bigint): Generator<bigint> {
  for (const k of range(0, smallRadius(m)).map(BigInt))
    yield* m < EXHAUSTED ? [k, m - k, -k] : [...bothWays([k, m - k], m), -k];
}

/** Multiples of those divisors of m that are easily found: they have no inverse. */
function multiples(m: bigint, random: Random): Iterable<bigint> {
  const neighbours = range(1, Math.min(bitLength(m), 128)).flatMap((k) => [
    powerOfTwo(k),
    powerOfTwo(k) - 1n,
    powerOfTwo(k) + 1n,
  ]);
  const divisors = new Set([m, ...[...primesBelow(1000), ...neighbours].map((value) => commonDivisor(value, m))]);
  const parts = [...divisors].flatMap((divisor) => [divisor, m / divisor]);
  return endless(() => random.pick(parts) * random.upTo(random.spread(1, bitLength(m))));
}

function anyLength(m: bigint, random: Random): bigint {
  const bits = bitLength(m);
  const magnitude = random.exactly(random.between(1, random.pick([bits, bits, 2 * bits + 64])));
  return random.pick([magnitude, magnitude, m - magnitude, -magnitude]);
}

/** Repeats, near twins and answers fed back, for code that remembers. */
function calls(m: bigint, random: Random): bigint[] {
  const a = random.bigBelow(m);
  return [a, a, a ^ powerOfTwo(random.below(bitLength(m))), a + m, inverseOf(a, m) ?? a, 0n, m - a, a];
}

function* firstOperands(pairs: Iterable<readonly [bigint, bigint]>): Generator<bigint> {
  for (const [a] of pairs) yield a;
}

const drawn = (share: number, draw: (m: bigint, random: Random) => bigint | readonly bigint[]): Residues => ({
  share,
  operands: (m, random) => endless(() => draw(m, random)),
});

/** By the name of the corpus. */
export const RESIDUES: Readonly<Record<string, Residues>> = {
  small: { length: (m) => 5 * smallRadius(m) + 5, operands: small },
  powers: { length: (m) => 8 * bitLength(m) + 300, operands: powers },
  slowest: { length: () => 60, operands: (m) => [...slowestOperands(m), ...quickOperands(m)] },
  factors: { share: 0.01, operands: multiples },
  random: drawn(0.17, (m, random) => random.bigBelow(m)),
  lengths: drawn(0.1, anyLength),
  answers: drawn(0.2, (m, random) => inverseOf(specialResidue(random, m), m) ?? specialResidue(random, m)),
  midway: drawn(0.15, (m, random) => againstModulus(random, m)[0]),
  'large-quotients': drawn(0.08, (m, random) => nearFraction(random, m)[0]),
  inverses: drawn(0.04, (m, random) => unreduced(random, [specialResidue(random, m), m], 2 * bitLength(m))[0]),
  sequences: drawn(0.005, calls),
  curves: { share: 0.05, operands: (m, random) => firstOperands(againstPrime(random, m)) },
  limbs: {
    share: 0.2,
    operands(m, random) {
      const patterns = endless(() => specialValue(random, bitLength(m)));
      return inTurn([
        bothWays(
          passes(() => eachLimbSpecial(random, m)),
          m,
        ),
        patterns,
      ]);
    },
  },
};
