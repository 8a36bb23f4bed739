/** What is hard as an operand is hard as a remainder too, and there no test of the arguments has caught it first. */

import { withLimb } from '../build/digits.ts';
import { fromHalvings, nearFraction, quotientsToCofactor } from '../build/from-answer.ts';
import { fromQuotients, type Pair, typicalQuotient } from '../build/from-quotients.ts';
import { anyWidth, shorterSpecial, specialLength, specialValue } from '../build/special-values.ts';
import { abs, bitLength, powerOfTwo, sizeOf } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { corpusFromRecipes, QUADRATIC_QUICK_BITS, type Recipe } from '../define/recipes.ts';
import { SHAPE_NAMES, shapedPair } from './shapes.ts';

/** Equal at the top, at the bottom, at both ends or in one limb: comparisons, approximations and borrows meet these. */
function alike(random: Random, bits: number): Pair {
  const a = random.exactly(bits) | 1n;
  const width = anyWidth(random, bits);
  const [low, high] = [0, 1].map(() => random.pick([0, width, width + 1, 2 * width, random.below(bits)])) as number[];
  const index = random.below(Math.ceil(bits / width));
  return random.pick<() => Pair>([
    () => [a, a ^ (random.exactly(bits - (high ?? 0) - (low ?? 0)) << BigInt(Math.min(bits - 1, low ?? 0)))],
    () => [a, a ^ (random.exactly(bits - 2 * width) << BigInt(Math.min(bits - 1, width)))],
    () => [a, withLimb(random.exactly(bits) | 1n, width, index, (a >> BigInt(width * index)) ^ random.pick([0n, -1n]))],
    () => [a, abs(a - shorterSpecial(random, bits))],
    () => [a, abs(specialValue(random, bits + 1) - a)],
  ])();
}

function hardPair(random: Random, bits: number): Pair {
  const other = (): bigint => random.exactly(bits - random.pick([0, 0, 1, 2, random.below(bits)]));
  const [a, b] = random.pick<() => Pair>([
    () => [specialValue(random, bits), other()],
    () => [specialValue(random, bits), other()],
    () => [specialValue(random, bits), other()],
    () => [specialValue(random, bits), shorterSpecial(random, bits)],
    () => alike(random, bits),
    () => shapedPair(random.pick(SHAPE_NAMES), random, bits).map(abs) as Pair,
  ])();
  return a < b ? [b, a] : [a, b];
}

/** Ordinary steps of Euclid's algorithm before the pair, until it has about `bits` bits. */
function behindQuotients(random: Random, [a, b]: Pair, bits: number): Pair {
  const limit = powerOfTwo(bits);
  for (let u = a || 1n, v = b; ; ) {
    const earlier = typicalQuotient(random) * u + v;
    const next = earlier < limit ? earlier : u + v;
    if (next >= limit || next === u) return [v, u];
    v = u;
    u = next;
  }
}

/** A few steps in, or anywhere, or where the operands come down to whole limbs. */
const innerLength = (random: Random, bits: number): number =>
  Math.max(2, random.oneIn(3) ? bits - random.spread(1, Math.min(70, bits)) : specialLength(random, bits - 1));

const remainders: Recipe = (random, bits) => behindQuotients(random, hardPair(random, innerLength(random, bits)), bits);

/** The first remainder alone, under a quotient of any length. */
const firstRemainder: Recipe = (random, bits) => {
  const [u, v] = hardPair(random, innerLength(random, bits));
  return [u * random.exactly(bits - bitLength(u) - 1) + v, u];
};

const differences: Recipe = (random, bits) => {
  const [u, v] = hardPair(random, innerLength(random, bits));
  // An even number is what a subtraction leaves.
  const odd = v & 1n || !(u & 1n) ? v | 1n : u;
  const other = odd === u ? v : u;
  let pair: Pair = [other & 1n ? other : other + odd, odd];
  for (const limit = powerOfTwo(bits); ; ) {
    const earlier = fromHalvings([1 + Math.clz32(random.uint32())], pair, random);
    if (earlier[0] >= limit) return [pair[1], pair[0]];
    pair = earlier;
  }
};

/** One subtraction leaves a limb of zeros or more, so that the shift is by whole limbs. */
const longShift: Recipe = (random, bits) => {
  const zeros = specialLength(random, bits >> 1) + random.between(-1, 1);
  const before = Array.from({ length: random.spread(1, bits >> 3) - 1 }, () => random.between(1, 3));
  const rest = bits - zeros - 1 - before.reduce((sum, count) => sum + count, 0);
  const g = random.oneIn(2) ? 1n : random.upTo(Math.min(16, rest >> 1)) | 1n;
  const odd = (length: number): bigint => g * (random.exactly(length - bitLength(g)) | 1n);
  const [u, v] = [odd(rest), odd(rest + random.pick([0, zeros]))];
  return fromHalvings(before, [(u << BigInt(Math.max(1, zeros))) + v, v], random);
};

const cofactors: Recipe = (random, bits) => {
  const opening = quotientsToCofactor(random, shorterSpecial(random, bits - 4));
  // The cofactors of the two operands differ by the first quotient.
  const quotients = random.oneIn(2) ? opening : [1n, ...opening];
  const room = bits - sizeOf(fromQuotients(quotients)) - 1;
  const u = random.exactly(room);
  const [a, b] = fromQuotients(quotients, [u, random.bigBelow(u)]);
  return [b, a];
};

export const midway = corpusFromRecipes(
  {
    name: 'midway',
    description: "look random, but reach special remainders, differences or cofactors, by Euclid's or binary steps",
    mixed: { count: 5000 },
    ladder: { budget: 'full-length' },
    quickBits: QUADRATIC_QUICK_BITS,
  },
  [
    ...[remainders, remainders, remainders, remainders, firstRemainder, differences, differences, longShift],
    ...[cofactors, cofactors, cofactors, alike, alike, hardPair],
    (random, bits) => nearFraction(random, random.exactly(bits) | 1n),
  ],
);
