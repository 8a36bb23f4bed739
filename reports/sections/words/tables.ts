/** The figures of Lehmer's method by word. */
import { type Cell, figures, NOT_APPLICABLE, numeric, prose, type Table, table } from '../../blocks/table.ts';
import type { WordRow, WordTask } from '../../schema/words.ts';
import { leadersOf, rowOf } from '../../summaries/words.ts';
import { duration, grouped, percent, ratio } from '../../text.ts';
import { listText, savedText, taskText, wordText } from '../../wording.ts';

/** Intervals are symmetric in the logarithm. The upper end is the further, and a wide interval needs both. */
function withMargin(cell: Cell, ends: readonly [number, number] | undefined): Cell {
  if (!ends || cell.value === undefined || ends[0] === ends[1]) return cell;
  const [below, above] = [1 - ends[0] / cell.value, ends[1] / cell.value - 1];
  const beside = above > 0.2 ? `-${percent(below)}/+${percent(above)}` : `±${percent(above, above < 0.0995 ? 1 : 0)}`;
  return { ...cell, beside };
}

const timeCell = (time: WordRow['time']): Cell => withMargin(numeric(time?.nsPerOp, duration), time?.ci95);
const ratioCell = (found: WordRow['speedup']): Cell => withMargin(numeric(found?.value, ratio), found?.ci95);
const savedCell = (row: WordRow | undefined, measure: string): Cell => numeric(row?.saved?.[measure], savedText);

const TITLES = { time: 'Time by word', work: 'Work by word' };

export function wordsTable(task: WordTask, only?: 'time' | 'work'): Table | undefined {
  const { rows } = task;
  const isTimed = only !== 'work' && rows.some(({ time }) => time);
  const isCounted = only !== 'time' && rows.some(({ saved }) => saved);
  return table(`${only ? TITLES[only] : 'Each word'}: ${taskText(task)}`, rows, [
    figures('word', ({ word }) =>
      leadersOf(task).includes(word) ? { text: `*${wordText(word)}`, tone: 'good' } : wordText(word),
    ),
    isTimed && figures('time', ({ time }) => timeCell(time)),
    isTimed && figures('over the least', ({ ratioToFastest }) => ratioCell(ratioToFastest)),
    isTimed && rows.some(({ speedup }) => speedup) && figures('speed-up', ({ speedup }) => ratioCell(speedup)),
    isCounted &&
      rows.some(({ counts }) => counts) &&
      figures('long ops', ({ counts }) => numeric(counts?.operations, grouped)),
    isCounted && figures('ops saved', (row) => savedCell(row, 'operations')),
    isCounted && {
      ...figures('divisions saved', (row: WordRow) => savedCell(row, 'divisions')),
      shortTitle: 'divs saved',
    },
  ]);
}

const wordCell = (word: string | null): string => (word === null ? NOT_APPLICABLE : wordText(word));

/** For the sizes of one series. */
export function verdictsTable(tasks: readonly WordTask[]): Table | undefined {
  const best = (task: WordTask): WordRow | undefined => rowOf(task, task.fastest);
  return table('The fastest word at each size', tasks, [
    figures('bits', ({ bits }) => numeric(bits, grouped)),
    figures('fastest', ({ fastest }) => wordCell(fastest)),
    figures('its time', (task) => timeCell(best(task)?.time)),
    figures('speed-up', (task) => ratioCell(best(task)?.speedup)),
    figures('fewest long ops', ({ fewestOperations }) => wordCell(fewestOperations)),
    prose('tied with the fastest', ({ fastest, tied }) =>
      fastest === null ? 'not timed' : listText(tied.map(wordText)) || 'none',
    ),
  ]);
}

/** What the fastest word saves, beside its time. */
export function fastestSavingsTable(tasks: readonly WordTask[]): Table | undefined {
  const timed = tasks.filter(({ fastest }) => fastest !== null);
  const best = (task: WordTask): WordRow | undefined => rowOf(task, task.fastest);
  return table('What the fastest word saves against Euclid', timed, [
    figures('operand bits', ({ bits }) => numeric(bits, grouped)),
    figures('fastest word', ({ fastest, tied }) => `${wordCell(fastest)}${tied.length > 0 ? ', tied' : ''}`),
    figures('long divisions saved', (task) => savedCell(best(task), 'divisions')),
    figures('long operations saved', (task) => savedCell(best(task), 'operations')),
    figures('speed over Euclid’s', (task) => numeric(best(task)?.speedup?.value, ratio)),
  ]);
}
