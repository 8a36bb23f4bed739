/** The small pieces of number theory that recipes are made with. They rest on `fast`, since inputs may be long. */

import { fast } from '../../../../algorithms/fast/index.ts';
import { modulo } from '../../../../corpora/build/index.ts';
import { abs, allOnes, bitLength, powerOfTwo } from '../../../../corpora/core/bits.ts';
import type { Random } from '../../../../corpora/core/random.ts';

export type Integers = readonly bigint[];

export const withSignOf = (model: bigint, magnitude: bigint): bigint => (model < 0n ? -magnitude : magnitude);
export const trailingZerosOf = (value: bigint): number => Math.max(0, bitLength(value & -value) - 1);

/** Undefined where there is none. */
export function inverseOf(value: bigint, modulus: bigint): bigint | undefined {
  if (modulus < 1n) return undefined;
  const [g, x] = fast.xgcd(value, modulus);
  return g === 1n ? modulo(x, modulus) : undefined;
}

/** The first number from `start` on that is coprime to `other`, for other ≠ 0. */
export function coprimeFrom(start: bigint, other: bigint): bigint {
  let value = start;
  while (fast.gcd(value, other) !== 1n) value++;
  return value;
}

/** Overwrites `width` bits of the magnitude, from bit `shift` up. */
export function withBits(value: bigint, shift: number, width: number, bits: bigint): bigint {
  const [mask, places] = [allOnes(width), BigInt(shift)];
  return withSignOf(value, (abs(value) & ~(mask << places)) | ((bits & mask) << places));
}

/** Gains or loses bits in the middle, since code looks at the two ends. */
export function withLength(random: Random, value: bigint, length: number): bigint {
  const [magnitude, now] = [abs(value), bitLength(value)];
  if (length < 1) return 0n;
  const kept = Math.min(now, length);
  const low = kept >> 1;
  const high = (magnitude >> BigInt(now - (kept - low))) << BigInt(length - (kept - low));
  const middle = random.upTo(length - kept) << BigInt(low);
  return withSignOf(value, powerOfTwo(length - 1) | high | middle | BigInt.asUintN(low, magnitude));
}

/** Distributed about as the quotients of a random pair are. */
export const ordinaryQuotient = (random: Random): bigint => BigInt(Math.floor(2 ** 16 / random.between(1, 2 ** 16)));

/** Of p/q, for p ≥ 0 and q ≥ 1. */
export function quotientsOf(p: bigint, q: bigint): bigint[] {
  return fast.continuedFraction(p, q);
}
