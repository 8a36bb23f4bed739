/** Changes to the bits of one number. */
import { abs, allOnes, bitLength, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';

export const withSignOf = (model: bigint, magnitude: bigint): bigint => (model < 0n ? -magnitude : magnitude);
export const trailingZerosOf = (value: bigint): number => Math.max(0, bitLength(value & -value) - 1);

/** Overwrites `width` bits of the magnitude, from bit `shift` up. */
export function withBits(value: bigint, shift: number, width: number, bits: bigint): bigint {
  const [mask, places] = [allOnes(width), BigInt(shift)];
  return withSignOf(value, (abs(value) & ~(mask << places)) | ((bits & mask) << places));
}

/** `value` with the limb at `index`, counted from the lowest, replaced. */
export const withLimb = (value: bigint, width: number, index: number, limb: bigint): bigint =>
  withBits(value, width * index, width, limb);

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
