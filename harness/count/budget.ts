/**
 * Every counted algorithm is quadratic, so large sizes must be rationed. The limits are in bits², not in seconds:
 * what is counted, and what is left out, is the same on every machine.
 */
import type { Word } from '../../algorithms/arithmetic/word.ts';

const FULL_SAMPLES_UP_TO = 4096;

/** One run of Euclid at 65,536 bits takes about a second; all the runs at one size may cost 64 of those. */
const WORK_PER_SIZE = 64 * 65_536 ** 2;

/** One run on the word machine, in bits² per bit of limb: 40,000 bits on limbs of 32. */
const WORK_ON_WORDS = 5e7;

/** Limbs above 32 bits are bigints, which cost about this many times as much. */
const WIDE_LIMB_COST = 10;

/** A fixed list, such as a user's file, is read up to this many cases. */
export const MOST_LISTED_CASES = 1000;

/** The work allowed for a fixed list, beyond its first case. */
export const WORK_PER_LIST = 16_384 ** 2;

/** A long operand is its own average, having thousands of quotients, so samples shrink as sizes grow. */
export function samplesAt(bits: number, samples: number): number {
  return Math.max(1, Math.min(samples, Math.floor(samples * (FULL_SAMPLES_UP_TO / bits) ** 2)));
}

/** The largest size at which this many rows can be counted. */
export function largestSize(rows: number): number {
  return Math.floor(Math.sqrt(WORK_PER_SIZE / Math.max(1, rows)));
}

export function largestSizeOnWords({ radix, digits }: Word): number {
  const limbBits = digits * Math.log2(radix);
  return Math.floor(Math.sqrt((WORK_ON_WORDS * limbBits) / (limbBits > 32 ? WIDE_LIMB_COST : 1)));
}
