/** Euclid's algorithm as a builder's tool. It only shapes operands: no expected answer comes from here. */
import { abs } from '../core/bits.ts';

export const modulo = (value: bigint, m: bigint): bigint => ((value % m) + m) % m;

export function commonDivisor(a: bigint, b: bigint): bigint {
  let [u, v] = [abs(a), abs(b)];
  while (v !== 0n) {
    const rest = u % v;
    u = v;
    v = rest;
  }
  return u;
}

/** For a, b ≥ 0. */
export function quotientsOf(a: bigint, b: bigint): bigint[] {
  const quotients: bigint[] = [];
  for (let u = a, v = b; v !== 0n; ) {
    const q = u / v;
    const rest = u - q * v;
    quotients.push(q);
    u = v;
    v = rest;
  }
  return quotients;
}

/** In [0, m), for m ≥ 1; undefined where there is none. */
export function inverseOf(a: bigint, m: bigint): bigint | undefined {
  let [u, v, x, y] = [m, modulo(a, m), 0n, 1n];
  while (v !== 0n) {
    const q = u / v;
    const rest = u - q * v;
    const next = x - q * y;
    u = v;
    v = rest;
    x = y;
    y = next;
  }
  return u === 1n ? modulo(x, m) : undefined;
}

export const product = (factors: readonly bigint[]): bigint => factors.reduce((all, factor) => all * factor, 1n);

export function primesBelow(bound: number): bigint[] {
  const composite = new Uint8Array(bound);
  const primes: bigint[] = [];
  for (let n = 2; n < bound; n++) {
    if (composite[n]) continue;
    primes.push(BigInt(n));
    for (let multiple = n * n; multiple < bound; multiple += n) composite[multiple] = 1;
  }
  return primes;
}

/** The whole numbers from `low` to `high`. */
export const range = (low: number, high: number): number[] =>
  Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index);
