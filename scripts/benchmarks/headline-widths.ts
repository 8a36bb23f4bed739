import type { Report } from '../../reports/schema/report.ts';
import { seriesOf } from '../../reports/summaries/series.ts';

/** As many rows of the first table as `npm start` prints, beside Euclid's. */
const LEADING_ROWS = 7;

const widthOf = (value: number, [low, high]: readonly [number, number]): number => (high - low) / value;

/**
 * The width of the 95% interval over its value, for each timing that a report opens with: the table in the terminal, and
 * the speed-up of the fastest word at each size.
 */
export function headlineWidths({ bench, papers }: Report): number[] {
  const rows = (bench && seriesOf(bench)[0]?.rows) ?? [];
  const times = rows
    .filter(({ name }, place) => place < LEADING_ROWS || name === 'euclid')
    .flatMap(({ cells }) => cells.flatMap((cell) => (cell && 'ci95' in cell ? widthOf(cell.nsPerOp, cell.ci95) : [])));
  const speedups = (papers?.sweep.bestWords ?? []).flatMap(({ bits, rule, byTime: { word } }) => {
    const best = papers?.sweep.rows.find((row) => row.bits === bits && row.rule === rule && row.word === word);
    return best?.ci95?.speedup ? widthOf(best.speedup, best.ci95.speedup) : [];
  });
  return [...times, ...speedups];
}
