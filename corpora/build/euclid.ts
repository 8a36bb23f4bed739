/**
 * Euclid's algorithm as a builder's tool, with Lehmer's speed-up. It is apart from algorithms/, so that no input depends
 * on code that is checked on it. It only shapes operands: no expected answer comes from here.
 */
import { abs, bitLength } from '../core/bits.ts';
import { modulo } from './arithmetic.ts';

/** Takes (u, v) to (a·u + b·v, c·u + d·v). */
type Matrix = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

/** Doubles hold sums of such numbers exactly, and a quotient of two never rounds up to a whole number. */
const LEADING_BITS = 50;

/**
 * The steps that the leading bits x ≥ y decide whatever follows them (Knuth, TAOCP 4.5.2, Algorithm L), or all steps
 * where nothing follows. Undefined if that is none.
 */
function leadingSteps(x: number, y: number, isWhole: boolean, quotients?: bigint[]): Matrix | undefined {
  let [u, v, a, b, c, d] = [x, y, 1, 0, 0, 1];
  while (v !== 0) {
    const q = Math.floor(u / v);
    if (!isWhole && (q !== Math.floor((u + a) / (v + c)) || q !== Math.floor((u + b) / (v + d)))) break;
    quotients?.push(BigInt(q));
    const rest = u - q * v;
    const nextC = a - q * c;
    const nextD = b - q * d;
    u = v;
    v = rest;
    a = c;
    b = d;
    c = nextC;
    d = nextD;
  }
  return b === 0 ? undefined : [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}

/** The gcd of first, second ≥ 0. Appends the quotients to `quotients`, and shows each matrix to `onSteps`. */
function euclid(first: bigint, second: bigint, quotients?: bigint[], onSteps?: (matrix: Matrix) => void): bigint {
  let [u, v] = [first, second];
  let shift = 0;
  while (v !== 0n) {
    let matrix: Matrix | undefined;
    if (u >= v) {
      // The last shift leaves some bits of u, unless a long quotient came between.
      const top = Number(u >> BigInt(shift));
      const length = top > 0 && top < 2 ** 53 ? shift + Math.ceil(Math.log2(top + 1)) : bitLength(u);
      shift = Math.max(0, length - LEADING_BITS);
      matrix = leadingSteps(Number(u >> BigInt(shift)), Number(v >> BigInt(shift)), shift === 0, quotients);
    }
    if (!matrix) {
      const q = u / v;
      quotients?.push(q);
      matrix = [0n, 1n, 1n, -q];
    }
    const next = matrix[2] * u + matrix[3] * v;
    u = matrix[0] * u + matrix[1] * v;
    v = next;
    onSteps?.(matrix);
  }
  return u;
}

export const commonDivisor = (a: bigint, b: bigint): bigint => euclid(abs(a), abs(b));

/** Most pairs that share a factor share 2 or 3, which is quick to see. */
export const areCoprime = (a: bigint, b: bigint): boolean =>
  [2n, 3n].every((prime) => a % prime !== 0n || b % prime !== 0n) && commonDivisor(a, b) === 1n;

/** Of a/b, for a, b ≥ 0. */
export function quotientsOf(a: bigint, b: bigint): bigint[] {
  const quotients: bigint[] = [];
  euclid(a, b, quotients);
  return quotients;
}

/** In [0, m); undefined where there is none, or m < 1. */
export function inverseOf(value: bigint, m: bigint): bigint | undefined {
  if (m < 1n) return undefined;
  let [x, y] = [0n, 1n];
  const g = euclid(m, modulo(value, m), undefined, (matrix) => {
    const next = matrix[2] * x + matrix[3] * y;
    x = matrix[0] * x + matrix[1] * y;
    y = next;
  });
  return g === 1n ? modulo(x, m) : undefined;
}

/** The first number from `start` on that is coprime to `other`, for other ≠ 0. */
export function coprimeFrom(start: bigint, other: bigint): bigint {
  let value = start;
  while (!areCoprime(value, other)) value++;
  return value;
}
