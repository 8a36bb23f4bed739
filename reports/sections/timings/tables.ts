/** The figures of one series of timings, and the sizes at which their order changes. */
import { type Blocks, type Detail, notes, titled } from '../../blocks/block.ts';
import { type Cell, type ColumnOf, figures, names, numeric, prose, type Table, table } from '../../blocks/table.ts';
import { groupsOf } from '../../collections.ts';
import type { BenchResult } from '../../schema/bench.ts';
import { isResult, type Series, type SeriesRow } from '../../summaries/series.ts';
import { duration, grouped, ratio } from '../../text.ts';
import { bitsText } from '../../wording.ts';

const MOST_CROSSOVERS = 6;

const intervalText = ({ ci95 }: BenchResult): string => ci95.map(duration).join(' to ');

function rankText({ rows }: Series, { rank, bits }: BenchResult): string {
  const equals = rows.filter(({ cells }) =>
    cells.some((cell) => isResult(cell) && cell.bits === bits && cell.rank === rank),
  );
  return equals.length > 1 ? `${rank} (tied)` : String(rank);
}

function timeCell(cell: SeriesRow['cells'][number], below: (result: BenchResult) => string[] = () => []): Cell {
  if (!isResult(cell)) return { text: cell?.reason.replace('-', ' ') ?? '', tone: 'quiet' };
  const time = { text: duration(cell.nsPerOp), value: cell.nsPerOp, below: below(cell) };
  return cell.rank === 1 ? { ...time, text: `*${time.text}`, tone: 'good' } : time;
}

/** Beside a gate, whose interval decides: a narrower one, and a rank from that, could contradict it. */
export function unrankedTable({ title, sizes, rows }: Series): Table | undefined {
  const cellOf = (cell: SeriesRow['cells'][number]): Cell =>
    isResult(cell) ? numeric(cell.nsPerOp, duration) : timeCell(cell);
  return table(`Times of ${title}`, rows, [
    names('bits', ({ name }) => name),
    ...sizes.map((bits, index) => figures(grouped(bits), ({ cells }: SeriesRow) => cellOf(cells[index]))),
  ]);
}

/** With one size there is room for the intervals. */
function oneSize(series: Series): Table | undefined {
  const ofResult = (title: string, cellOf: (result: BenchResult) => Cell | string): ColumnOf<SeriesRow> =>
    figures(title, ({ cells: [cell] }) => isResult(cell) && cellOf(cell));
  return table(`Times of ${series.title}`, series.rows, [
    names('implementation', ({ name }) => name),
    figures('time', ({ cells }) => timeCell(cells[0])),
    ofResult('95% interval', intervalText),
    ofResult('ratio', ({ ratioToFastest }) => numeric(ratioToFastest, ratio)),
    ofResult('95% interval', ({ ratioCi95: ends }) => (ends[0] === ends[1] ? '' : ends.map(ratio).join(' to '))),
    ofResult('rank', (result) => ({ text: rankText(series, result), value: result.rank })),
  ]);
}

export function timesTable(series: Series, withIntervals: boolean): Table | undefined {
  const { title, sizes, rows } = series;
  if (sizes.length === 1) return oneSize(series);
  const below = (result: BenchResult): string[] =>
    withIntervals ? [intervalText(result), `rank ${rankText(series, result)} · ${ratio(result.ratioToFastest)}`] : [];
  return table(`Times of ${title}`, rows, [
    names('bits', ({ name }) => name),
    ...sizes.map((bits, index) => figures(grouped(bits), ({ cells }: SeriesRow) => timeCell(cells[index], below))),
    rows.some(({ exponent }) => exponent !== undefined) &&
      figures('growth', ({ exponent }) => numeric(exponent, (value) => `n^${value.toFixed(2)}`)),
  ]);
}

/** Short of the complete detail, only those among the leaders. */
export function crossoversOf({ rows, crossovers }: Series, detail: Detail): Blocks {
  if (detail === 'complete') {
    const ordered = crossovers.toSorted((a, b) => a.bits - b.bits);
    const overtakers = groupsOf(ordered, ({ overtakes }) => overtakes);
    const all = table('Who overtakes whom', overtakers, [
      names('implementation', ([{ overtakes }]) => overtakes),
      prose('overtakes', (own) => own.map(({ overtaken, bits }) => `${overtaken} near ${bitsText(bits)}`).join(', ')),
    ]);
    return titled(all, 'closed');
  }
  const leaders = rows.slice(0, MOST_CROSSOVERS).map(({ name }) => name);
  const texts = crossovers
    .filter(({ overtakes, overtaken }) => leaders.includes(overtakes) && leaders.includes(overtaken))
    .slice(0, MOST_CROSSOVERS)
    .map(({ overtakes, overtaken, bits }) => `${overtakes} overtakes ${overtaken} near ${bitsText(bits)}`);
  return notes(texts.length > 0 && { text: `${texts.join('; ')}.`, tone: 'quiet' });
}
