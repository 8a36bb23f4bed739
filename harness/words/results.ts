/** From the times of one task to what a report holds, with each word counted on the inputs that it was timed on. */
import { ALL_MEASURES } from '../../reports/schema/count.ts';
import type { WordRow, WordTask } from '../../reports/schema/words.ts';
import { fewestOperationsOf } from '../../reports/summaries/words.ts';
import { wordBitsOf } from '../../reports/wording.ts';
import type { Entry } from '../bench/experiment.ts';
import { resultsOf } from '../bench/results.ts';
import { estimate, estimateRatio } from '../bench/statistics.ts';
import type { Task } from '../bench/task.ts';
import { EuclidComparison } from '../count/comparison.ts';
import { parseTextbookName, type Recipe } from '../targets/textbook/names.ts';

/** The operands that are counted, in all: many short ones, or one long one. */
const COUNTED_BITS = 8192;

const isTimed = ({ times }: Entry): boolean => times.length >= 2;

function timeOf(entry: Entry): WordRow['time'] {
  if (!isTimed(entry)) return undefined;
  const { value, interval } = estimate(entry.times);
  return { nsPerOp: value, ci95: interval, processes: entry.times.length };
}

/** Euclid comes first in `entries`. */
export function concludeTask({ operation, corpus, bits, inputs }: Task, entries: readonly Entry[]): WordTask {
  const [euclid, ...words] = entries as [Entry, ...Entry[]];
  const { results } = resultsOf(words);
  const comparison = new EuclidComparison(operation, ALL_MEASURES);
  const counted = inputs.slice(0, Math.ceil(COUNTED_BITS / bits));
  const recipeOf = (name: string): Recipe => parseTextbookName(name) as Recipe;
  const wordOf = (name: string): string => String(recipeOf(name).word.size);

  const rows = words.map((entry): WordRow => {
    const { name } = entry.implementation;
    const word = { word: wordOf(name), wordBits: wordBitsOf(wordOf(name)) };
    const result = results.find(({ implementation }) => implementation === name);
    // What was too slow to time would hold up this process, where no timeout can end it.
    if (!result) return word;
    const { counts, saved } = comparison.compare(recipeOf(name), counted, { onWords: false });
    const speedup = isTimed(euclid) ? estimateRatio(euclid.times, entry.times) : undefined;
    return {
      ...word,
      samples: counted.length,
      counts,
      saved,
      time: timeOf(entry),
      speedup: speedup && { value: speedup.value, ci95: speedup.interval },
      ratioToFastest: { value: result.ratioToFastest, ci95: result.ratioCi95 },
    };
  });
  rows.sort((a, b) => a.wordBits - b.wordBits);
  // Each word is held against the fastest by itself: one that is clearly slower may lie between it and a noisier one.
  const [fastest = null, ...tied] = results
    .filter(({ ratioCi95: [low] }) => low <= 1)
    .map(({ implementation }) => wordOf(implementation));
  const fewestOperations = fewestOperationsOf(rows);
  return { operation, corpus, bits, euclid: timeOf(euclid), rows, fastest, tied, fewestOperations };
}
