import { describe, expect, it } from 'vitest';
import { NO_INVERSE } from '../arguments.ts';
import type { Operations } from '../operations.ts';
import { faultOn } from './fixtures/certificates.ts';
import { Draws, fromQuotients, SHAPES } from './fixtures/operands.ts';
import { continuedFraction, fast, fastWithoutKernel, gcd, gcdMany, lcm, modInverse, xgcd } from './index.ts';

it('gives the examples in its documentation', () => {
  expect(gcd(-12n, 18n)).toBe(6n);
  expect(xgcd(240n, 46n)).toEqual([2n, -9n, 47n]);
  expect(modInverse(3n, 11n)).toBe(4n);
  expect(lcm(4n, -6n)).toBe(12n);
  expect(gcdMany([12n, -18n, 30n])).toBe(6n);
  expect(continuedFraction(355n, 113n)).toEqual([3n, 7n, 16n]);
});

function faultsAmong(operations: Operations, values: readonly bigint[]): string[] {
  return values.flatMap((a) =>
    values.flatMap((b) => {
      const fault = faultOn(operations, a, b);
      return fault === undefined ? [] : [`${fault} on ${a}, ${b}`];
    }),
  );
}

describe.each(Object.entries({ fast, fastWithoutKernel }))('%s', (_, operations) => {
  it('is right on every small pair', () => {
    const values = Array.from({ length: 49 }, (_, i) => BigInt(i - 24));
    expect(faultsAmong(operations, values)).toEqual([]);
  });

  it('is right next to the powers of two where a representation ends', () => {
    const powers = [0n, 16n, 31n, 32n, 33n, 53n, 63n, 64n, 65n, 80n, 96n, 127n, 128n].map((exponent) => 1n << exponent);
    const values = powers.flatMap((power) => [power - 1n, power, power + 1n, -power, 3n * power]);
    expect(faultsAmong(operations, values)).toEqual([]);
  });

  it('is right on every shape, with sizes and signs mixed', () => {
    const draws = new Draws(1);
    for (let round = 0; round < 60; round++) {
      for (const [name, shape] of Object.entries(SHAPES)) {
        const bits = 1 + draws.below(draws.pick([70, 200, 600, 2500]));
        const [a, b] = shape(draws, bits).map((n) => n * draws.pick([1n, -1n])) as [bigint, bigint];
        expect(faultOn(operations, a, b) ?? faultOn(operations, b, a), `${name}: ${a}, ${b}`).toBeUndefined();
      }
    }
  });

  it('is right on two words with a gcd of about one, where the steps in registers end or give up', () => {
    const draws = new Draws(16);
    for (let round = 0; round < 400; round++) {
      const g = draws.runs(56 + draws.below(12));
      const [a, b] = [g * draws.number(1 + draws.below(64)), g * draws.number(1 + draws.below(64))];
      expect(faultOn(operations, a, b), `${a}, ${b}`).toBeUndefined();
    }
  });

  it('recovers a long continued fraction with huge terms in it', () => {
    const draws = new Draws(2);
    const quotients = Array.from({ length: 20_000 }, (_, i) => draws.number(i % 5000 === 77 ? 9000 : draws.below(4)));
    quotients.push(2n);
    const [p, q] = fromQuotients(quotients);
    const found = operations.continuedFraction(7n * p, 7n * q);
    expect(found.length).toBe(quotients.length);
    expect(found.findIndex((term, i) => term !== quotients[i])).toBe(-1);
  });

  it('finds the lcm', () => {
    const g = 3n ** 700n;
    expect([operations.lcm(0n, 5n), operations.lcm(-5n, 0n), operations.lcm(-3n, -5n)]).toEqual([0n, 0n, 15n]);
    expect(operations.lcm(-g << 900n, g * 5n ** 400n)).toBe((g << 900n) * 5n ** 400n);
  });

  it('finds the gcd of many, and leaves them as they were', () => {
    const g = 7n ** 500n;
    expect([[], [0n, 0n], [-4n], [0n, -6n, 10n, 15n]].map(operations.gcdMany)).toEqual([0n, 0n, 4n, 1n]);
    expect(operations.gcdMany(Object.freeze([g * 6n ** 300n, 0n, -g * 10n ** 200n, g * 15n ** 250n]))).toBe(g);
  });

  it('refuses bad arguments by name', () => {
    const number = 6 as unknown as bigint;
    for (const name of ['gcd', 'xgcd', 'lcm', 'modInverse', 'continuedFraction'] as const) {
      expect(() => operations[name](number, 1n)).toThrow(TypeError);
      expect(() => operations[name](1n, number)).toThrow(`${name}: `);
    }
    expect(() => operations.gcdMany([1n, number])).toThrow('gcdMany: values[1] must be a bigint');
    expect(() => operations.modInverse(1n, 0n)).toThrow(RangeError);
    expect(() => operations.continuedFraction(1n, -1n)).toThrow(RangeError);
    expect(() => operations.modInverse(6n, 9n)).toThrow(new RangeError(NO_INVERSE));
  });
});
