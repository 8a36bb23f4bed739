/** Arithmetic on fractions in lowest terms. A result's length is estimated first, so that none too long is computed. */
import { type Fraction, lowestTerms } from '../../../algorithms/applications/fraction.ts';
import { abs, bitLength, foldBalanced } from '../../../corpora/core/bits.ts';
import { MAX_OPERAND_BITS } from '../../../corpora/files/limits.ts';
import { fibonacciNumber } from '../../../corpora/generators/fibonacci.ts';

/** Covers the estimates' error, and lets the largest operand be written as 2^33554432-1. */
const SLACK_BITS = 64;

export function requireRoom(bits: number, slack = SLACK_BITS, mostBits = MAX_OPERAND_BITS): void {
  if (bits <= mostBits + slack) return;
  throw new RangeError(`it is beyond the limit of ${mostBits} (2^${Math.log2(mostBits)}) bits`);
}

/** Of the magnitude; 0 for 0. */
export function log2(value: bigint): number {
  const dropped = Math.max(0, bitLength(value) - 53);
  return dropped + Math.log2(Number(abs(value) >> BigInt(dropped)) || 1);
}

function product(a: bigint, b: bigint, mostBits?: number): bigint {
  requireRoom(log2(a) + log2(b), SLACK_BITS, mostBits);
  return a * b;
}

const reduced = (p: bigint, q: bigint): Fraction => (q === 1n ? [p, q] : lowestTerms(p, q));

export const plus = ([p, q]: Fraction, [r, s]: Fraction, mostBits?: number): Fraction =>
  reduced(product(p, s, mostBits) + product(r, q, mostBits), product(q, s, mostBits));

export const times = ([p, q]: Fraction, [r, s]: Fraction, mostBits?: number): Fraction =>
  reduced(product(p, r, mostBits), product(q, s, mostBits));

export function reciprocal([p, q]: Fraction): Fraction {
  if (p === 0n) throw new RangeError('it divides by 0');
  return p < 0n ? [-q, -p] : [q, p];
}

/** For an exponent of at least 0. */
export function power(base: bigint, exponent: bigint, mostBits?: number): bigint {
  if (abs(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent & 1n));
  requireRoom(log2(base) * Number(exponent), SLACK_BITS, mostBits);
  return base ** exponent;
}

export function factorial(n: bigint, mostBits?: number): bigint {
  // n! > (n/e)ⁿ·√n.
  requireRoom(Number(n) * (log2(n) - Math.LOG2E) + log2(n) / 2, SLACK_BITS, mostBits);
  const factors = Array.from({ length: Number(n) || 1 }, (_, k) => BigInt(k + 1));
  return foldBalanced(factors, (a, b) => a * b);
}

export function fibonacci(n: bigint, mostBits?: number): bigint {
  requireRoom(Number(n) * Math.log2((1 + Math.sqrt(5)) / 2), SLACK_BITS, mostBits);
  return fibonacciNumber(Number(n));
}

/** ⌊ⁿ√x⌋ for x ≥ 0: the root of the top half, then Newton steps, which fall to the answer from above. */
export function floorRoot(x: bigint, n: bigint): bigint {
  if (x < 2n) return x;
  const length = BigInt(bitLength(x)) / n + 1n;
  const shift = length >> 1n;
  let root = shift < 4n ? 1n << length : (floorRoot(x >> (n * shift), n) + 1n) << shift;
  for (;;) {
    const next = ((n - 1n) * root + x / root ** (n - 1n)) / n;
    if (next >= root) return root;
    root = next;
  }
}
