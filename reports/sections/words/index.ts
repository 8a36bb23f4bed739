/** Lehmer's method by word: which is fastest at each size, and which does the least work. */
import { fewestText } from '../../answers/word.ts';
import { type Blocks, type Detail, flattened, notes, type Section, titled } from '../../blocks/block.ts';
import { groupsOf } from '../../collections.ts';
import type { WordsSection, WordTask } from '../../schema/words.ts';
import { bitsText } from '../../wording.ts';
import { wordCharts } from './charts.ts';
import { verdictsTable, wordsTable } from './tables.ts';

const KEY =
  '* the fastest word, or tied with it. Percentages beside a time or a ratio are its 95% interval. Speed-ups and savings are against classic Euclid, and ' +
  'a negative saving is more work. A long operation has an operand that exceeds the word.';

/** Said once for the sizes that have the same two words, at the largest of them. */
function differences(tasks: readonly WordTask[]): Blocks {
  const alike = groupsOf(tasks.toReversed(), ({ fastest, fewestOperations }) => [fastest, fewestOperations]);
  const texts = alike.toReversed().map(([task]) => fewestText(task)?.replace(/^A/, `At ${bitsText(task.bits)}, a`));
  return notes(...texts);
}

function seriesBlocks(tasks: readonly WordTask[], detail: Detail): Blocks {
  const verdicts = [verdictsTable(tasks), differences(tasks)];
  if (detail !== 'complete') return [tasks.map((task) => titled(wordsTable(task))), verdicts];
  return [verdicts, { kind: 'side-by-side', columns: flattened(wordCharts(tasks)) }];
}

/** `more` follows the section's own blocks. */
export function wordsSection(words: WordsSection, detail: Detail, more?: Blocks): Section {
  const tabs = groupsOf(words.tasks, ({ operation, corpus }) => [operation, corpus]).map((tasks) => ({
    keys: [tasks[0].operation, tasks[0].corpus],
    title: `${tasks[0].operation} on ${tasks[0].corpus}`,
    blocks: seriesBlocks(tasks, detail),
  }));
  return {
    id: 'words',
    label: 'Word size',
    title: 'The size of the word',
    lead:
      'Lehmer’s method guesses quotients from the leading digits of two long numbers. The word is how many digits it ' +
      'reads. A longer word finds more quotients at once, but each step on it costs more.',
    blocks: [
      { kind: 'tabs', menus: ['Operation', 'Corpus'], tabs },
      notes(tabs.length > 0 && { text: KEY, tone: 'quiet' }, ...words.notes),
      more,
    ],
  };
}
