import { describe, expect, it } from 'vitest';
import { abs, draws, referenceGcd, referenceQuotients } from '../fixtures/operands.ts';
import {
  bestApproximation,
  type Congruence,
  certifiedQuotients,
  chineseRemainder,
  convergent,
  convergents,
  type Fraction,
  intermediateConvergents,
  roundingInterval,
  solveLinear,
} from '../index.ts';

const range = (from: number, to: number): bigint[] => Array.from({ length: to - from + 1 }, (_, i) => BigInt(from + i));

/** From the last quotient back, which shares nothing with the forward recurrence. */
function evaluate(quotients: readonly bigint[]): Fraction {
  return quotients.reduceRight(([p, q]: Fraction, quotient): Fraction => [quotient * p + q, p], [1n, 0n]);
}

describe('certifiedQuotients', () => {
  it('gives what every point of the interval shares, and no more', () => {
    const random = draws(1);
    for (let i = 0; i < 200; i++) {
      const [digits, places] = [random.signed(60), random.below(16)];
      const certified = certifiedQuotients(...roundingInterval(digits, places));
      const expansions = range(-8, 8).map((k) => referenceQuotients(16n * digits + k, 16n * 10n ** BigInt(places)));
      expect(expansions.every((quotients) => certified.every((q, at) => quotients[at] === q))).toBe(true);
      expect(new Set(expansions.map((quotients) => quotients[certified.length])).size).toBeGreaterThan(1);
    }
  });

  it('gives the whole expansion of a point, and names a bad argument', () => {
    expect(certifiedQuotients([355n, 113n], [710n, 226n])).toEqual([3n, 7n, 16n]);
    expect(() => certifiedQuotients([1n, 0n], [1n, 1n])).toThrow(/denominator of lower must be at least 1/);
    expect(() => certifiedQuotients([1n, 1n], 0.5 as never)).toThrow(TypeError);
    expect(() => roundingInterval(1n, -1)).toThrow(RangeError);
  });
});

describe('convergents', () => {
  const random = draws(2);
  const quotients = [-4n, ...range(1, 150).map(() => random.shaped(8) + 1n)];

  it('agree with evaluating from the back, in turn and by batches', () => {
    const expected = quotients.map((_, n) => evaluate(quotients.slice(0, n + 1)));
    expect([...convergents(quotients)]).toEqual(expected);
    expect(quotients.map((_, n) => convergent(quotients, n))).toEqual(expected);
  });

  it('have between them the expansions with a smaller last quotient', () => {
    for (const n of [1, 2, 40, 150]) {
      const expected = range(1, Number(quotients[n]) - 1).map((j) => evaluate([...quotients.slice(0, n), j]));
      expect([...intermediateConvergents(quotients, n)]).toEqual(expected);
    }
  });

  it('refuse bad input at once, not when iterated', () => {
    expect(() => convergents([1n, 0n])).toThrow(/quotients\[1\] must be at least 1/);
    expect(() => convergent([1n, 2n], 2)).toThrow(RangeError);
    expect(() => intermediateConvergents([1n, 2n], 0)).toThrow(RangeError);
  });
});

it('bestApproximation agrees with trying every denominator', () => {
  const random = draws(3);
  for (let i = 0; i < 1500; i++) {
    const [p, q] = [random.signed(i % 2 === 0 ? 5 : 30), random.bits(i % 2 === 0 ? 5 : 30) + 1n];
    const bound = 1 + random.below(i % 3 === 0 ? 4 : 60);
    const candidates = range(1, bound).flatMap((k) => [-1n, 0n, 1n].map((up): Fraction => [(p * k) / q + up, k]));
    const best = candidates.reduce(([A, B], [h, k]) =>
      abs(p * k - q * h) * B < abs(p * B - q * A) * k ? [h, k] : [A, B],
    );
    expect(bestApproximation([p, q], BigInt(bound))).toEqual(best);
  }
});

it('solveLinear describes exactly the solutions that a search finds', () => {
  const box = range(-7, 7).flatMap((x) => range(-7, 7).map((y) => [x, y] as const));
  for (const [a, b] of box) {
    for (const c of [-6n, 0n, 1n, 4n]) {
      const found = solveLinear(a, b, c);
      const describes = (x: bigint, y: bigint): boolean =>
        found.kind === 'line' ? (x - found.x) * found.dy === (y - found.y) * found.dx : found.kind === 'all';
      expect(box.every(([x, y]) => describes(x, y) === (a * x + b * y === c))).toBe(true);
      if (found.kind === 'line') expect([a * found.x + b * found.y, referenceGcd(found.dx, found.dy)]).toEqual([c, 1n]);
    }
  }
});

it('chineseRemainder agrees with a search, whether or not the moduli are coprime', () => {
  const random = draws(4);
  for (let i = 0; i < 400; i++) {
    const system = Array.from({ length: random.below(4) }, (): Congruence => [random.signed(8), random.bits(3) + 1n]);
    const period = system.reduce((l, [, m]) => (l * m) / referenceGcd(l, m), 1n);
    const least = range(0, Number(period) - 1).find((k) => system.every(([r, m]) => (k - r) % m === 0n));
    expect(chineseRemainder(system)).toEqual(least === undefined ? null : [least, period]);
  }
  expect(() => chineseRemainder([[1n, 0n]])).toThrow(/modulus of congruences\[0\] must be at least 1/);
});
