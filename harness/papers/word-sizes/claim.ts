/** Measures Lehmer's "more than 90%" for Algorithm L: every measure, word, corpus and size. */
import { requireWord, type WordSize } from '../../../algorithms/arithmetic/word.ts';
import type { Corpus } from '../../../corpora/case.ts';
import { fibonacci } from '../../../corpora/fibonacci.ts';
import { pi } from '../../../corpora/pi.ts';
import { primes } from '../../../corpora/primes.ts';
import { random } from '../../../corpora/random.ts';
import { MEASURES } from '../../../reports/schema/count.ts';
import type { PapersSection } from '../../../reports/schema/papers.ts';
import type { Laboratory } from './laboratory.ts';

export type Claim = PapersSection['claim'];

export const THRESHOLD = 0.9;
export const CLAIM_CORPORA: readonly Corpus[] = [random, pi, primes, fibonacci];

/**
 * The first of the swept words that passes, narrowed by bisection against the swept word before it. Savings grow with
 * the word only on average, so another seed can move the answer by a few bits.
 */
export function smallestPassing(swept: readonly number[], passes: (digits: number) => boolean): number | undefined {
  const index = swept.findIndex(passes);
  if (index < 0) return undefined;
  let [failing, passing] = [swept[index - 1] ?? 0, swept[index] as number];
  while (passing - failing > 1) {
    const middle = (failing + passing) >> 1;
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

export function measureClaim(
  laboratory: Laboratory,
  words: readonly WordSize[],
  corpus: Corpus,
  bits: number,
): Omit<Claim, 'threshold'> {
  const where = { corpus: corpus.name, bits };
  const rows = words
    .map((word) => {
      const { wordBits, samples, saved } = laboratory.run({ rule: 'brackets', word, corpus, bits, onWords: true });
      return { word: String(word), wordBits, ...where, samples, saved };
    })
    .sort((a, b) => a.wordBits - b.wordBits);

  const smallestWords = MEASURES.map((measure) => {
    function smallestIn(radix: 2 | 10): string | null {
      const sized = (digits: number): WordSize => (radix === 2 ? digits : `${digits}d`);
      const swept = words.map((word) => requireWord('papers', word)).filter((word) => word.radix === radix);
      const found = smallestPassing(
        swept.map(({ digits }) => digits).sort((a, b) => a - b),
        (digits) => {
          const onWords = measure === 'wordOperations';
          const { saved } = laboratory.run({ rule: 'brackets', word: sized(digits), corpus, bits, onWords });
          return (saved[measure] ?? 0) > THRESHOLD;
        },
      );
      return found === undefined ? null : String(sized(found));
    }
    // Where the word holds the whole operand, nothing is long and there is no method to judge.
    const ranked = rows
      .filter(({ saved }) => saved.passes !== null)
      .flatMap(({ word, saved: { [measure]: saved } }) => (saved === null ? [] : [{ word, saved }]));
    const best = ranked.sort((a, b) => b.saved - a.saved)[0] ?? null;
    return { measure, ...where, binary: smallestIn(2), decimal: smallestIn(10), best };
  });
  return { rows, smallestWords };
}
