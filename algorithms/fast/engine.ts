export const WORD_LIMIT = 1n << 64n;

export type Bezout = [g: bigint, x: bigint, y: bigint];

/** Euclid's algorithm on operands that are not negative. Signs and argument checks are the caller's. */
export interface Engine {
  /** An operand may be zero only if both are below WORD_LIMIT. */
  gcd(a: bigint, b: bigint): bigint;
  /** With the minimal cofactors, for b > 0. Unless `needsY`, y may be anything. */
  xgcd(a: bigint, b: bigint, needsY: boolean): Bezout;
  /** Appends the quotients of Euclid's algorithm on a > b. */
  appendQuotients(a: bigint, b: bigint, quotients: bigint[]): void;
}
