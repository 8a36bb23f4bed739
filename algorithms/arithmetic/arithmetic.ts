import type { Single, Word } from './word.ts';

/** What the textbook algorithms need from a type of big integers. No method changes its arguments. */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  from(value: bigint): T;
  toBigInt(value: T): bigint;
  /** For safe integers. */
  fromNumber(value: number): T;
  /** For safe integers. */
  toNumber(value: T): number;

  /** −1, 0 or 1. */
  sign(a: T): number;
  /** The sign of a − b. */
  compare(a: T, b: T): number;
  negate(a: T): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;

  /** For a ≥ 0 and b > 0. */
  divide(a: T, b: T): [quotient: T, remainder: T];
  /** For a ≥ 0 and b > 0. */
  quotient(a: T, b: T): T;
  /** For a ≥ 0 and b > 0. */
  remainder(a: T, b: T): T;

  /** For a ≥ 0. */
  shiftLeft(a: T, bits: number): T;
  /** For a ≥ 0. */
  shiftRight(a: T, bits: number): T;
  /** For a ≥ 0; 0 for 0. */
  bitLength(a: T): number;
  /** For a > 0. */
  trailingZeros(a: T): number;

  /** A fresh window for one run of an algorithm. `slidingWindow` builds one from the methods above. */
  leadingDigits(word: Word): DigitWindow<T>;
}

/** Reads the same word-long stretch of digits from several non-negative integers. */
export interface DigitWindow<T> {
  /**
   * Moves to the leading digits of `largest`, which is positive and never grows from one call to the next.
   * False when it fits a word, so that nothing is cut off.
   */
  align(largest: T): boolean;
  /** The digits in the window, of a value that is at most `largest`. A number exactly when `word.fitsNumber`. */
  read(value: T): Single;
}

export function fromSingle<T>(arithmetic: Arithmetic<T>, value: Single): T {
  return typeof value === 'number' ? arithmetic.fromNumber(value) : arithmetic.from(value);
}

export function absolute<T>(arithmetic: Arithmetic<T>, a: T): T {
  return arithmetic.sign(a) < 0 ? arithmetic.negate(a) : a;
}

/** a mod m in [0, m), for any a and m > 0. Divides only when |a| ≥ m. */
export function modulo<T>(arithmetic: Arithmetic<T>, a: T, m: T): T {
  const size = absolute(arithmetic, a);
  const rest = arithmetic.compare(size, m) < 0 ? size : arithmetic.remainder(size, m);
  return arithmetic.sign(a) < 0 && arithmetic.sign(rest) > 0 ? arithmetic.subtract(m, rest) : rest;
}
