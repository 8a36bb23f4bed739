/** One series of timings: lines over the sizes, or dots where there is one size. */
import { sizeAxis, timeAxis } from '../../blocks/axes.ts';
import type { Blocks } from '../../blocks/block.ts';
import type { Pens } from '../../blocks/pens.ts';
import type { Line } from '../../blocks/plot.ts';
import type { BenchResult } from '../../schema/bench.ts';
import { isResult, type Series } from '../../summaries/series.ts';
import { standingsOf } from '../../summaries/standings.ts';
import { bitsText, shortName } from '../../wording.ts';

/** More lines than this make a tangle, so the rest start faint. */
const MOST_LINES = 8;

const ENDED_EARLY = '†';

function linesOf({ rows }: Series, results: readonly BenchResult[], pens: Pens): Line[] {
  const timed = rows.filter(({ cells }) => cells.some(isResult));
  const largest = Math.max(...results.map(({ bits }) => bits));
  // Whoever wins a size is shown, landmark or not.
  const winners = standingsOf(results).map(({ leaders }) => leaders[0].implementation);
  return timed.map(({ name, cells }) => {
    const { id, stroke, isProminent } = pens(name);
    const points = cells.filter(isResult).map(({ bits, nsPerOp, ci95 }) => ({ x: bits, y: nsPerOp, interval: ci95 }));
    return {
      // Among the labels in the margin, a line that ended early could pass for a fast one.
      label: points.at(-1)?.x === largest ? name : `${name} ${ENDED_EARLY}`,
      id,
      stroke,
      points,
      isFaint: timed.length > MOST_LINES && !isProminent && !winners.includes(name),
    };
  });
}

export function timesChart(series: Series, pens: Pens, values: Blocks): Blocks {
  const results = series.rows.flatMap(({ cells }) => cells.filter(isResult));
  const [first] = results;
  if (!first) return values;
  const task = `${shortName(series.operation)} on ${shortName(series.corpus)} operands`;
  const axis = timeAxis(
    results.map(({ nsPerOp }) => nsPerOp),
    results.flatMap(({ ci95 }) => ci95),
  );
  if (results.every(({ bits }) => bits === first.bits)) {
    const rows = results.map(({ implementation: label, nsPerOp: value, ci95: interval }) => ({
      label,
      stroke: pens(label).stroke,
      value,
      interval,
    }));
    const title = `${task} of ${bitsText(first.bits)}`;
    return { kind: 'chart', title, caption: 'Bars are 95% intervals.', plot: { type: 'dots', axis, rows }, values };
  }
  const lines = linesOf(series, results, pens);
  return {
    kind: 'chart',
    title: task,
    caption:
      'Both axes are logarithmic, and lower is faster. Bars are 95% intervals.' +
      (lines.some(({ isFaint }) => isFaint) ? ' Faint lines are the others.' : '') +
      (lines.some(({ label }) => label.endsWith(ENDED_EARLY)) ? ` ${ENDED_EARLY} Not timed at the largest size.` : ''),
    plot: { type: 'lines', size: 'full', x: sizeAxis(results.map(({ bits }) => bits)), y: axis, lines },
    values,
  };
}
