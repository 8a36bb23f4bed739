import type { Bezout, Engine } from './engine.ts';
import { reduceByTop } from './half-gcd.ts';
import { NO_FLOOR, type Pair, pairOf, type Steps, takeStep } from './steps.ts';
import type { Thresholds } from './thresholds.ts';
import { Trail } from './trail.ts';

const EXACT_LIMIT = 1n << 53n;

/** So near to a double that a batch costs more than the few divisions that it would save. */
const SHORT_LIMIT = 1n << 80n;

function gcdOfShort(a: bigint, b: bigint): bigint {
  let [larger, smaller] = a < b ? [b, a] : [a, b];
  while (larger >= EXACT_LIMIT) {
    if (smaller === 0n) return larger;
    const remainder = larger % smaller;
    larger = smaller;
    smaller = remainder;
  }
  let x = Number(larger);
  let y = Number(smaller);
  while (y !== 0) {
    const remainder = x - Math.floor(x / y) * y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

/** Lehmer's algorithm and half-GCD on BigInt alone. */
export function createBigIntEngine({ bigintEuclid, bigintRecursion }: Thresholds): Engine {
  /** Runs Euclid to its end, where one number is zero. */
  function run(a: bigint, b: bigint, trail: Trail, history?: Steps[]): Pair {
    const pair = pairOf(a, b);
    while (pair.a !== 0n && pair.b !== 0n) {
      const halved = pair.bits >= bigintEuclid ? reduceByTop(pair, pair.bits >> 1, bigintRecursion, trail) : undefined;
      const steps = halved ?? takeStep(pair, NO_FLOOR, trail);
      if (steps) history?.push(steps);
    }
    return pair;
  }

  // The cofactors are one row of the product of all steps. Multiplying from the last step carries just that row.
  function xgcd(a: bigint, b: bigint): Bezout {
    const history: Steps[] = [];
    const end = run(a, b, new Trail(), history);
    const endsOnA = end.b === 0n;
    let [x, y] = endsOnA ? [1n, 0n] : [0n, 1n];
    for (const [p, q, r, s] of history.reverse()) [x, y] = [x * p + y * r, x * q + y * s];
    return endsOnA ? [end.a, x, -y] : [end.b, -x, y];
  }

  return {
    gcdOfWords: gcdOfShort,
    xgcdOfWords: xgcd,
    xgcd,

    inverseOfWords(a: bigint, m: bigint): bigint {
      const [g, x] = xgcd(a, m);
      return g === 1n ? (x + m) % m : 0n;
    },

    gcd(a: bigint, b: bigint): bigint {
      if (a < SHORT_LIMIT && b < SHORT_LIMIT) return gcdOfShort(a, b);
      const end = run(a, b, new Trail());
      return end.a + end.b;
    },

    appendQuotients(a: bigint, b: bigint, quotients: bigint[]): void {
      run(a, b, new Trail(quotients));
    },
  };
}
