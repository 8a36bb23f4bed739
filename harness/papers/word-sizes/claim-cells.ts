/** The cells of the claim for one corpus and size: what each word saves, and the smallest word that saves enough. */
import { requireWord, type WordSize } from '../../../algorithms/arithmetic/word.ts';
import type { Corpus } from '../../../corpora/core/case.ts';
import { fibonacci } from '../../../corpora/generators/fibonacci.ts';
import { ALL_MEASURES, type AnyMeasure } from '../../../reports/schema/count.ts';
import type { PapersSection, SmallestWord } from '../../../reports/schema/papers.ts';
import { sampleAtSize } from '../../count/inputs.ts';
import type { PapersProfile } from '../profiles.ts';
import { LehmerCounts } from './lehmer-counts.ts';
import { theoryOf } from './theory.ts';

export type Claim = PapersSection['claim'];
export type Cells = Omit<Claim, 'threshold'>;

export const THRESHOLD = 0.9;

/**
 * The first of the swept words whose margin is positive, narrowed against the swept word before it. Each try costs a
 * run on every input, so it is aimed by interpolation.
 */
export function smallestPassing(swept: readonly number[], margin: (digits: number) => number): number | undefined {
  const index = swept.findIndex((digits) => margin(digits) > 0);
  if (index < 0) return undefined;
  let [failing, passing] = [swept[index - 1] ?? 0, swept[index] as number];
  while (passing - failing > 1) {
    const share = failing > 0 ? margin(failing) / (margin(failing) - margin(passing)) : 0;
    const aim = Math.round(failing + (passing - failing) * (share || 0.5));
    const next = Math.min(passing - 1, Math.max(failing + 1, aim));
    if (margin(next) > 0) passing = next;
    else failing = next;
  }
  return passing;
}

/** By Euclid's work over Lehmer's, which grows almost in a straight line with the word. */
const marginOf = (saved: number): number => 1 / (1 - saved) - 1 / (1 - THRESHOLD);

/** The smallest word whose saving passes, and the smallest whose interval reaches and clears the threshold. */
function smallestIn(
  radix: 2 | 10,
  words: readonly WordSize[],
  measure: AnyMeasure,
  counts: LehmerCounts,
): [word: string | null, interval: [string | null, string | null]] {
  const sized = (digits: number): WordSize => (radix === 2 ? digits : `${digits}d`);
  const swept = words
    .map((word) => requireWord('papers', word))
    .flatMap((word) => (word.radix === radix ? word.digits : []))
    .sort((a, b) => a - b);
  function by(end?: 0 | 1): number {
    const found = smallestPassing(swept, (digits) => {
      const { saved, ci95 } = counts.count(sized(digits), { onWords: measure === 'wordOperations' });
      return marginOf((end === undefined ? saved[measure] : ci95[measure]?.[end]) ?? 0);
    });
    return found ?? Number.POSITIVE_INFINITY;
  }
  const named = (digits: number): string | null => (Number.isFinite(digits) ? String(sized(digits)) : null);
  // Savings grow with the word only on average, so the three searches can come out of order.
  const word = by();
  return [named(word), [named(Math.min(word, by(1))), named(Math.max(word, by(0)))]];
}

export function measureCells(
  { words, claimSamples }: PapersProfile,
  corpus: Corpus,
  bits: number,
  seed: number,
): Cells {
  const counts = new LehmerCounts(sampleAtSize(corpus, 'gcd', bits, seed, claimSamples).inputs);
  const where = { corpus: corpus.name, bits };
  const rows = words.map((size) => {
    const { word, wordBits, samples, saved, ci95 } = counts.count(size);
    // Lévy's constant is for typical quotients, and Fibonacci's are all 1.
    const isTypical = corpus !== fibonacci && saved.passes !== null;
    return { word, wordBits, ...where, samples, saved, ci95, ...(isTypical && { theory: theoryOf(wordBits) }) };
  });
  rows.sort((a, b) => a.wordBits - b.wordBits);

  const smallestWords = ALL_MEASURES.map((measure): SmallestWord => {
    const [binary, binaryEnds] = smallestIn(2, words, measure, counts);
    const [decimal, decimalEnds] = smallestIn(10, words, measure, counts);
    // Where the word holds the whole operand, nothing is long and there is no method to judge.
    const [best = null] = rows
      .filter(({ saved }) => saved.passes !== null)
      .map(({ word, saved }) => ({ word, saved: saved[measure] as number }))
      .sort((a, b) => b.saved - a.saved);
    return { measure, ...where, binary, decimal, ci95: { binary: binaryEnds, decimal: decimalEnds }, best };
  });
  return { rows, smallestWords };
}
