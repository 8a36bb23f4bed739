import { describe, expect, it } from 'vitest';
import { findWord } from '../../algorithms/arithmetic/word.ts';
import { euclid } from '../../algorithms/index.ts';
import { type Corpus, curated, fibonacci, random } from '../../corpora/index.ts';
import { sectionLines } from '../../reports/media/terminal/blocks.ts';
import { createStyle } from '../../reports/media/terminal/style.ts';
import { countSection } from '../../reports/schema/count.ts';
import { countsSection } from '../../reports/sections/counts.ts';
import { introduceAll } from '../exec/implementations.ts';
import { DEFAULT_LIMITS } from '../exec/limits.ts';
import { sourceOf } from '../targets/sources.ts';
import { parseTextbookName, type Recipe } from '../targets/textbook/names.ts';
import { type CountOptions, countOperations } from './index.ts';
import { tallyWordOperations } from './tally.ts';

function listOf(...cases: bigint[][]): Corpus {
  const all = (): { operands: bigint[] }[] => cases.map((operands) => ({ operands }));
  return { name: 'mine', description: '', sized: false, pairs: all, triples: all };
}

async function count(names: string[], options: Partial<CountOptions> = {}): ReturnType<typeof countOperations> {
  const implementations = await introduceAll(names.map(sourceOf), DEFAULT_LIMITS);
  const defaults: Omit<CountOptions, 'implementations'> = {
    word: findWord(32),
    limits: DEFAULT_LIMITS,
    accept: [],
    operations: ['gcd'],
    corpora: [random],
    bits: [256],
    seed: 1,
    samples: 2,
  };
  return countOperations({ ...defaults, implementations, ...options });
}

describe('countOperations', () => {
  it("counts Knuth's pair as his table shows it", async () => {
    const { results } = await count(['lehmer-4d'], { corpora: [listOf([27182818n, 10000000n])] });
    let longSteps = 0;
    for (let [u, v] = [27182818, 10000000]; u > 9999; [u, v] = [v, u % v]) longSteps++;
    const { counts, baseline, saved } = results[0] as (typeof results)[number];
    const { batches, fallbacks, quotientsPerBatch } = counts as Record<string, number>;
    expect(baseline).toMatchObject({ divisions: longSteps, passes: longSteps, operations: longSteps });
    expect(batches * quotientsPerBatch + fallbacks).toBeGreaterThanOrEqual(longSteps);
    expect(counts).toMatchObject({
      divisions: fallbacks,
      passes: batches + fallbacks,
      remainders: 2 * batches + fallbacks,
    });
    expect(saved.passes).toBe(1 - (batches + fallbacks) / longSteps);
  });

  it('gives the same counts on every back end and every run', async () => {
    const names = ['lehmer-16', 'lehmer-16@jsbi', 'lehmer-16@bn.js', 'lehmer-16@words'];
    const section = await count(names, { operations: ['xgcd'] });
    expect(new Set(section.results.map(({ counts }) => JSON.stringify(counts))).size).toBe(1);
    expect(await count(names, { operations: ['xgcd'] })).toEqual(section);
  });

  it('says what it did not count, and never writes 0 for it', async () => {
    const section = await count(['fast', 'binary', 'jacobi', 'euclid'], { bits: [20, 256, 2 ** 22] });
    expect(section.notCounted.map(({ implementation }) => implementation)).toEqual(['fast']);
    expect(section.skipped?.join()).toMatch(/jacobi: gcdMany only.*4,194,304 bits/);
    const [small, , large] = section.results;
    expect(small?.saved.divisions).toBeNull();
    expect(large?.counts).toMatchObject({ divisions: 0, wordOperations: null, batches: null });
  });

  it('leaves a declined input out of the baseline too', async () => {
    const corpora = [listOf([2n ** 90n, 3n], [3n << 40n, 2n << 40n])];
    const { results } = await count(['euclid-subtractive'], { corpora });
    expect(results).toMatchObject([{ samples: 1, declined: 1, counts: { passes: 3 }, baseline: { passes: 2 } }]);
  });

  it('refuses to count a wrong answer', () => {
    const on: typeof euclid.on = (arithmetic) => ({ ...euclid.on(arithmetic), gcd: () => arithmetic.one });
    const recipe = { ...parseTextbookName('euclid'), algorithm: { ...euclid, on } } as Recipe;
    expect(() => tallyWordOperations(recipe, { operation: 'gcd', input: [4n, 6n] })).toThrow(/wrong gcd/);
  });

  it('fits its schema and 100 columns, for every operation', async () => {
    const section = await count(['euclid-least-remainder', 'lehmer-4d', 'jacobi-permuted-lehmer', 'fast'], {
      operations: ['gcd', 'xgcd', 'modInverse', 'lcm', 'gcdMany', 'continuedFraction'],
      corpora: [fibonacci, curated],
    });
    expect(countSection.parse(section)).toEqual(section);
    const lines = sectionLines(countsSection(section, 'standard'), createStyle(false));
    expect(lines.filter((line) => line.length > 100)).toEqual([]);
    expect(lines.join('\n')).toMatch(/not counted .*fast/);
  });
});
