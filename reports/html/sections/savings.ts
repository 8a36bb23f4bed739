/** Lehmer's claim: savings against the leading word, under every measure. */
import { MEASURES } from '../../schema/count.ts';
import type { PapersSection } from '../../schema/papers.ts';
import { savedText } from '../../terminal/count.ts';
import { counted, grouped, percent } from '../../text.ts';
import { disclosure, figure, nameOf, type Section, table } from '../blocks.ts';
import { type Group, groupsOf } from '../collections.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { type Panel, panels } from '../panels.ts';
import { type Axis, wordAxis } from '../plots/axes.ts';
import { barChart } from '../plots/bar-chart.ts';
import { lineChart, swatch } from '../plots/line-chart.ts';
import type { Savings, SavingsRow } from '../savings-rows.ts';
import { bitsText, MEASURE_WORDS, NOT_APPLICABLE, withMinus, wordText } from '../wording.ts';

/** Low enough for Knuth's four digits. Any lower, and the last tenth, where the claim is decided, could not be read. */
const FLOOR = -1.5;

export const MEASURE_TITLES: readonly string[] = MEASURES.map((measure) => MEASURE_WORDS[measure].label);

export const savedFigure = (fraction: number | null | undefined): string => withMinus(savedText(fraction));

function savedAxis(least: number): Axis {
  const ticks = [-1.5, -1, -0.5, 0, 0.5, 1].filter((tick) => tick > Math.min(least, 0) - 0.5);
  const format = (tick: number): string => withMinus(percent(tick));
  return { label: 'saved against Euclid', type: 'linear', domain: [ticks[0] ?? FLOOR, 1], ticks, format };
}

/** The last two tones are the closest, so one of them is dashed. */
const measurePen = (index: number): string => `tone-${index} dash-${index === MEASURES.length - 1 ? 1 : 0}`;

function measureKey(): Markup {
  const entries = MEASURES.map(
    (measure, index) =>
      html`<div><dt>${swatch(measurePen(index))}${MEASURE_WORDS[measure].label}</dt><dd>${MEASURE_WORDS[measure].meaning}</dd></div>`,
  );
  return html`<dl class="key">${entries}</dl>`;
}

function savingsPlot(rows: Group<SavingsRow>, threshold: number, axis: Axis): Content {
  const description = `Savings under each measure, with ${percent(threshold)} marked`;
  const claim = `Lehmer’s ${percent(threshold)}`;
  const lines = MEASURES.map((measure, index) => ({
    label: MEASURE_WORDS[measure].label,
    classes: measurePen(index),
    points: rows.flatMap(({ wordBits, saved }) => {
      const y = saved[measure];
      return typeof y === 'number' ? [{ x: wordBits, y }] : [];
    }),
  }));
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
    references,
  });
}

function savingsFigure(rows: Group<SavingsRow>, threshold: number): Markup {
  const [{ operation, corpus, bits, samples, word: firstWord }] = rows;
  const least = Math.min(...rows.flatMap(({ saved }) => MEASURES.map((measure) => saved[measure] ?? 0)));
  const body = rows.map(({ word, saved }) => [
    wordText(word),
    ...MEASURES.map((measure) => {
      const text = savedFigure(saved[measure]);
      return (saved[measure] ?? 0) > threshold ? html`<b>${text}</b>` : text;
    }),
  ]);
  return figure({
    caption: [
      html`<b>Algorithm L against classic Euclid:</b> ${nameOf(operation)} on ${nameOf(corpus)} operands of ${bitsText(bits)}`,
      samples !== undefined && `, ${counted(samples, 'input')}`,
      rows.length === 1 && `, with a leading word of ${wordText(firstWord)}`,
      '. Below 0%, Lehmer does more work than Euclid.',
      least < FLOOR && ` The worst value, ${savedFigure(least)}, is off the plot.`,
    ],
    plot: savingsPlot(rows, threshold, savedAxis(least)),
    aside: measureKey(),
    table: table('Savings by leading word', ['leading word', ...MEASURE_TITLES], body),
  });
}

function smallestWords({ smallestWords: cells, threshold }: PapersSection['claim']): Content {
  const rows = groupsOf(cells, ({ corpus, bits }) => [corpus, bits]).map((group) => [
    [nameOf(group[0].corpus), `, ${grouped(group[0].bits)} bits`],
    ...MEASURES.map((measure) => {
      const cell = group.find((found) => found.measure === measure);
      const words = [cell?.binary, cell?.decimal].flatMap((word) => (word ? wordText(word) : []));
      if (words.length > 0) return [words[0], words[1] && html` <small>or ${words[1]}</small>`];
      return cell?.best ? html`never <small>at best ${savedFigure(cell.best.saved)}</small>` : NOT_APPLICABLE;
    }),
  ]);
  const title = `The smallest word that saves more than ${percent(threshold)}`;
  return rows.length > 0 && disclosure(title, table(title, ['operands', ...MEASURE_TITLES], rows), { open: true });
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
      'one batch. What that saves depends on what is counted, and he does not say, so here are five ways. An operation ' +
      'is long when an operand exceeds the word.',
    body: [
      panels(['Operation', 'Corpus', 'Size'], views, views[groups.indexOf(typical)]),
      papers && smallestWords(papers.claim),
    ],
  };
}
