import { bitLength } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import type { Random } from '../core/random.ts';
import { defineCorpus } from '../define/corpus.ts';

/** F(n) and F(n + 1), by doubling. */
function neighbours(n: number): [bigint, bigint] {
  if (n === 0) return [0n, 1n];
  const [f, g] = neighbours(n >> 1);
  const [even, odd] = [f * (2n * g - f), f * f + g * g];
  return n % 2 === 0 ? [even, odd] : [odd, even + odd];
}

/** F(n), with F(0) = 0 and F(1) = 1. */
export function fibonacciNumber(n: number): bigint {
  if (!Number.isSafeInteger(n) || n < 0) throw new RangeError(`fibonacciNumber: n must be 0 or more, not ${n}`);
  return neighbours(n)[0];
}

/** The largest n with F(n) < 2^bits. log₂ F(n) = 0.69424·n − 1.161, so the estimate is never too low. */
function topIndex(bits: number): number {
  let n = Math.floor((bits + 1.161) / 0.6942419136) + 1;
  while (bitLength(fibonacciNumber(n)) > bits) n--;
  return n;
}

const CONSECUTIVE = 8;

function* consecutive(top: number, count: number): Generator<Case> {
  for (let n = top; n > Math.max(top - CONSECUTIVE, count - 2); n--) {
    const [previous, last] = neighbours(n - 1);
    yield { operands: [last, previous, last - previous].slice(0, count), gcd: 1n };
  }
}

/** Found by trial, so that no expected value rests on Euclid's algorithm. */
function largestCommonIndex(indices: readonly number[]): number {
  let divisor = Math.min(...indices);
  while (indices.some((index) => index % divisor !== 0)) divisor--;
  return divisor;
}

/** gcd(F(m), F(n)) = F(gcd(m, n)). */
function* fibonacciCases(bits: number, random: Random, count: number): Generator<Case> {
  const top = topIndex(bits);
  yield* consecutive(top, count);
  for (;;) {
    const step = random.spread(1, Math.max(1, top >> 2));
    const most = Math.floor(top / step);
    const indices = Array.from({ length: count }, (_, i) => step * (i ? random.between((most + 1) >> 1, most) : most));
    yield { operands: indices.map(fibonacciNumber), gcd: fibonacciNumber(largestCommonIndex(indices)) };
  }
}

export const fibonacci = defineCorpus({
  name: 'fibonacci',
  description: "consecutive Fibonacci numbers (Euclid's worst case), then F(m), F(n) with gcd F(gcd(m, n))",
  alike: CONSECUTIVE,
  mixed: { count: 200 },
  plain: true,
  ladder: { budget: 'full-length', isWorstCase: true },
  pairs: (bits, random) => fibonacciCases(bits, random, 2),
  triples: (bits, random) => fibonacciCases(bits, random, 3),
});
