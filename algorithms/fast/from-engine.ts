// The six operations on top of an engine: argument checks, signs, and the cases that one BigInt division settles.
import { NO_INVERSE, requireBigInt, requireBigInts, requirePositive } from '../arguments.ts';
import type { Operations } from '../operations.ts';
import { type Bezout, DOUBLE_WORD_LIMIT, type Engine, WORD_LIMIT } from './engine.ts';

function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** Dividing first keeps the long operand out of the engine. */
function dwarfs(a: bigint, b: bigint): boolean {
  return a > b << 16n;
}

/**
 * For operands that agree in their lowest bits, which is where the kernel would look for small multiples of a huge
 * gcd. Euclid ends on those within these steps.
 */
function gcdAfterPlainSteps(engine: Engine, a: bigint, b: bigint): bigint {
  let [u, v] = [a, b];
  for (let step = 0; step < 10; step++) {
    const remainder = u % v;
    if (remainder === 0n) return v;
    u = v;
    v = remainder;
  }
  return engine.gcd(u, v);
}

function gcdOf(engine: Engine, a: bigint, b: bigint): bigint {
  if (a < WORD_LIMIT && b < WORD_LIMIT) return engine.gcdOfWords(a, b);
  // The tests below would take as long as the gcd.
  if (a < DOUBLE_WORD_LIMIT && b < DOUBLE_WORD_LIMIT) return engine.gcd(a, b);
  if (a === b) return a;
  const isInOrder = a > b;
  const larger = isInOrder ? a : b;
  const smaller = isInOrder ? b : a;
  if (smaller === 0n) return larger;
  // Far apart or nearly equal, the pair loses much in one step.
  const sliver = larger >> 16n;
  if (sliver > smaller) {
    const remainder = larger % smaller;
    return remainder === 0n ? smaller : engine.gcd(smaller, remainder);
  }
  const gap = larger - smaller;
  if (gap < sliver) {
    const remainder = smaller % gap;
    return remainder === 0n ? gap : engine.gcd(gap, remainder);
  }
  return BigInt.asUintN(21, gap) === 0n ? gcdAfterPlainSteps(engine, smaller, gap) : engine.gcd(larger, smaller);
}

/** For a ≥ 0 and b > 0. */
function xgcdOf(engine: Engine, a: bigint, b: bigint, needsY: boolean): Bezout {
  if (a < WORD_LIMIT && b < WORD_LIMIT) return engine.xgcdOfWords(a, b);
  if (a === 0n || a === b) return [b, 0n, 1n];
  if (a > b && dwarfs(a, b)) {
    if (!needsY) return xgcdOf(engine, a % b, b, false);
    const q = a / b;
    const [g, x, y] = xgcdOf(engine, a - q * b, b, true);
    return [g, x, y - q * x];
  }
  if (b > a && dwarfs(b, a)) {
    const q = b / a;
    const [g, y, x] = engine.xgcd(b - q * a, a, true);
    return [g, x - q * y, y];
  }
  return engine.xgcd(a, b, needsY);
}

export function operationsOn(engine: Engine): Operations {
  return {
    gcd(a: bigint, b: bigint): bigint {
      requireBigInt('gcd', 'a', a);
      requireBigInt('gcd', 'b', b);
      return gcdOf(engine, abs(a), abs(b));
    },

    xgcd(a: bigint, b: bigint): Bezout {
      requireBigInt('xgcd', 'a', a);
      requireBigInt('xgcd', 'b', b);
      if (b === 0n) return a < 0n ? [-a, -1n, 0n] : [a, a === 0n ? 0n : 1n, 0n];
      const result = xgcdOf(engine, abs(a), abs(b), true);
      if (a < 0n) result[1] = -result[1];
      if (b < 0n) result[2] = -result[2];
      return result;
    },

    modInverse(a: bigint, m: bigint): bigint {
      requireBigInt('modInverse', 'a', a);
      requirePositive('modInverse', 'm', m);
      if (m < WORD_LIMIT && a < WORD_LIMIT && a >= 0n) {
        const inverse = engine.inverseOfWords(a, m);
        if (inverse === 0n && m !== 1n) throw new RangeError(NO_INVERSE);
        return inverse;
      }
      const result = xgcdOf(engine, abs(a), m, false);
      if (result[0] !== 1n) throw new RangeError(NO_INVERSE);
      const x = a < 0n ? -result[1] : result[1];
      return x < 0n ? x + m : x;
    },

    lcm(a: bigint, b: bigint): bigint {
      requireBigInt('lcm', 'a', a);
      requireBigInt('lcm', 'b', b);
      if (a === 0n || b === 0n) return 0n;
      const x = abs(a);
      const y = abs(b);
      const g = gcdOf(engine, x, y);
      if (g === 1n) return x * y;
      return x < y ? (x / g) * y : (y / g) * x;
    },

    gcdMany(values: readonly bigint[]): bigint {
      requireBigInts('gcdMany', 'values', values);
      // Starting from the smallest keeps every gcd short. After the first few, the running gcd nearly always divides
      // the next value, which one division shows.
      let g = 0n;
      for (const value of values) if (value !== 0n && (g === 0n || abs(value) < g)) g = abs(value);
      if (g === 0n) return 0n;
      for (const value of values) {
        if (g === 1n) break;
        const remainder = value % g;
        if (remainder !== 0n) g = gcdOf(engine, g, abs(remainder));
      }
      return g;
    },

    continuedFraction(p: bigint, q: bigint): bigint[] {
      requireBigInt('continuedFraction', 'p', p);
      requirePositive('continuedFraction', 'q', q);
      const truncated = p / q;
      const rest = p - truncated * q;
      const quotients = [rest < 0n ? truncated - 1n : truncated];
      if (rest !== 0n) engine.appendQuotients(q, rest < 0n ? rest + q : rest, quotients);
      return quotients;
    },
  };
}
