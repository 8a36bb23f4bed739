/** Single numbers whose bits are far from random. Each has at most `bits` bits and is at least 1. */
import { allOnes, bitLength, foldBalanced, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { LIMB_BASES, WORD_BITS, wordLimitsWithin } from './word-sizes.ts';

export const atLeastOne = (value: bigint): bigint => (value < 1n ? 1n : value);

/** Long runs of ones and zeros, along which carries and borrows travel. */
export function runs(random: Random, bits: number): bigint {
  const longest = random.spread(Math.max(2, bits >> 7), Math.max(2, bits));
  let digits = '1';
  for (let digit = 1; digits.length < bits; digit ^= 1) digits += String(digit).repeat(random.between(1, longest));
  return BigInt(`0b${digits.slice(0, Math.max(1, bits))}`);
}

/** A limb that is 0, 1, all ones, or next to half the base. */
export function extremeLimb(random: Random, base: bigint): bigint {
  if (random.oneIn(6)) return random.bigBelow(base);
  return random.pick([0n, 0n, 1n, base - 1n, base - 1n, base - 2n, base / 2n, base / 2n - 1n, base / 2n + 1n]);
}

/** `count` extreme limbs; possibly 0. */
export function extremeLimbs(random: Random, base: bigint, count: number): bigint {
  if (count < 1) return 0n;
  const limbs = Array.from({ length: count }, () => ({ value: extremeLimb(random, base), scale: base }));
  return foldBalanced(limbs, (high, low) => ({
    value: high.value * low.scale + low.value,
    scale: high.scale * low.scale,
  })).value;
}

/** How many limbs fit in `bits`. */
export const limbsIn = (bits: number, base: bigint): number => Math.floor(bits / bitLength(base - 1n));

export function limbPattern(random: Random, bits: number, base = random.pick(LIMB_BASES)): bigint {
  const count = limbsIn(bits, base);
  return count < 1 ? runs(random, bits) : atLeastOne(extremeLimbs(random, base, count));
}

/** At or near a word limit, a whole number of limbs, a power of ten or the top of the size. */
export function nearBoundary(random: Random, bits: number): bigint {
  const word = random.pick(WORD_BITS);
  const limits = wordLimitsWithin(bits);
  const boundary = random.pick([
    () => (limits.length > 0 ? random.pick(limits) : 2n),
    () => powerOfTwo(word * Math.floor(bits / word)),
    () => 10n ** BigInt(Math.floor(bits * 0.30102)),
    () => powerOfTwo(Math.max(0, bits - random.below(2))),
  ])();
  const offset = random.oneIn(4) ? random.upTo(random.between(2, 16)) : BigInt(random.below(3));
  const above = boundary + offset;
  return atLeastOne(random.oneIn(2) && above <= allOnes(bits) ? above : boundary - atLeastOne(offset));
}

/** An odd number above a count of zeros that is often a whole number of limbs. */
export function trailingZeros(random: Random, bits: number): bigint {
  const word = random.pick(WORD_BITS);
  const aligned = word * random.between(1, Math.floor(bits / word)) + random.between(-1, 1);
  const zeros = Math.max(0, Math.min(bits - 1, random.oneIn(2) ? aligned : random.below(bits)));
  return (random.exactly(bits - zeros) | 1n) << BigInt(zeros);
}

const plain = (random: Random, bits: number): bigint => random.exactly(bits);

/** Any of the patterns, or plain random bits. */
export function anyPattern(random: Random, bits: number): bigint {
  if (bits <= 1) return 1n;
  return random.pick([plain, plain, runs, limbPattern, nearBoundary, trailingZeros])(random, bits);
}
