// The two ways to advance Euclid's algorithm on BigInts. Neither swaps a and b: the larger is reduced where it is.
import { bitLength, bitLengthBelow } from './bit-length.ts';
import type { Trail } from './trail.ts';

/**
 * [p q; r s], with no negative entry and determinant 1. It stands for the steps that take (a, b) to
 * (p·a − q·b, s·b − r·a). The signs always fall in this pattern, so steps compose by the plain matrix product.
 */
export type Steps = readonly [p: bigint, q: bigint, r: bigint, s: bigint];

export interface Pair {
  a: bigint;
  b: bigint;
  /** Of the larger. */
  bits: number;
}

/** A floor that lets a number reach zero. */
export const NO_FLOOR = -1;

const DOUBLE_BITS = 53;

/**
 * Leading parts that stay at least 2²⁷ keep the entries below 2²⁶, so the bits that were cut off cannot take away
 * as much as half of either result.
 */
const TRUSTED_BITS = 27;

export function pairOf(a: bigint, b: bigint): Pair {
  return { a, b, bits: bitLength(a > b ? a : b) };
}

/** For numbers no larger than those they replace. */
export function replace(pair: Pair, a: bigint, b: bigint): void {
  pair.a = a;
  pair.b = b;
  pair.bits = bitLengthBelow(a > b ? a : b, pair.bits);
}

/**
 * Equal numbers mean that the latest quotient was one short. Reducing the same side again completes it, which keeps
 * the cofactors minimal and the last term of a continued fraction above 1.
 */
function isNextOnB({ a, b }: Pair, trail: Trail): boolean {
  return a === b ? trail.latestIsOnB === true : a < b;
}

/** Lehmer's step: Euclid on the leading bits, in doubles, applied all at once. */
function takeBatch(pair: Pair, floor: number, trail: Trail): Steps | undefined {
  const shift = Math.max(pair.bits - DOUBLE_BITS, 0);
  const isExact = shift === 0;
  const least = isExact ? Math.floor(2 ** floor) : 2 ** Math.max(TRUSTED_BITS, floor + 1 - shift);
  let a = Number(pair.a >> BigInt(shift));
  let b = Number(pair.b >> BigInt(shift));
  let [p, q, r, s] = [1, 0, 0, 1];
  for (let isOnB = isNextOnB(pair, trail); a > 0 && b > 0; isOnB = !isOnB) {
    const quotient = Math.floor(isOnB ? b / a : a / b);
    const remainder = isOnB ? b - quotient * a : a - quotient * b;
    if (remainder < least) break;
    trail.record(isOnB, quotient);
    if (isOnB) {
      b = remainder;
      r += quotient * p;
      s += quotient * q;
    } else {
      a = remainder;
      p += quotient * r;
      q += quotient * s;
    }
  }
  if (q === 0 && r === 0) return undefined;
  const steps: Steps = [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
  if (isExact) replace(pair, BigInt(a), BigInt(b));
  else replace(pair, steps[0] * pair.a - steps[1] * pair.b, steps[3] * pair.b - steps[2] * pair.a);
  return steps;
}

function takeDivision(pair: Pair, floor: number, trail: Trail): Steps | undefined {
  const isOnB = isNextOnB(pair, trail);
  const [larger, smaller] = isOnB ? [pair.b, pair.a] : [pair.a, pair.b];
  const least = floor === NO_FLOOR ? 0n : 1n << BigInt(floor);
  if (smaller === 0n || smaller < least) return undefined;
  const quotient = (larger - least) / smaller;
  if (quotient === 0n) return undefined;
  const remainder = larger - quotient * smaller;
  trail.record(isOnB, quotient);
  replace(pair, isOnB ? smaller : remainder, isOnB ? remainder : smaller);
  return isOnB ? [1n, 0n, quotient, 1n] : [1n, quotient, 0n, 1n];
}

/** Advances the pair so that both numbers stay at least 2^floor. Undefined if that cannot be done. */
export function takeStep(pair: Pair, floor: number, trail: Trail): Steps | undefined {
  return takeBatch(pair, floor, trail) ?? takeDivision(pair, floor, trail);
}
