export const WORD_LIMIT = 1n << 64n;
export const DOUBLE_WORD_LIMIT = 1n << 128n;

export type Bezout = [g: bigint, x: bigint, y: bigint];

/** Euclid's algorithm on operands that are not negative. Signs and argument checks are the caller's. */
export interface Engine {
  /** As gcd and xgcd, for operands below WORD_LIMIT. A second test of their size would show in so short a call. */
  gcdOfWords(a: bigint, b: bigint): bigint;
  xgcdOfWords(a: bigint, b: bigint): Bezout;
  /** The inverse of a modulo m ≥ 1, both below WORD_LIMIT, or 0 where there is none. */
  inverseOfWords(a: bigint, m: bigint): bigint;
  /** An operand may be zero only if both are below DOUBLE_WORD_LIMIT. */
  gcd(a: bigint, b: bigint): bigint;
  /** With the minimal cofactors, for b > 0. Unless `needsY`, y may be anything. */
  xgcd(a: bigint, b: bigint, needsY: boolean): Bezout;
  /** Appends the quotients of Euclid's algorithm on a > b. */
  appendQuotients(a: bigint, b: bigint, quotients: bigint[]): void;
}
