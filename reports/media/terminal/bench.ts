import type { BenchResult, BenchSection } from '../../schema/bench.ts';
import {
  cellText,
  dropoutRemarks,
  FASTEST_MARK,
  GATE_TITLES,
  gateRow,
  gateTitle,
  type SeriesTable,
  seriesTables,
  wantsBudget,
} from '../../summaries/series.ts';
import { counted, duration, grouped, printable, ratio, stderrLines } from '../../text.ts';
import { type Style, wrap } from './style.ts';
import { type Cell, type Column, table } from './table.ts';

const SIZES_PER_TABLE = 6;
const MOST_CROSSOVERS = 6;
const MOST_BRIEF_ROWS = 7;

const right = (title: string): Column => ({ title, align: 'right' });

/** With one size there is room for the intervals. */
function oneSize({ rows }: SeriesTable, style: Style): string[] {
  const ranks = rows.map(({ cells: [cell] }) => (cell && 'rank' in cell ? cell.rank : 0));
  const figures = ({ rank, ci95, ratioToFastest, ratioCi95 }: BenchResult): string[] => [
    ci95.map(duration).join(' to '),
    ratio(ratioToFastest),
    ratioCi95[0] === ratioCi95[1] ? '' : ratioCi95.map(ratio).join(' to '),
    `${rank}${ranks.indexOf(rank) === ranks.lastIndexOf(rank) ? '' : ' (tied)'}`,
  ];
  const columns = [
    { title: 'implementation' },
    ...['time', '95% interval', 'ratio', '95% interval'].map(right),
    { title: 'rank' },
  ];
  return table(
    columns,
    rows.map(({ name, cells: [cell] }) => [name, cellText(cell), ...(cell && 'rank' in cell ? figures(cell) : [])]),
    style,
  );
}

function manySizes({ sizes, rows }: SeriesTable, style: Style): string[] {
  const lines: string[] = [];
  for (let from = 0; from < sizes.length; from += SIZES_PER_TABLE) {
    const to = from + SIZES_PER_TABLE;
    const isLast = to >= sizes.length;
    const columns = [
      { title: 'bits' },
      ...[...sizes.slice(from, to).map(grouped), ...(isLast ? ['growth'] : [])].map(right),
    ];
    const body = rows.map(({ name, cells, exponent }): Cell[] => [
      name,
      ...cells.slice(from, to).map((cell) => ({
        text: cellText(cell),
        paint: cell && 'rank' in cell ? (cell.rank === 1 ? style.good : String) : style.dim,
      })),
      ...(isLast && exponent !== undefined ? [`n^${exponent.toFixed(2)}`] : []),
    ]);
    lines.push(...table(columns, body, style));
  }
  return lines;
}

function seriesLines(series: SeriesTable, style: Style): string[] {
  const [size] = series.sizes;
  const leaders = series.rows.slice(0, MOST_CROSSOVERS).map(({ name }) => name);
  const crossovers = series.crossovers
    .filter(({ overtakes, overtaken }) => leaders.includes(overtakes) && leaders.includes(overtaken))
    .slice(0, MOST_CROSSOVERS)
    .map(({ overtakes, overtaken, bits }) => `${overtakes} overtakes ${overtaken} near ${grouped(bits)} bits`);
  return [
    ...wrap(printable(series.sizes.length === 1 ? `${series.title}, ${grouped(size ?? 0)} bits` : series.title), '  '),
    ...(series.sizes.length === 1 ? oneSize : manySizes)(series, style),
    ...(crossovers.length > 0 ? wrap(printable(`${crossovers.join('; ')}.`), '  ').map(style.dim) : []),
    '',
  ];
}

function gateLines(gate: NonNullable<BenchSection['gate']>, style: Style): string[] {
  const paints = { slower: style.bad, failed: style.bad, inconclusive: style.warning, 'not-slower': style.good };
  const rows = gate.cells.map((cell): Cell[] => {
    const row = gateRow(cell);
    return [...row.slice(0, -1), { text: row.at(-1) ?? '', paint: paints[cell.verdict] }];
  });
  const open = gate.cells.filter(({ verdict }) => verdict === 'inconclusive').length;
  const advice = wantsBudget(gate) ? ' More --budget may settle that.' : '';
  const warning = `Warning: ${counted(open, 'cell')} stayed inconclusive, which --strict would fail.${advice}`;
  return [
    ...wrap(printable(gateTitle(gate))).map(style.heading),
    ...table(
      GATE_TITLES.map((title) => ({ title })),
      rows,
      style,
    ),
    ...gate.cells.flatMap(({ detail }) => (detail ? wrap(printable(detail), '  ', '    ') : [])),
    ...(open > 0 && !gate.strict ? wrap(warning, '  ').map(style.warning) : []),
  ];
}

/** `brief` shows only the first series, and of that the leaders, Euclid and those in `keep`. */
export function renderBench(
  bench: BenchSection,
  style: Style,
  { brief = false, keep = [] as readonly string[] } = {},
): string[] {
  const all = seriesTables(bench);
  const isShown = ({ name }: SeriesTable['rows'][number], place: number): boolean =>
    place < MOST_BRIEF_ROWS || name === 'euclid' || keep.includes(name);
  const series = brief
    ? all.slice(0, 1).map((one) => ({ ...one, rows: one.rows.filter(isShown), crossovers: [] }))
    : all;
  const hidden = (all[0]?.rows.length ?? 0) - (series[0]?.rows.length ?? 0);
  const rest = [
    ...(hidden > 0 ? [counted(hidden, 'more row')] : []),
    ...all.slice(series.length).map(({ title }) => title),
  ];
  const slow = bench.dropouts.find(({ reason }) => reason === 'too-slow');
  const remarks = [
    `${FASTEST_MARK}.${slow ? ' Those too slow for a size drop out; --impl with --bits keeps them in.' : ''}`,
    ...(bench.growth.length > 0 ? ['Growth is fitted on the last three sizes that each reached.'] : []),
    ...(rest.length > 0 ? [`The report also has ${rest.join(', ')}.`] : []),
    ...(bench.notes ?? []),
    ...(bench.gate ? [] : dropoutRemarks(bench)),
  ];
  const stderr = bench.dropouts.find((dropout) => !dropout.known && dropout.stderr?.includes('\n'))?.stderr;
  return [
    style.heading(`Time for one call, sampled by ${printable(bench.engine)}`),
    ...series.flatMap((one) => seriesLines(one, style)),
    ...remarks.flatMap((remark) => wrap(printable(remark), '  ', '    ')),
    ...(stderr ? stderrLines(stderr, '  ') : []),
    ...(bench.gate ? ['', ...gateLines(bench.gate, style)] : []),
  ];
}
