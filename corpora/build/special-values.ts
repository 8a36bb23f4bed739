/**
 * Numbers that code treats differently, by design or by accident. A recipe gives one of them a role (operand, gcd,
 * quotient, remainder, cofactor, inverse) and leaves the rest to chance.
 */

import { allOnes, bitLength, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { withLimb } from './digits.ts';
import { atLeastOne, runs } from './patterns.ts';
import { WORD_BITS } from './word-sizes.ts';

/** The width of a limb: mostly 32 or 64 bits, often another in use, and sometimes any at all. */
export function anyWidth(random: Random, bits: number): number {
  const width = random.pick([32, 32, 64, 64, random.pick(WORD_BITS), random.pick(WORD_BITS), random.between(8, 64)]);
  return width <= bits ? width : random.pick([bits, (bits + 1) >> 1, Math.min(bits, 8), Math.min(bits, 16)]);
}

function specialLimb(random: Random, width: number): bigint {
  if (!random.oneIn(3)) return random.oneIn(2) ? 0n : allOnes(width);
  const half = powerOfTwo(width - 1);
  return random.pick([1n, 1n, 1n, 2n, half, half, half - 1n, half + 1n, 2n * half - 2n]);
}

/** The ends matter most: the lowest limb decides parity and Montgomery's constant, the top ones every estimate. */
function anyPlace(random: Random, bits: number, width: number): number {
  const count = Math.ceil(bits / width);
  return random.oneIn(2) ? random.below(count) : Math.max(0, random.pick([0, 0, 1, count - 1, count - 2]));
}

type Special = (random: Random, bits: number, width: number) => bigint;

const oneLimb: Special = (random, bits, width) =>
  withLimb(random.exactly(bits), width, anyPlace(random, bits, width), specialLimb(random, width));

const severalLimbs: Special = (random, bits, width) => {
  let value = random.exactly(bits);
  const [first, limb, adjacent] = [anyPlace(random, bits, width), specialLimb(random, width), random.oneIn(2)];
  for (let left = random.between(2, Math.min(12, Math.ceil(bits / width / 1.5))); left-- > 0; ) {
    value = adjacent
      ? withLimb(value, width, first + left, limb)
      : withLimb(value, width, anyPlace(random, bits, width), specialLimb(random, width));
  }
  return value;
};

const nearPower: Special = (random, bits, width) => {
  const exponent = random.oneIn(2) ? bits - random.below(2) : width * Math.floor(bits / width);
  const offset = random.pick([0n, 0n, 1n, 1n, 2n, random.upTo(8), random.upTo(random.below(exponent))]);
  return powerOfTwo(exponent) + (exponent === bits || random.oneIn(2) ? -offset : offset);
};

/** Equal limbs or halves cancel in a checksum, and in the differences of Karatsuba's product. */
const repeated: Special = (random, bits, width) => {
  const period = random.oneIn(3) ? (bits + 1) >> 1 : width;
  const unit = random.pick([random.exactly(period), random.upTo(period), allOnes(period) / 3n, 1n]);
  if (random.oneIn(2))
    return BigInt(
      `0b${unit
        .toString(2)
        .padStart(period, '0')
        .repeat(Math.ceil(bits / period))}`,
    );
  const place = Math.max(0, anyPlace(random, bits, period) - 1);
  return withLimb(withLimb(random.exactly(bits), period, place, unit), period, place + 1, unit);
};

const sparse: Special = (random, bits, width) => {
  let value = random.oneIn(3) ? allOnes(bits) : powerOfTwo(bits - 1) | BigInt(random.below(2));
  for (let left = random.between(1, 3); left-- > 0; )
    value ^= powerOfTwo(random.oneIn(2) ? random.below(bits) : width * anyPlace(random, bits, width));
  return value;
};

/** Ones or zeros under the leading bit, or at the low end, for at least a limb: rounding and carries run through them. */
const longEnd: Special = (random, bits, width) => {
  const run = Math.min(bits - 1, width + random.pick([0, 0, 1, random.below(bits)]));
  const rest = random.upTo(bits - 1 - run);
  if (random.oneIn(2)) return random.oneIn(2) ? allOnes(bits) - rest : powerOfTwo(bits - 1) + rest;
  return ((powerOfTwo(bits - 1 - run) | rest | 1n) << BigInt(run)) + BigInt(random.between(-1, 1));
};

const decimal: Special = (random, bits) => {
  const digits = Math.floor((bits - 1) * 0.30102);
  if (random.oneIn(2)) return 10n ** BigInt(digits) + BigInt(random.between(-1, 1));
  const limbDigits = Math.max(1, Math.min(digits, random.pick([4, 7, 7, 9, 9, 14, 15, 18, 19])));
  const base = 10n ** BigInt(limbDigits);
  const scale = base ** BigInt(random.below(Math.floor(digits / limbDigits)));
  const value = random.exactly(bits - 1);
  return value + ((random.oneIn(2) ? 0n : base - 1n) - ((value / scale) % base)) * scale;
};

const SPECIALS: readonly Special[] = [
  ...[oneLimb, oneLimb, oneLimb, severalLimbs, severalLimbs, nearPower, nearPower, nearPower, longEnd],
  ...[repeated, sparse, decimal, runs],
];

/** At least 1, and of about `bits` bits but no more. */
export function specialValue(random: Random, bits: number): bigint {
  if (bits <= 2) return random.exactly(bits);
  const value = random.pick(SPECIALS)(random, bits, anyWidth(random, bits));
  return atLeastOne(value === powerOfTwo(bits) ? value - 1n : BigInt.asUintN(bits, value));
}

/** A length from 1 to `bits`: the whole, a few limbs or one bit more, or any. */
export function specialLength(random: Random, bits: number): number {
  if (bits <= 1) return 1;
  const width = anyWidth(random, bits);
  const limbs = width * random.spread(1, Math.floor(bits / width));
  return Math.min(bits, random.pick([bits, bits, limbs, limbs + 1, limbs + 1, random.between(1, bits)]));
}

export const shorterSpecial = (random: Random, bits: number): bigint =>
  specialValue(random, specialLength(random, bits));

/** Random numbers below m, with each limb of 64 and of 32 bits in turn all zeros or all ones. */
export function* eachLimbSpecial(random: Random, m: bigint): Generator<bigint> {
  for (const width of [64, 32]) {
    for (let index = 0; width * index < bitLength(m); index++) {
      for (const limb of [0n, -1n]) {
        const value = withLimb(random.bigBelow(m), width, index, limb);
        if (value < m) yield value;
      }
    }
  }
}
