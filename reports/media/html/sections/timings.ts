/** Time against operand size, for each operation and corpus. */

import type { BenchResult, BenchSection, Dropout } from '../../../schema/bench.ts';
import {
  GATE_TITLES,
  gateRow,
  gateTitle,
  type SeriesTable,
  seriesTables,
  wantsBudget,
} from '../../../summaries/series.ts';
import { standingsOf } from '../../../summaries/standings.ts';
import { clipped } from '../../../text.ts';
import { bitsText, shortName } from '../../../wording.ts';
import { badge, figure, nameOf, notes, type Section, type Tone, table } from '../blocks.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { type Panel, panels } from '../panels.ts';
import type { Pens } from '../pens.ts';
import { sizeAxis, timeAxis } from '../plots/axes.ts';
import { type Line, lineChart, swatch } from '../plots/line-chart.ts';
import { rankingChart } from '../plots/ranking-chart.ts';
import { crossoverTable, dropoutNotes, timesTable } from './timing-tables.ts';

/** More lines than this make a tangle, so the rest start faint. */
const MOST_LINES = 8;

const ENDED_EARLY = '†';

const GATE_TONES = { 'not-slower': 'good', inconclusive: 'warning', slower: 'bad', failed: 'bad' } satisfies Record<
  string,
  Tone
>;

const isResult = (cell: BenchResult | Dropout | undefined): cell is BenchResult => cell !== undefined && 'rank' in cell;

function linesOf({ rows }: SeriesTable, results: readonly BenchResult[], pens: Pens): Line[] {
  const timed = rows.filter(({ cells }) => cells.some(isResult));
  const largest = Math.max(...results.map(({ bits }) => bits));
  // Whoever wins a size is shown, landmark or not.
  const winners = standingsOf(results).map(({ leaders }) => leaders[0].implementation);
  return timed.map(({ name, cells }) => {
    const { id, classes, isProminent } = pens(name);
    const points = cells.filter(isResult).map(({ bits, nsPerOp, ci95 }) => ({ x: bits, y: nsPerOp, interval: ci95 }));
    return {
      // Among the labels in the margin, a line that ended early could pass for a fast one.
      label: points.at(-1)?.x === largest ? name : `${name} ${ENDED_EARLY}`,
      id,
      classes,
      points,
      isFaint: timed.length > MOST_LINES && !isProminent && !winners.includes(name),
    };
  });
}

function picker(lines: readonly Line[]): Markup {
  const boxes = lines.map(
    ({ label, id, classes, isFaint }) =>
      html`<label><input type="checkbox" autocomplete="off" value="${id}"${!isFaint && html` checked`}>${swatch(classes)}${nameOf(label, 26)}</label>`,
  );
  return html`<fieldset class="picker needs-script"><legend>Lines to label</legend><div class="boxes">${boxes}</div>
    <button type="button" data-pick="all">All</button> <button type="button" data-pick="none">None</button>
    <button type="button" data-pick="reset">Reset</button></fieldset>`;
}

function seriesFigure(series: SeriesTable, results: readonly BenchResult[], pens: Pens): Content {
  const [first] = results;
  if (!first) return timesTable(series);
  const task = `${shortName(first.operation)} on ${shortName(first.corpus)} operands`;
  if (results.every(({ bits }) => bits === first.bits)) {
    return figure({
      caption: html`<b>${task} of ${bitsText(first.bits)}.</b> Bars are 95% intervals.`,
      plot: rankingChart(`Time of ${task}`, results, pens),
      table: timesTable(series),
    });
  }
  const lines = linesOf(series, results, pens);
  const faint = lines.some(({ isFaint }) => isFaint) && ' Faint lines are the others.';
  const ended =
    lines.some(({ label }) => label.endsWith(ENDED_EARLY)) && ` ${ENDED_EARLY} Not timed at the largest size.`;
  return figure({
    caption: html`<b>${task}.</b> Both axes are logarithmic, and lower is faster. Bars are 95% intervals.${faint}${ended}`,
    plot: lineChart({
      description: `Time against operand size for ${task}`,
      size: 'full',
      x: sizeAxis(results.map(({ bits }) => bits)),
      y: timeAxis(
        results.map(({ nsPerOp }) => nsPerOp),
        results.flatMap(({ ci95 }) => ci95),
      ),
      lines,
    }),
    aside: lines.length > 1 && picker(lines),
    table: timesTable(series),
  });
}

function panelOf(series: SeriesTable, pens: Pens): Panel {
  const cells = series.rows.flatMap((row) => row.cells).filter((cell) => cell !== undefined);
  const dropouts = cells.filter((cell) => 'reason' in cell);
  return {
    keys: [cells[0]?.operation ?? '', cells[0]?.corpus ?? ''],
    body: [seriesFigure(series, cells.filter(isResult), pens), crossoverTable(series), notes(dropoutNotes(dropouts))],
  };
}

function gateBlock(gate: NonNullable<BenchSection['gate']>): Markup {
  const rows = gate.cells.map((cell) => {
    const [, task = '', ...figures] = gateRow(cell);
    const verdict = badge(GATE_TONES[cell.verdict], figures.pop() ?? '');
    return [nameOf(cell.implementation), verdict, clipped(task, 100), ...figures];
  });
  const titles = [GATE_TITLES[0], GATE_TITLES.at(-1), ...GATE_TITLES.slice(1, -1)];
  const remarks = gate.cells.flatMap(({ detail }) => (detail ? clipped(detail, 600) : []));
  if (gate.cells.some(({ verdict }) => verdict === 'inconclusive')) {
    remarks.push(
      `An inconclusive task ${gate.strict ? 'fails this strict gate' : 'passes unless --strict is given'}.${wantsBudget(gate) ? ' More --budget may settle it.' : ''}`,
    );
  }
  return html`<h3>${gateTitle({ ...gate, against: shortName(gate.against) })}</h3>
    ${table('The gate', titles, rows, { prose: [1, 2] })}${notes(remarks)}<h3>The times</h3>`;
}

export function timingsSection(bench: BenchSection, pens: Pens): Section {
  const views = seriesTables(bench).map((series) => panelOf(series, pens));
  return {
    id: 'time',
    label: 'Time',
    title: 'Time against operand size',
    lead:
      views.length === 0
        ? 'Nothing was timed.'
        : 'One call, on the same inputs for all, with conversion left out. A wrong answer earns no time, and an ' +
          'implementation that becomes too slow drops out.',
    body: [
      notes((bench.notes ?? []).map((note) => clipped(note, 800))),
      bench.gate && gateBlock(bench.gate),
      panels(['Operation', 'Corpus'], views),
    ],
  };
}
