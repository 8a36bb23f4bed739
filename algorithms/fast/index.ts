import { NO_INVERSE, requireBigInt, requireBigInts, requirePositive } from '../arguments.ts';
import type { Operations } from '../operations.ts';

const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export function gcd(a: bigint, b: bigint): bigint {
  requireBigInt('gcd', 'a', a);
  requireBigInt('gcd', 'b', b);
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function xgcd(a: bigint, b: bigint): [g: bigint, x: bigint, y: bigint] {
  requireBigInt('xgcd', 'a', a);
  requireBigInt('xgcd', 'b', b);
  if (b === 0n) return [abs(a), a === 0n ? 0n : a / abs(a), 0n];
  let [g, r, x, next] = [abs(a), abs(b), 1n, 0n];
  while (r !== 0n) {
    const q = g / r;
    [g, r, x, next] = [r, g - q * r, next, x - q * next];
  }
  const period = abs(b) / g;
  x = ((x % period) + period) % period;
  if (2n * x > period) x -= period;
  if (a < 0n) x = -x;
  return [g, x, (g - a * x) / b];
}

export function modInverse(a: bigint, m: bigint): bigint {
  requireBigInt('modInverse', 'a', a);
  requirePositive('modInverse', 'm', m);
  const [g, x] = xgcd(a, m);
  if (g !== 1n) throw new RangeError(NO_INVERSE);
  return x < 0n ? x + m : x;
}

export function lcm(a: bigint, b: bigint): bigint {
  requireBigInt('lcm', 'a', a);
  requireBigInt('lcm', 'b', b);
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

export function gcdMany(values: readonly bigint[]): bigint {
  requireBigInts('gcdMany', 'values', values);
  return values.reduce((g, value) => gcd(g, value), 0n);
}

export function continuedFraction(p: bigint, q: bigint): bigint[] {
  requireBigInt('continuedFraction', 'p', p);
  requirePositive('continuedFraction', 'q', q);
  const quotients: bigint[] = [];
  while (q !== 0n) {
    const whole = p / q - (p % q < 0n ? 1n : 0n);
    quotients.push(whole);
    [p, q] = [q, p - whole * q];
  }
  return quotients;
}

export const fast: Operations = { gcd, xgcd, modInverse, lcm, gcdMany, continuedFraction };
export const fastWithoutKernel: Operations = fast;
