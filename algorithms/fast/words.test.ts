import { expect, it } from 'vitest';
import { Draws } from './fixtures/operands.ts';
import { storeWords, wordCount } from './words.ts';

it('counts the words on both sides of each boundary, within the ladder and beyond it', () => {
  expect(wordCount(0n)).toBe(1);
  for (let count = 1; count <= 70; count++) {
    const limit = 1n << BigInt(64 * count);
    expect([wordCount(limit - 1n), wordCount(limit)]).toEqual([count, count + 1]);
  }
});

it('stores every word, with zeros above a short number, and nothing beside them', () => {
  const draws = new Draws(15);
  for (let count = 1; count <= 70; count++) {
    const n = draws.runs(count % 2 ? 64 * count : 20 * count);
    const words = new BigUint64Array(count + 2).fill(7n);
    storeWords(words, 1, n, count);
    const expected = Array.from({ length: count }, (_, i) => BigInt.asUintN(64, n >> BigInt(64 * i)));
    expect([...words]).toEqual([7n, ...expected, 7n]);
  }
});
