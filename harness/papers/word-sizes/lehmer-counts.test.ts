import fc from 'fast-check';
import { expect, it } from 'vitest';
import { requireWord } from '../../../algorithms/arithmetic/word.ts';
import { wordArithmetic } from '../../../algorithms/arithmetic/words/word-arithmetic.ts';
import { LEHMER_RULES } from '../../../algorithms/lehmer/simulation.ts';
import { Random } from '../../../corpora/core/random.ts';
import { fibonacci } from '../../../corpora/generators/fibonacci.ts';
import { pi } from '../../../corpora/generators/pi.ts';
import { random } from '../../../corpora/generators/random.ts';
import { ALL_MEASURES } from '../../../reports/schema/count.ts';
import { EuclidComparison } from '../../count/comparison.ts';
import { parseTextbookName } from '../../targets/textbook/names.ts';
import { operandsOf } from '../observe.ts';
import { LehmerCounts, lehmerName } from './lehmer-counts.ts';
import { savingOf } from './saving.ts';
import { WordPrices } from './word-prices.ts';

it.each([1, 2, 4, 32, 64, '1d', '4d'])('prices what the machine with a word of %s executes', (size) => {
  const word = requireWord('test', size);
  const limb = fc.oneof(fc.constantFrom(0n, 1n, word.base / 2n, word.base - 1n), fc.bigInt(0n, word.base - 1n));
  const integer = fc.array(limb, { maxLength: 6 }).map((limbs) => limbs.reduce((sum, x) => sum * word.base + x, 0n));
  const prices = new WordPrices(word);
  function executed(operation, a, b) {
    const machine = wordArithmetic(size);
    machine[operation](machine.from(a), machine.from(b));
    return machine.executed.multiplications + machine.executed.divisions;
  }
  fc.assert(
    fc.property(integer, integer, (a, b) => {
      expect(prices.product(a, -b)).toBe(executed('multiply', a, -b));
      if (b > 0n) expect(prices.division(a, b, a / b)).toBe(executed('divide', a, b));
    }),
    { seed: 1, numRuns: 400 },
  );
});

it.each(LEHMER_RULES)('has the figures of gcdlab count under the rule %s', (rule) => {
  const inputs = [random, pi, fibonacci].flatMap((corpus) => operandsOf(corpus.pairs(300, 1), 2));
  const lehmer = new LehmerCounts(inputs);
  for (const word of [4, 32, 64, 256, 512, '2d', '20d']) {
    const recipe = parseTextbookName(lehmerName(rule, word));
    const { counts, saved } = new EuclidComparison('gcd', ALL_MEASURES).compare(recipe, inputs, { onWords: true });
    const { quotientsPerBatch, fallbackRate } = counts;
    expect(lehmer.count(word, { rule })).toMatchObject({ quotientsPerBatch, fallbackRate, saved });
  }
});

it('has intervals that hold the true saving 95 times in 100', () => {
  const source = new Random(1, 'coverage');
  const pair = () => {
    const theirs = source.between(50, 150);
    return [theirs / 10 + source.between(-4, 4), theirs];
  };
  const intervals = Array.from({ length: 1000 }, () => savingOf(Array.from({ length: 30 }, pair)).interval);
  expect(Math.abs(intervals.filter(([low, high]) => low < 0.9 && 0.9 < high).length - 950)).toBeLessThan(20);
  expect([savingOf([[1, 4]]), savingOf([[1, 0]])]).toEqual([{ value: 0.75, interval: null }, undefined]);
});
