/** The six operations, on integers of type `T`. None changes its arguments. */
export interface Operations<T = bigint> {
  /** At least 0, for any signs and order; gcd(0, 0) = 0. */
  gcd(a: T, b: T): T;
  /**
   * [g, x, y] with a·x + b·y = g and the minimal cofactors: x·sign(a) lies in (−|b|/2g, |b|/2g].
   * When b = 0 they are sign(a) and 0.
   */
  xgcd(a: T, b: T): [g: T, x: T, y: T];
  /** The inverse in [0, m), for m ≥ 1 and any a. Throws a RangeError where none exists. */
  modInverse(a: T, m: T): T;
  /** At least 0; 0 when either operand is 0. */
  lcm(a: T, b: T): T;
  /** At least 0; 0 for an empty array. */
  gcdMany(values: readonly T[]): T;
  /** The partial quotients of p/q, for q ≥ 1: the first by floor, the last above 1 unless it is the only one. */
  continuedFraction(p: T, q: T): T[];
}
