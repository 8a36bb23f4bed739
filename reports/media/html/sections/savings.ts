/** Lehmer's claim: savings against the leading word, under every measure. */

import { type Group, groupsOf } from '../../../collections.ts';
import { ALL_MEASURES, type AnyMeasure, MEASURES } from '../../../schema/count.ts';
import type { PapersSection } from '../../../schema/papers.ts';
import { LONG_WORD_CAVEAT, MACHINE_WORD_BITS, shortfallText, smallestWordTexts } from '../../../smallest-word.ts';
import { marginText, measuresIn, passes, type Savings, type SavingsRow } from '../../../summaries/savings.ts';
import { counted, grouped, percent } from '../../../text.ts';
import { bitsText, MEASURE_WORDS, NOT_APPLICABLE, withMinus, wordText } from '../../../wording.ts';
import { savedText } from '../../terminal/count.ts';
import { disclosure, figure, nameOf, type Section, table } from '../blocks.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { type Panel, panels } from '../panels.ts';
import { type Axis, wordAxis } from '../plots/axes.ts';
import { barChart } from '../plots/bar-chart.ts';
import { type Line, lineChart, swatch } from '../plots/line-chart.ts';

/** Low enough for Knuth's four digits. Any lower, and the last tenth, where the claim is decided, could not be read. */
const FLOOR = -1.5;

const titleOf = (measure: AnyMeasure): string => MEASURE_WORDS[measure].label;

export const MEASURE_TITLES: readonly string[] = MEASURES.map(titleOf);

export const savedFigure = (fraction: number | null | undefined): string => withMinus(savedText(fraction));

function savedAxis(least: number): Axis {
  const ticks = [-1.5, -1, -0.5, 0, 0.5, 1].filter((tick) => tick > Math.min(least, 0) - 0.5);
  const format = (tick: number): string => withMinus(percent(tick));
  return { label: 'saved against Euclid', type: 'linear', domain: [ticks[0] ?? FLOOR, 1], ticks, format };
}

/** This tone is close to the one before it, so it is dashed. */
const penOf = (measure: AnyMeasure): string =>
  `tone-${ALL_MEASURES.indexOf(measure)} dash-${measure === 'wordOperations' ? 1 : 0}`;

function measureKey(rows: readonly SavingsRow[]): Markup {
  const entry = (pen: string, label: string, meaning: string): Markup =>
    html`<div><dt>${swatch(pen)}${label}</dt><dd>${meaning}</dd></div>`;
  return html`<dl class="key">${[
    measuresIn(rows).map((measure) => entry(penOf(measure), titleOf(measure), MEASURE_WORDS[measure].meaning)),
    rows.some(({ theory }) => theory) &&
      entry('theory', 'theory', 'From Lévy’s constant, with nothing fitted: passes, remainders and all operations.'),
  ]}</dl>`;
}

function savingsPlot(rows: Group<SavingsRow>, threshold: number, axis: Axis): Content {
  const description = `Savings under each measure, with ${percent(threshold)} marked`;
  const claim = `Lehmer’s ${percent(threshold)}`;
  const linesOf = (source: (row: SavingsRow) => Pick<SavingsRow, 'saved' | 'ci95'> | undefined): Line[] =>
    measuresIn(rows).map((measure) => ({
      label: titleOf(measure),
      classes: penOf(measure),
      points: rows.flatMap((row) => {
        const [y, interval] = [source(row)?.saved[measure], source(row)?.ci95?.[measure]];
        return typeof y === 'number' ? [{ x: row.wordBits, y, ...(interval && { interval }) }] : [];
      }),
    }));
  const lines = linesOf((row) => row);
  if (rows.length === 1) {
    const bars = lines.flatMap(({ label, classes, points }) =>
      points.map(({ y }) => ({ label: `${label}: ${savedFigure(y)}`, classes, value: y })),
    );
    return bars.length > 0 && barChart({ description, axis, bars, reference: { value: threshold, label: claim } });
  }
  const references = [
    { y: threshold, label: claim },
    { y: 0, label: 'Euclid' },
  ];
  return lineChart({
    description,
    size: 'full',
    x: wordAxis(rows.map(({ wordBits }) => wordBits)),
    y: axis,
    lines,
    theory: linesOf(({ theory }) => theory).filter(({ points }) => points.length > 0),
    references,
  });
}

