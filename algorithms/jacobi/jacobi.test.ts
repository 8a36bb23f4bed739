import { describe, expect, it } from 'vitest';
import { draws, referenceGcd } from '../fixtures/operands.ts';
import {
  type BatchEvent,
  bigintArithmetic,
  jacobi,
  jacobiLehmer,
  jacobiPermuted,
  jacobiPermutedLehmer,
  type ManyAlgorithm,
  type TrialEvent,
  type WordSize,
} from '../index.ts';

function digitsOf(algorithm: ManyAlgorithm, values: readonly bigint[]): string[] {
  const digits: string[] = [];
  const g = algorithm
    .on(bigintArithmetic, {
      step: ({ quotients }) => digits.push(quotients.join()),
      batch: ({ quotients }) => digits.push(...quotients.map((step) => step.join())),
    })
    .gcdMany(values);
  expect(g).toBe(values.reduce(referenceGcd, 0n));
  return digits;
}

describe("Johnson and Waterman's examples", () => {
  it('takes five steps plain and six permuted', () => {
    expect(digitsOf(jacobi, [1396n, 7694n, 8593n])).toHaveLength(5);
    expect(digitsOf(jacobiPermuted, [1396n, 7694n, 8593n])).toHaveLength(6);
  });

  it('follows their triangle', () => {
    const trials: TrialEvent[] = [];
    const batches: BatchEvent<bigint>[] = [];
    jacobiLehmer('4d')
      .on(bigintArithmetic, { trial: (row) => trials.push(row), batch: (batch) => batches.push(batch) })
      .gcdMany([129345n, 37713n, 197645n]);
    expect(trials[0]?.points.map(String)).toEqual(['1293,377,1977', '1298,377,1977', '1293,382,1977']);
    expect(batches[0]?.quotients.map(String)).toEqual(['0,1', '1,3', '0,1']);
    expect(trials[3]?.quotients.map(String)).toEqual(['0,1', '0,1', '0,2']);
    expect(batches[0]?.after).toEqual([16206n, 7126n, 30587n]);
  });
});

it.each([1, 6, 16, 32, 52, 53, 128, 200, '2d', '4d', '20d'] as WordSize[])(
  'gives the plain digits on a word of %s',
  (word) => {
    const random = draws(8);
    for (let i = 0; i < 36; i++) {
      const count = i % 2 === 0 ? 3 : random.below(7);
      const shared = random.bits(250);
      const draw = [() => random.bits(250), () => random.signed(250), () => shared + random.shaped(200)][i % 3];
      const values = Array.from({ length: count }, draw as () => bigint);
      expect(digitsOf(jacobiLehmer(word), values)).toEqual(digitsOf(jacobi, values));
      expect(digitsOf(jacobiPermutedLehmer(word), values)).toEqual(digitsOf(jacobiPermuted, values));
    }
  },
);

it('takes thousands of operands, and leaves their array alone', () => {
  const random = draws(9);
  const values = Object.freeze(Array.from({ length: 3000 }, () => 91n * random.signed(64)));
  for (const algorithm of [jacobi, jacobiPermuted, jacobiLehmer(), jacobiPermutedLehmer()]) {
    expect(algorithm.gcdMany(values)).toBe(91n);
  }
});
