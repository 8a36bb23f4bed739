/** Which word to use. Only times name a word: the one with the least work is often several times slower. */
import { distinct } from '../collections.ts';
import type { WordsSection, WordTask } from '../schema/words.ts';
import { leadersOf, mainTasks, rowOf } from '../summaries/words.ts';
import { grouped, ratio } from '../text.ts';
import { listText, shortName, wordText } from '../wording.ts';
import type { Reply } from './reply.ts';

/** The longest word whose arithmetic is exact on a JavaScript number. */
const NUMBER_BITS = 53;

const numbersText = ({ bits }: WordTask): string => `${grouped(bits)}-bit numbers`;

/** One sentence on the word with the fewest long operations, and on why it is not the fastest. */
export function fewestText(task: WordTask): string | undefined {
  const [fewest, fastest] = [rowOf(task, task.fewestOperations), rowOf(task, task.fastest)];
  if (!fewest) return undefined;
  const fact = `A word of ${wordText(fewest.word)} needs the fewest long operations`;
  if (!fastest || !fewest.ratioToFastest) return `${fact}, which says little about its speed.`;
  if (fewest === fastest) return `${fact} too.`;
  if (task.tied.includes(fewest.word)) return `${fact}, and these times cannot tell it from the fastest.`;
  const why =
    fewest.wordBits > NUMBER_BITS && fastest.wordBits <= NUMBER_BITS
      ? `above ${NUMBER_BITS} bits the word no longer fits a JavaScript number, so each step on it is slow`
      : 'the count leaves out the work on the word itself';
  return `${fact}, but takes ${ratio(fewest.ratioToFastest.value)} the time of ${wordText(fastest.word)}: ${why}.`;
}

/** It always names the word with the least time on the largest operands, since noise alone can tie any other. */
function headlineOf(timed: readonly WordTask[], largest: WordTask, word: string): string {
  const opening = `${wordText(word)}: the fastest`;
  if (timed.length > 1 && timed.every(({ fastest }) => fastest === word) && largest.tied.length === 0)
    return `${opening} at every size timed.`;
  const ties = largest.tied.length > 0 ? `, tied with ${listText(largest.tied.map(wordText), 3)}` : '';
  const varies = timed.some((task) => !leadersOf(task).includes(word)) ? ' It varies with the size.' : '';
  return `${opening} on ${numbersText(largest)}${ties}.${varies}`;
}

export function bestWord(words: WordsSection): Reply {
  const tasks = mainTasks(words);
  const timed = tasks.filter(({ fastest }) => fastest !== null);
  const largest = timed.at(-1);
  if (!largest) {
    const counted = tasks.findLast(({ fewestOperations }) => fewestOperations !== null);
    return ['Unknown: the words were not timed.', counted && fewestText(counted), 'gcdlab words times them.'];
  }
  const { operation, corpus } = largest;
  const { word = '', speedup, time } = rowOf(largest, largest.fastest) ?? {};
  const field = distinct(timed.flatMap(({ rows }) => rows.flatMap((row) => (row.time ? row.word : []))));
  const interval = speedup?.ci95 ? ` (95% interval ${speedup.ci95.map(ratio).join(' to ')})` : '';
  return [
    field.length === 1 ? `Only ${wordText(word)} was timed.` : headlineOf(timed, largest, word),
    speedup &&
      `With ${wordText(word)}, Lehmer’s method runs at ${ratio(speedup.value)} Euclid’s speed on ${numbersText(largest)}${interval}.`,
    field.length > 1 && fewestText(largest),
    field.length > 1 &&
      `This compares ${field.length} word sizes, for ${shortName(operation)} on ${shortName(corpus)} operands in JavaScript.`,
    !time?.ci95 && 'The times come from one process, so close words may swap places.',
  ];
}