function savingsFigure(all: Group<SavingsRow>, threshold: number): Markup {
  // A word that holds the whole operand leaves nothing long to save.
  const [first = all[0], ...rest] = all.filter(({ saved }) => typeof saved.divisions === 'number');
  const rows: Group<SavingsRow> = [first, ...rest];
  const measures = measuresIn(rows);
  const [{ operation, corpus, bits, samples, word: firstWord }] = rows;
  const least = Math.min(...rows.flatMap(({ saved }) => measures.map((measure) => saved[measure] ?? 0)));
  const body = all.map((row) => [
    wordText(row.word),
    ...measures.map((measure) => {
      const [text, margin] = [savedFigure(row.saved[measure]), marginText(row, measure)];
      return [passes(row, measure, threshold) ? html`<b>${text}</b>` : text, margin && html` <small>${margin}</small>`];
    }),
  ]);
  return figure({
    caption: [
      html`<b>Algorithm L against classic Euclid:</b> ${nameOf(operation)} on ${nameOf(corpus)} operands of ${bitsText(bits)}`,
      samples !== undefined && `, ${counted(samples, 'input')}`,
      rows.length === 1 && `, with a leading word of ${wordText(firstWord)}`,
      first.ci95 && ', with 95% intervals',
      '. Below 0%, Lehmer does more work than Euclid.',
      least < FLOOR && ` The worst value, ${savedFigure(least)}, is off the plot.`,
      rows.some(({ wordBits }) => wordBits > MACHINE_WORD_BITS) && ` ${LONG_WORD_CAVEAT}`,
    ],
    plot: savingsPlot(rows, threshold, savedAxis(least)),
    aside: measureKey(rows),
    table: table('Savings by leading word', ['leading word', ...measures.map(titleOf)], body),
  });
}

function smallestWords({ smallestWords: cells, rows: counts, threshold }: PapersSection['claim']): Content {
  const measures = measuresIn(counts);
  const rows = groupsOf(cells, ({ corpus, bits }) => [corpus, bits]).map((group) => [
    [nameOf(group[0].corpus), `, ${grouped(group[0].bits)} bits`],
    ...measures.map((measure) => {
      const cell = group.find((found) => found.measure === measure);
      const words = cell ? smallestWordTexts(cell) : [];
      if (words.length > 0) return [words[0], words[1] && html`<small class="below">or ${words[1]}</small>`];
      return cell?.best
        ? html`${shortfallText(cell)}<small class="below">at best ${savedFigure(cell.best.saved)}</small>`
        : NOT_APPLICABLE;
    }),
  ]);
  const title = `The smallest word that saves more than ${percent(threshold)}`;
  return (
    rows.length > 0 && disclosure(title, table(title, ['operands', ...measures.map(titleOf)], rows), { open: true })
  );
}

export function savingsSection({ groups, typical, threshold }: Savings, papers: PapersSection | undefined): Section {
  const views = groups.map(
    (rows): Panel => ({
      keys: [rows[0].operation, rows[0].corpus, bitsText(rows[0].bits)],
      body: savingsFigure(rows, threshold),
    }),
  );
  return {
    id: 'savings',
    label: 'Lehmer’s claim',
    title: 'Lehmer’s claim',
    lead:
      'Lehmer’s method finds several quotients from the leading digits alone, then applies them to the long operands in ' +
      'one batch. What that saves depends on what is counted, and he does not say, so here are several ways. An operation ' +
      'is long when an operand exceeds the word.',
    body: [
      panels(['Operation', 'Corpus', 'Size'], views, views[groups.indexOf(typical)]),
      papers && smallestWords(papers.claim),
    ],
  };
}
