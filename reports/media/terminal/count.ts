import { ALL_MEASURES, type CountResult, type CountSection } from '../../schema/count.ts';
import { cellTitle, groupBy, headlineRows, placeOf, refusalsOf, shareOf } from '../../summaries/counts.ts';
import { clipped, grouped, percent, printable } from '../../text.ts';
import { type Style, wrap } from './style.ts';
import { type Cell, type Column, table } from './table.ts';

export const NOT_APPLICABLE = '–';

/** Never rounds up to 100%, which is kept for work that is wholly gone. Tenfold work and more is a ratio. */
export function savedText(fraction: number | null | undefined): string {
  if (fraction === null || fraction === undefined) return NOT_APPLICABLE;
  if (fraction <= -9) return `${grouped(1 - fraction)}×`;
  return fraction < 1 && fraction >= 0.995 ? percent(Math.min(fraction, 0.999), 1) : percent(fraction);
}

function countText(count: number): string {
  if (count >= 999.5e6) return `${(count / 1e9).toPrecision(3)}G`;
  if (count >= 999.5e3) return `${(count / 1e6).toPrecision(3)}M`;
  if (count >= 9999.5) return `${(count / 1e3).toPrecision(3)}k`;
  return count < 10 && !Number.isInteger(count) ? count.toFixed(1) : grouped(count);
}

const right = (title: string): Column => ({ title, align: 'right' });

const COLUMNS: readonly Column[] = [
  { title: 'implementation' },
  ...['divisions', 'passes', 'remainders', 'operations', 'word ops', 'limb work'].map(right),
];

const LEGEND =
  'Each cell: the mean per input, then the share saved against classic Euclid on the same input and word (12×: ' +
  'twelve times the work). The first four count work on operands longer than the word; word ops are single-word ' +
  'multiplications and divisions; limb work weighs each long operation by the lengths of its operands.';

function rowOf({ implementation, counts, saved, declined }: CountResult): Cell[] {
  const measures = ALL_MEASURES.map((measure) => {
    const count = counts[measure];
    return typeof count === 'number' ? `${countText(count)} ${savedText(saved[measure]).padStart(4)}` : NOT_APPLICABLE;
  });
  return [declined ? `${implementation} *` : implementation, ...measures];
}

const note = (text: string): string[] => wrap(printable(text), '  ', '    ');

function linesTable(row: CountResult, most: number, style: Style): string[] {
  const rows = (row.lines ?? [])
    .slice(0, most)
    .map((line) => [
      percent(shareOf(line, row)),
      countText(line.operations),
      placeOf(line),
      clipped(line.text ?? '', Math.max(20, 74 - placeOf(line).length)),
    ]);
  const title = `Where the limb work of ${row.implementation} goes: ${cellTitle(row)}`;
  const columns = [right('share'), right('operations'), { title: 'where' }, { title: '' }];
  return ['', ...note(title).map(style.heading), ...table(columns, rows, style)];
}

/** One table for each operation, corpus and size; with `brief`, one for each operation. */
export function renderCount(section: CountSection, style: Style, { brief = false } = {}): string[] {
  const { results, notCounted, skipped = [] } = section;
  const shown = brief ? headlineRows(results, ({ operation }) => operation) : results;
  const lines = [style.heading('Operation counts'), ...(shown.length > 0 ? wrap(LEGEND, '  ').map(style.dim) : [])];
  for (const [title, rows] of groupBy(shown, cellTitle)) {
    lines.push('', ...note(title).map(style.heading), ...table(COLUMNS, rows.map(rowOf), style));
  }
  const traced = results.filter((row) => row.lines?.length);
  for (const row of headlineRows(traced, ({ implementation, operation }) => `${operation} ${implementation}`)) {
    lines.push(...linesTable(row, brief ? 3 : 10, style));
  }
  const hidden = results.length - shown.length;
  const notes = [
    ...(shown.some(({ declined }) => declined) ? ['* declined some inputs; Euclid is counted without them too.'] : []),
    ...(hidden > 0 ? [`${grouped(hidden)} more rows are in the report, and in gcdlab count.`] : []),
    ...refusalsOf(notCounted).map(({ names, reason }) => `not counted (${reason}): ${names.join(', ')}`),
    ...skipped.map((text) => `skipped: ${text}`),
  ];
  return [...lines, ...(notes.length > 0 ? ['', ...notes.flatMap(note)] : [])];
}
