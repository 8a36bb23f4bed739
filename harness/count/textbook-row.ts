/** One row of a textbook algorithm, which is counted in this process through its back end. */
import type { CountResult } from '../../reports/schema/count.ts';
import { grouped } from '../../reports/text.ts';
import type { Textbook } from '../targets/textbook/index.ts';
import { largestSizeOnWords } from './budget.ts';
import type { Group } from './groups.ts';

/** Undefined when it declines all that is offered. */
export function textbookRow(
  textbook: Textbook,
  { operation, corpus, bits, inputs: all, comparison }: Group,
  offered: readonly (readonly bigint[])[],
  skipped: Set<string>,
): CountResult | undefined {
  const { name: implementation, recipe, arithmetic: backend } = textbook;
  const inputs = offered.filter((input) => textbook.accepts(operation, input));
  if (inputs.length === 0) return undefined;
  // The measure leaves out subtractions and shifts, and would credit algorithms made of them with doing nothing.
  const applies = recipe.family !== 'subtraction';
  const largest = largestSizeOnWords(recipe.limb);
  if (applies && bits > largest) {
    skipped.add(
      `wordOperations for the word ${recipe.limb.size} above ${grouped(largest)} bits: too slow to simulate.`,
    );
  }
  return {
    implementation,
    operation,
    corpus: corpus.name,
    bits,
    word: String(recipe.word.size),
    samples: inputs.length,
    declined: all.length - inputs.length,
    ...comparison.compare(recipe, inputs, { onWords: applies && bits <= largest, backend }),
  };
}
