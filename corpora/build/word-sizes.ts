import { bitLength, powerOfTwo } from '../core/bits.ts';

/** The words and limbs that libraries use, in bits. 53 ends the exact doubles. */
export const WORD_BITS: readonly number[] = [8, 15, 16, 24, 26, 28, 30, 31, 32, 48, 52, 53, 54, 60, 62, 63, 64, 128];

/** Decimal limbs and limits: JavaScript prints 10²¹ with an exponent. */
const DECIMAL_DIGITS: readonly number[] = [4, 7, 9, 14, 15, 16, 18, 19, 20, 21];

/** The limb bases of long division, the common ones more than once so that they are drawn more often. */
export const LIMB_BASES: readonly bigint[] = [
  ...[8, 15, 16, 16, 24, 26, 26, 28, 30, 30, 31, 32, 32, 32, 52, 60, 64, 64].map(powerOfTwo),
  ...[4n, 7n, 7n, 9n].map((digits) => 10n ** digits),
];

/** Every power of two and of ten at which some word ends, ascending. */
const WORD_LIMITS: readonly bigint[] = [
  ...WORD_BITS.map(powerOfTwo),
  ...DECIMAL_DIGITS.map((digits) => 10n ** BigInt(digits)),
].sort((x, y) => (x < y ? -1 : 1));

const LIMIT_LENGTHS = WORD_LIMITS.map(bitLength);

/** The limits that have at most `bits` bits. */
export function wordLimitsWithin(bits: number): readonly bigint[] {
  return WORD_LIMITS.slice(0, LIMIT_LENGTHS.findLastIndex((length) => length <= bits) + 1);
}
