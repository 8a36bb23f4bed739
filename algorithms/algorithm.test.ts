import { describe, expect, it } from 'vitest';
import { binary, euclid, euclidLeastRemainder, euclidSubtractive, jacobi, lehmer, lehmer32 } from './index.ts';

describe.each(Object.entries({ euclid, euclidSubtractive, euclidLeastRemainder, binary, lehmer32 }))(
  '%s',
  (_, named) => {
    it('gives the examples of the Sage worksheet and of Quae', () => {
      expect(named.xgcd(15n, 24n)).toEqual([3n, -3n, 2n]);
      expect([named.gcd(120n, 25n), named.lcm(120n, 25n), named.gcdMany([])]).toEqual([5n, 600n, 0n]);
    });

    it('names an argument that is no bigint, or is out of range', () => {
      expect(() => named.gcd(12 as never, 18n)).toThrow(new TypeError('gcd: a must be a bigint, not the number 12'));
      expect(() => named.modInverse(3n, '7' as never)).toThrow(/modInverse: m must be a bigint/);
      expect(() => named.gcdMany([1n, null as never])).toThrow(/values\[1\] must be a bigint/);
      expect(() => named.modInverse(3n, 0n)).toThrow(new RangeError('modInverse: m must be at least 1, not 0'));
      expect(() => named.continuedFraction(3n, -1n)).toThrow(/q must be at least 1/);
    });

    it('takes 20,000 steps without recursion', () => {
      let [a, b] = [1n, 1n];
      for (let i = 0; i < 20_000; i++) [a, b] = [a + b, a];
      expect(named.continuedFraction(a, b)).toHaveLength(20_000);
    });
  },
);

it('refuses a bad word or rule, and a list that is no array', () => {
  expect(() => lehmer(1025)).toThrow(/1 to 1,024 bits/);
  expect(() => lehmer('309d')).toThrow(/1d to 308d/);
  expect(() => lehmer(1.5)).toThrow(RangeError);
  expect(() => lehmer(32, 'guess' as never)).toThrow(/brackets, theorem-a, jebelean/);
  expect(() => jacobi.gcdMany(3n as never)).toThrow(TypeError);
});
