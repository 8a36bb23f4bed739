import { describe, expect, it } from 'vitest';
import type { Operations } from '../operations.ts';
import { createBigIntEngine } from './bigint-engine.ts';
import type { Engine } from './engine.ts';
import { faultOn } from './fixtures/certificates.ts';
import { Draws, fromQuotients, SHAPES } from './fixtures/operands.ts';
import { operationsOn } from './from-engine.ts';
import { KernelEngine } from './kernel-engine.ts';
import { THRESHOLDS, type Thresholds } from './thresholds.ts';

function refuse(): never {
  throw new Error('the kernel fell back, so it was not tested');
}

const NO_FALLBACK: Engine = {
  gcdOfWords: refuse,
  xgcdOfWords: refuse,
  inverseOfWords: refuse,
  gcd: refuse,
  xgcd: refuse,
  appendQuotients: refuse,
};

const ENGINES: Record<string, (thresholds: Thresholds) => Operations> = {
  'with the kernel': (thresholds) => operationsOn(new KernelEngine(thresholds, NO_FALLBACK)),
  'without the kernel': (thresholds) => operationsOn(createBigIntEngine(thresholds)),
};

/** The least that each may be, so that short operands recurse deeply and take every path. */
const LOWEST: Thresholds = {
  words: 64,
  gcd: 384,
  euclid: 384,
  recursion: 384,
  fourier: 32,
  hostDivision: 32,
  bigintEuclid: 128,
  bigintRecursion: 128,
};

/** A threshold counts whole limbs in the kernel, and bits outside it. */
const OFFSETS = [-33, -32, -31, -1, 0, 1];

describe.each(Object.entries(ENGINES))('%s', (_, withThresholds) => {
  const operations = withThresholds(THRESHOLDS);

  it.each(['words', 'gcd', 'euclid', 'bigintEuclid'] as const)('is right on operands around `%s`', (name) => {
    const draws = new Draws(3);
    for (const bits of OFFSETS.map((offset) => THRESHOLDS[name] + offset)) {
      expect(faultOn(operations, draws.number(bits), draws.number(bits)), `${bits} bits`).toBeUndefined();
      expect(faultOn(operations, draws.runs(bits), draws.runs(bits)), `${bits} bits`).toBeUndefined();
    }
  });

  // A half-GCD's length is not the operands' to choose, so the threshold is moved across the lengths that occur.
  it('is right on either side of the recursion thresholds', () => {
    const draws = new Draws(4);
    const bits = 2 * THRESHOLDS.bigintRecursion;
    for (let recursion = 1024; recursion <= 1408; recursion += 32) {
      const moved = withThresholds({ ...THRESHOLDS, euclid: 2048, bigintEuclid: 2048, recursion });
      for (const offset of [-2, 0, 2]) {
        expect(faultOn(moved, draws.number(bits + offset), draws.number(bits)), `from ${recursion}`).toBeUndefined();
      }
    }
  });

  it.each(['fourier', 'hostDivision'] as const)('is right on quotients and divisors around `%s`', (name) => {
    const draws = new Draws(5);
    for (const bits of [-65, -64, ...OFFSETS].map((offset) => THRESHOLDS[name] + offset)) {
      const [a, b] = fromQuotients([1n, 2n, draws.runs(bits), 3n, draws.number(bits), draws.runs(bits)]);
      expect(faultOn(operations, a, b), `${bits} bits`).toBeUndefined();
    }
  });

  it.each(Object.entries(SHAPES))('is right on %s, at the lowest thresholds and the real ones', (_, shape) => {
    const draws = new Draws(6);
    const lowest = withThresholds(LOWEST);
    const schoolbook = withThresholds({ ...LOWEST, words: 4096, fourier: 2 ** 20, hostDivision: 2 ** 20 });
    for (let round = 0; round < 12; round++) {
      const [a, b] = shape(draws, 300 + draws.below(3000));
      expect(faultOn(lowest, a, b) ?? faultOn(schoolbook, b, a), `${a}, ${b}`).toBeUndefined();
    }
    expect(faultOn(operations, ...shape(draws, 24_000))).toBeUndefined();
  });
});

describe('the Fourier transform', () => {
  const operations = operationsOn(new KernelEngine(THRESHOLDS, NO_FALLBACK));

  it('is right through many levels of recursion', () => {
    const draws = new Draws(7);
    expect(faultOn(operations, draws.number(300_000), draws.number(300_000))).toBeUndefined();
  });

  // The cofactors multiply one quotient by the next. Digits of 100…0 are the largest, and so are their rounding errors.
  it.each([
    [20, 1200],
    [19, 4800],
    [18, 18_000],
    [17, 34_000],
    [16, 130_000],
  ])('rounds correctly on the largest digits of %i bits', (width, bits) => {
    const quotient = BigInt(`0b${`0${'1'.repeat(width - 1)}`.repeat(bits / width)}`) + 1n;
    const [a, b] = fromQuotients([1n, quotient, quotient, 2n]);
    const [g, x, y] = operations.xgcd(a, b);
    expect(g === 1n && a * x + b * y === 1n).toBe(true);
  });
});
