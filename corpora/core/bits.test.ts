import { expect, it } from 'vitest';
import { bitLength } from './bits.ts';

it('gives the length of numbers that a double would round, at every length and round each change of method', () => {
  const lengths = Array.from({ length: 130 }, (_, index) => index);
  for (const end of [1000, 1024, 2000, 16_000]) lengths.push(end - 1, end, end + 1, end + 32, end + 60);
  for (const length of lengths) {
    const power = 1n << BigInt(length);
    for (const value of [power, power + 1n, 2n * power - 1n, power + (power >> 30n), power + ((power - 1n) >> 30n)]) {
      const expected = value.toString(2).length;
      expect([bitLength(value), bitLength(-value)]).toEqual([expected, expected]);
    }
  }
  expect(bitLength(0n)).toBe(0);
});
