import { requireBigInt, requirePositive } from '../arguments.ts';
import { gcd } from '../fast/index.ts';

/** The denominator is at least 1. Results are in lowest terms; arguments need not be. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export function requireFraction(caller: string, name: string, value: unknown): asserts value is Fraction {
  if (!Array.isArray(value) || value.length !== 2) {
    throw new TypeError(`${caller}: ${name} must be a pair of bigints, [numerator, denominator]`);
  }
  requireBigInt(caller, `the numerator of ${name}`, value[0]);
  requirePositive(caller, `the denominator of ${name}`, value[1]);
}

/** For a denominator of either sign, but not 0. */
export function lowestTerms(numerator: bigint, denominator: bigint): Fraction {
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return [numerator / divisor, denominator / divisor];
}
