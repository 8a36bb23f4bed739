import { requireBigInt } from '../arguments.ts';
import { continuedFraction } from '../fast/index.ts';
import { type Fraction, lowestTerms, requireFraction } from './fraction.ts';

export function commonPrefix(first: readonly bigint[], second: readonly bigint[]): bigint[] {
  const length = first.findIndex((quotient, i) => quotient !== second[i]);
  return first.slice(0, length < 0 ? first.length : length);
}

/**
 * The partial quotients shared by every real from `lower` to `upper`, and no others. This is Lehmer's test with two
 * brackets: the reals that begin with given quotients form an interval, so what both ends share, all share.
 * @example certifiedQuotients([314159n, 100000n], [314160n, 100000n]); // [3n, 7n]
 */
export function certifiedQuotients(lower: Fraction, upper: Fraction): bigint[] {
  requireFraction('certifiedQuotients', 'lower', lower);
  requireFraction('certifiedQuotients', 'upper', upper);
  return commonPrefix(continuedFraction(...lower), continuedFraction(...upper));
}

/** An exponent of ten that BigInt can still hold. */
const MOST_PLACES = 100_000_000;

/**
 * The ends of the reals that round to `digits`·10^−places: half a unit in the last place, either way.
 * @example certifiedQuotients(...roundingInterval(3652421898n, 7)); // 365.2421898: [365n, 4n, 7n, 1n, 3n]
 */
export function roundingInterval(digits: bigint, places: number): [lower: Fraction, upper: Fraction] {
  requireBigInt('roundingInterval', 'digits', digits);
  if (!Number.isInteger(places) || places < 0 || places > MOST_PLACES) {
    throw new RangeError(`roundingInterval: places must be a whole number up to ${MOST_PLACES}, not ${String(places)}`);
  }
  const denominator = 2n * 10n ** BigInt(places);
  return [lowestTerms(2n * digits - 1n, denominator), lowestTerms(2n * digits + 1n, denominator)];
}
