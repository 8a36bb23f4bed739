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
  if (leadersOf(task).includes(fewest.word)) return `${fact} too.`;
  const why =
    fewest.wordBits > NUMBER_BITS && fastest.wordBits <= NUMBER_BITS
      ? `above ${NUMBER_BITS} bits the word no longer fits a JavaScript number, so each step on it is slow`
      : 'the count leaves out the work on the word itself';
  return `${fact}, but takes ${ratio(fewest.ratioToFastest.value)} the time: ${why}.`;
}

function headlineOf(timed: readonly WordTask[], largest: WordTask): string {
  const everywhere = leadersOf(largest).filter((word) => timed.every((task) => leadersOf(task).includes(word)));
  const choice = (words: readonly string[]): string => listText(words.map(wordText), 4, 'or');
  if (timed.length === 1 || everywhere.length === 0) {
    const verdict = largest.tied.length > 0 ? 'they tie for fastest' : 'the fastest';
    const rest = timed.length > 1 ? ' It varies with the size.' : '';
    return `${choice(leadersOf(largest))}: ${verdict} on ${numbersText(largest)}.${rest}`;
  }
  const hasTies = timed.some(({ tied }) => tied.length > 0);
  return `${choice(everywhere)}: the fastest${hasTies ? ', or tied for it,' : ''} at every size timed.`;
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
    field.length === 1 ? `Only ${wordText(word)} was timed.` : headlineOf(timed, largest),
    speedup &&
      `With ${wordText(word)}, Lehmer’s method runs at ${ratio(speedup.value)} Euclid’s speed on ${numbersText(largest)}${interval}.`,
    field.length > 1 && fewestText(largest),
    field.length > 1 &&
      `This compares ${field.length} words, for ${shortName(operation)} on ${shortName(corpus)} operands in JavaScript.`,
    !time?.ci95 && 'The times come from one process, so close words may swap places.',
  ];
}
