/** Time and work against the word, with a line for each size. */
import { type Axis, countAxis, timeAxis, wordAxis } from '../../blocks/axes.ts';
import { type Blocks, type Chart, titled } from '../../blocks/block.ts';
import type { Line, Point } from '../../blocks/plot.ts';
import type { WordRow, WordTask } from '../../schema/words.ts';
import { bitsText } from '../../wording.ts';
import { wordsTable } from './tables.ts';

const TONES = 6;

function linesOf(tasks: readonly WordTask[], pointOf: (row: WordRow) => Omit<Point, 'x'> | undefined): Line[] {
  const lines = tasks.map(({ bits, rows }, index) => ({
    label: bitsText(bits),
    stroke: `tone-${index % TONES}`,
    points: rows.flatMap((row) => {
      const point = pointOf(row);
      return point && point.y > 0 ? [{ x: row.wordBits, ...point }] : [];
    }),
  }));
  return lines.filter(({ points }) => points.length > 0);
}

function chartOf(
  title: string,
  caption: string,
  lines: Line[],
  y: (points: readonly Point[]) => Axis,
  values: Blocks,
): Chart | undefined {
  const points = lines.flatMap((line) => line.points);
  if (points.length === 0) return undefined;
  const plot = { type: 'lines', size: 'half', x: wordAxis(points.map(({ x }) => x)), y: y(points), lines } as const;
  return { kind: 'chart', title, caption, plot, values };
}

const workAxis = (points: readonly Point[]): Axis =>
  countAxis(
    'long operations per call',
    points.map(({ y }) => y),
  );

const timesAxis = (points: readonly Point[]): Axis =>
  timeAxis(
    points.map(({ y }) => y),
    points.flatMap(({ interval }) => interval ?? []),
  );

/** For the sizes of one series. */
export function wordCharts(tasks: readonly WordTask[]): Blocks {
  const times = linesOf(tasks, ({ time }) => time && { y: time.nsPerOp, interval: time.ci95 });
  const work = linesOf(tasks, ({ counts }) => ({ y: counts?.operations ?? 0 }));
  const hasCounts = tasks.some(({ rows }) => rows.some(({ counts }) => counts));
  const tables = (wanted: (row: WordRow) => unknown, only?: 'time' | 'work'): Blocks =>
    tasks.filter(({ rows }) => rows.some(wanted)).map((task) => titled(wordsTable(task, only)));
  return [
    chartOf(
      'Time against the word',
      'A line for each size of operand. Lower is faster, and bars are 95% intervals.',
      times,
      timesAxis,
      tables(({ time }) => time, hasCounts ? 'time' : undefined),
    ),
    chartOf(
      'Work against the word',
      'A line for each size of operand. Less work is not always less time.',
      work,
      workAxis,
      tables(({ counts }) => counts, 'work'),
    ),
  ];
}
