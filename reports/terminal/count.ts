import { type CountResult, type CountSection, MEASURES } from '../schema/count.ts';
import { grouped, percent, printable } from '../text.ts';
import { type Style, wrap } from './style.ts';
import { type Cell, type Column, table } from './table.ts';

export const NOT_APPLICABLE = '–';

export const MEASURE_COLUMNS: readonly Column[] = ['divisions', 'passes', 'remainders', 'operations', 'word ops'].map(
  (title) => ({ title, align: 'right' }),
);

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

const COLUMNS: readonly Column[] = [
  { title: 'implementation' },
  ...MEASURE_COLUMNS,
  { title: 'leading', align: 'right' },
];

function rowOf({ implementation, counts, saved, declined }: CountResult): Cell[] {
  const measures = MEASURES.map((measure) => {
    const count = counts[measure];
    return typeof count === 'number' ? `${countText(count)} ${savedText(saved[measure]).padStart(5)}` : NOT_APPLICABLE;
  });
  const name = declined ? `${implementation} *` : implementation;
  return [name, ...measures, counts.leadingDigits ? countText(counts.leadingDigits) : NOT_APPLICABLE];
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** For each operation, the largest size of one corpus: random pairs if they were counted. */
function headline(results: readonly CountResult[]): CountResult[] {
  return [...groupBy(results, ({ operation }) => operation).values()].flatMap((rows) => {
    const corpus = rows.some((row) => row.corpus === 'random') ? 'random' : rows[0]?.corpus;
    const bits = Math.max(...rows.filter((row) => row.corpus === corpus).map((row) => row.bits));
    return rows.filter((row) => row.corpus === corpus && row.bits === bits);
  });
}

/** One table for each operation, corpus and size; with `brief`, one for each operation. */
export function renderCount(section: CountSection, style: Style, { brief = false } = {}): string[] {
  const lines = [style.heading('Operation counts')];
  const note = (text: string): string[] => wrap(printable(text), '  ', '    ');
  const shown = brief ? headline(section.results) : section.results;
  if (shown.length > 0) {
    const legend =
      'Each cell: the mean per input, then the share saved against classic Euclid on the same input and word (12×: ' +
      'twelve times the work). The first four count work on operands longer than the word; word ops are single-word ' +
      'multiplications and divisions; leading counts reads of leading digits.';
    lines.push(...wrap(legend, '  ').map(style.dim));
  }
  const titleOf = ({ operation, corpus, bits }: CountResult): string =>
    `${operation}, ${corpus}, ${grouped(bits)} bits`;
  for (const [title, rows] of groupBy(shown, titleOf)) {
    lines.push('', ...note(title).map(style.heading), ...table(COLUMNS, rows.map(rowOf), style));
  }
  const hidden = section.results.length - shown.length;
  const notes = [
    ...(shown.some(({ declined }) => declined) ? ['* declined some inputs; Euclid is counted without them too.'] : []),
    ...(hidden > 0 ? [`${grouped(hidden)} more rows are in the report, and in gcdlab count.`] : []),
    ...[...groupBy(section.notCounted, ({ reason }) => reason)].map(
      ([reason, entries]) => `not counted (${reason}): ${entries.map((entry) => entry.implementation).join(', ')}`,
    ),
    ...(section.skipped ?? []).map((text) => `skipped: ${text}`),
  ];
  return [...lines, ...(notes.length > 0 ? ['', ...notes.flatMap(note)] : [])];
}
