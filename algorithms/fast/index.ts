// The fastest code that we have. None of it is constant-time: do not give it secrets.
// docs/explanation/fast.md has the method.
import { requireBigInt } from '../arguments.ts';
import { bigintArithmetic } from '../arithmetic/bigint.ts';
import { kroneckerFrom, type OperationsWithKronecker } from '../kronecker.ts';
import type { Operations } from '../operations.ts';
import { createBigIntEngine } from './bigint-engine.ts';
import { operationsOn } from './from-engine.ts';
import { KernelEngine } from './kernel-engine.ts';
import { THRESHOLDS } from './thresholds.ts';

const bigIntEngine = createBigIntEngine(THRESHOLDS);

function withKronecker(operations: Operations): OperationsWithKronecker {
  const symbol = kroneckerFrom(bigintArithmetic, (u, v) => {
    const g = operations.gcd(u, v);
    return [g, g === 1n ? operations.continuedFraction(u, v) : []];
  });
  return {
    ...operations,
    kronecker(a: bigint, n: bigint): number {
      requireBigInt('kronecker', 'a', a);
      requireBigInt('kronecker', 'n', n);
      return symbol(a, n);
    },
  };
}

/** All the operations, on the WebAssembly kernel where it can be loaded. The first call that needs it loads it. */
export const fast: OperationsWithKronecker = withKronecker(operationsOn(new KernelEngine(THRESHOLDS, bigIntEngine)));

/** The same results from TypeScript alone: what `fast` falls back on. */
export const fastWithoutKernel: OperationsWithKronecker = withKronecker(operationsOn(bigIntEngine));

/**
 * The greatest common divisor: at least 0, for any signs and order. gcd(0, 0) = 0.
 *
 * @example
 * gcd(-12n, 18n); // 6n
 */
export const gcd: (a: bigint, b: bigint) => bigint = fast.gcd;

/**
 * [g, x, y] with a·x + b·y = g = gcd(a, b). The cofactors are minimal: x·sign(a) lies in (−|b|/2g, |b|/2g].
 * When b = 0 they are sign(a) and 0.
 *
 * @example
 * xgcd(240n, 46n); // [2n, -9n, 47n]
 */
export const xgcd: (a: bigint, b: bigint) => [g: bigint, x: bigint, y: bigint] = fast.xgcd;

/**
 * The x in [0, m) with a·x ≡ 1 (mod m), for m ≥ 1 and any a. It is 0 when m = 1.
 *
 * @throws RangeError when a and m share a factor, or m < 1.
 * @example
 * modInverse(3n, 11n); // 4n
 */
export const modInverse: (a: bigint, m: bigint) => bigint = fast.modInverse;

/**
 * The least common multiple: at least 0, and 0 when either operand is 0.
 *
 * @example
 * lcm(4n, -6n); // 12n
 */
export const lcm: (a: bigint, b: bigint) => bigint = fast.lcm;

/**
 * The greatest common divisor of all the values: at least 0, and 0 for an empty array.
 *
 * @example
 * gcdMany([12n, -18n, 30n]); // 6n
 */
export const gcdMany: (values: readonly bigint[]) => bigint = fast.gcdMany;

/**
 * The partial quotients of p/q, for q ≥ 1: the first by floor, the last above 1 unless it is the only one.
 *
 * @throws RangeError when q < 1.
 * @example
 * continuedFraction(355n, 113n); // [3n, 7n, 16n]
 */
export const continuedFraction: (p: bigint, q: bigint) => bigint[] = fast.continuedFraction;

/**
 * The Kronecker symbol (a/n), for any integers: −1, 0 or 1, as a number. For an odd n > 0 it is Jacobi's symbol, and
 * for an odd prime it is Legendre's.
 *
 * @example
 * kronecker(1001n, 9907n); // -1
 */
export const kronecker: (a: bigint, n: bigint) => number = fast.kronecker;
