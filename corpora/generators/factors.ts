import { primesBelow } from '../build/arithmetic.ts';
import { inverseOf } from '../build/euclid.ts';
import { coprimeTo, fromGcd } from '../build/from-answer.ts';
import type { Pair } from '../build/from-quotients.ts';
import { anyWidth, shorterSpecial, specialLength, specialValue } from '../build/special-values.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import { asCases } from '../core/case.ts';
import { passes } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import { corpusFromRecipes, QUADRATIC_QUICK_BITS, type Recipe } from '../define/recipes.ts';

const PRIMES = primesBelow(2 ** 13);

const specialGcd: Recipe = (random, bits) => fromGcd(random, shorterSpecial(random, bits - 2), bits);

/** A test for 1 that reads one limb, or a double, takes these for 1. */
const gcdLikeOne: Recipe = (random, bits) => {
  const width = anyWidth(random, bits - 3);
  const high = random.oneIn(2) ? 1n : random.exactly(random.between(1, bits - 2 - width));
  return fromGcd(random, (high << BigInt(width)) + 1n, bits);
};

/** What lcm and the reduction of a fraction divide out exactly. */
const specialCofactor: Recipe = (random, bits) => {
  const u = shorterSpecial(random, bits - 2);
  const g = random.oneIn(4) ? specialValue(random, bits - bitLength(u)) : random.exactly(bits - bitLength(u));
  const v = coprimeTo(random, u, random.oneIn(2) ? bitLength(u) : random.between(1, bitLength(u)));
  return random.oneIn(2) ? [g * u, g * v] : [g * v, g * u];
};

/** A power of a small prime, a primorial, a factorial, or any product of small primes. */
function smooth(random: Random, bits: number): bigint {
  const prime = random.pick(PRIMES.slice(0, random.pick([3, 6, 60])));
  const factorAt = random.pick<(index: number) => bigint>([
    () => prime,
    (index) => PRIMES[index] ?? prime,
    (index) => BigInt(index + 1),
    () => PRIMES[random.spread(1, 60) - 1] ?? prime,
  ]);
  const limit = powerOfTwo(bits);
  for (let value = 1n, index = 0; ; index++) {
    const next = value * factorAt(index);
    if (next >= limit) return value;
    value = next;
  }
}

const smoothParts: Recipe = (random, bits) => {
  const [g, other] = [smooth(random, specialLength(random, bits - 2)), smooth(random, bits)];
  return random.pick<() => Pair>([
    () => fromGcd(random, g, bits),
    () => [other, g * random.exactly(bits - bitLength(g))],
    () => [other, smooth(random, bits)],
  ])();
};

/** The leading half of the lcm, or of the plain product, is that of a special number: often just at a power of two. */
const productHigh: Recipe = (random, bits) => {
  const target = specialValue(random, random.pick([bits, bits + 1, 2 * bits - 2, specialLength(random, 2 * bits - 2)]));
  const length = bitLength(target);
  const g = random.oneIn(2) ? 1n : random.exactly(random.between(1, length >> 2));
  const a = g * random.exactly(random.between(Math.max(1, length - bits + 2), Math.min(bits, length) - bitLength(g)));
  const rest = target / a / (random.oneIn(2) ? g : 1n) + BigInt(random.below(2));
  return [a, g * rest];
};

/** The low half of the product is special: it may look like 0, 1 or an operand once it has wrapped. */
const productLow: Recipe = (random, bits) => {
  const length = specialLength(random, bits);
  const a = random.exactly(bits) | 1n;
  const low = random.pick([1n, -1n, specialValue(random, length), specialValue(random, length), random.upTo(8)]);
  const b = BigInt.asUintN(length, low * (inverseOf(a, powerOfTwo(length)) ?? 1n));
  return [a, (random.upTo(bits - length) << BigInt(length)) | b];
};

/** The lcm is exactly 2ᵏ − 1 or 10ᵏ − 1: bⁱ − 1 divides bᵏ − 1 when i divides k. */
const repunits: Recipe = (random, bits) => {
  const [base, most] = random.oneIn(4) ? [10n, Math.floor(bits * 0.3)] : [2n, bits];
  const step = random.spread(1, Math.max(1, most >> 1));
  const repunit = (steps: number): bigint => base ** BigInt(step * steps) - 1n;
  const steps = Math.max(1, Math.floor(most / step));
  return random.oneIn(2)
    ? [repunit(steps) / repunit(1), repunit(1)]
    : [repunit(steps), repunit(random.between(1, steps)) + random.pick([0n, 0n, 2n])];
};

/** Powers of one number, and what lies next to them. */
const polynomials: Recipe = (random, bits) => {
  const degree = random.between(2, 5);
  const x = random.exactly(Math.floor((bits - 1) / degree));
  const near = (exponent: number): bigint => x ** BigInt(exponent) + random.pick([0n, 0n, 1n, -1n, x, -x]);
  return [near(degree), near(random.between(1, degree))];
};

/** Trial division has a table of primes, any entry of which may be wrong or be tried only once. */
function* eachPrime(random: Random, bits: number): Generator<Pair> {
  for (const prime of PRIMES) {
    yield fromGcd(random, prime, Math.min(bits, random.pick([32, 64, 128, 256])));
    if (prime < 1024n) yield fromGcd(random, prime ** BigInt(random.between(2, 3)), Math.min(bits, 100));
  }
}

export const factors = corpusFromRecipes(
  {
    name: 'factors',
    description: 'the gcd, what is left of an operand, or the lcm is special or smooth; each small prime as the gcd',
    mixed: { count: 3000 },
    ladder: { budget: 'full-length' },
    quickBits: QUADRATIC_QUICK_BITS,
    stages: ({ bits, scaled }) => [
      { count: scaled(1200), bits: 128, cases: (random) => asCases(passes(() => eachPrime(random, bits))) },
    ],
  },
  [
    ...[specialGcd, specialGcd, specialGcd, specialGcd, gcdLikeOne, specialCofactor, specialCofactor, smoothParts],
    ...[productHigh, productHigh, productLow, repunits, polynomials],
  ],
);
