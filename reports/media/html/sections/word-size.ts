/** What the leading word buys: quotients in each batch, and time. */

import { distinct, type Group, groupsOf } from '../../../collections.ts';
import type { PapersSection, SweepRow, Theory } from '../../../schema/papers.ts';
import type { Savings } from '../../../summaries/savings.ts';
import { duration, grouped, percent, ratio } from '../../../text.ts';
import { bitsText, fastestWordsText, NOT_APPLICABLE, RULE_WORDS, type Rule, wordText } from '../../../wording.ts';
import { disclosure, figure, nameOf, notes, type Section, table } from '../blocks.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { panels } from '../panels.ts';
import { countAxis, timeAxis, wordAxis } from '../plots/axes.ts';
import { type Line, lineChart } from '../plots/line-chart.ts';
import { savedFigure } from './savings.ts';

type Sweep = PapersSection['sweep'];

interface BatchRow {
  readonly rule: Rule;
  readonly word: string;
  readonly wordBits: number;
  readonly quotientsPerBatch?: number | null | undefined;
  readonly fallbackRate?: number | null;
  readonly theory?: Theory | undefined;
}

const RULE_PENS: Record<Rule, string> = { brackets: 'tone-0', 'theorem-a': 'tone-2', jebelean: 'tone-3' };

function batchLines(rows: readonly BatchRow[]): Line[] {
  return groupsOf(rows, ({ rule }) => rule).map((group) => ({
    label: RULE_WORDS[group[0].rule],
    classes: RULE_PENS[group[0].rule],
    points: group.flatMap(({ wordBits: x, quotientsPerBatch: y }) => (y ? [{ x, y }] : [])),
  }));
}

/** A row for each value of the first column, and a column for each rule. */
function tableByRule<Row extends { rule: Rule }>(
  label: string,
  [title, headOf]: readonly [string, (row: Row) => string],
  rows: readonly Row[],
  cellOf: (row: Row) => Content,
): Content {
  const rules = distinct(rows.map(({ rule }) => rule));
  const body = groupsOf(rows, headOf).map((group) => [
    headOf(group[0]),
    ...rules.map((rule) => {
      const row = group.find((found) => found.rule === rule);
      return row ? cellOf(row) : NOT_APPLICABLE;
    }),
  ]);
  return table(label, [title, ...rules.map((rule) => RULE_WORDS[rule])], body);
}

const BY_WORD = ['leading word', ({ word }: { word: string }): string => wordText(word)] as const;

function batchFigure(rows: readonly BatchRow[], operands: Content): Markup {
  const description = 'Quotients per batch against the leading word';
  const batched = rows.filter(({ quotientsPerBatch }) => quotientsPerBatch);
  const predicted = rows.flatMap(({ rule, wordBits: x, theory }) =>
    theory && rule === 'brackets' ? [{ x, y: theory.quotientsPerBatch }] : [],
  );
  const dotted = predicted.length > 0 && ' Dotted: what Lévy’s constant predicts, with nothing fitted.';
  return figure({
    caption: html`<b>Quotients per batch</b> on ${operands}.${dotted}`,
    plot: lineChart({
      description,
      size: 'half',
      x: wordAxis((batched.length > 0 ? batched : rows).map(({ wordBits }) => wordBits)),
      y: countAxis('quotients per batch', [
        ...rows.map((row) => row.quotientsPerBatch ?? 0),
        ...predicted.map(({ y }) => y),
      ]),
      lines: batchLines(rows),
      theory: [{ classes: '', points: predicted }],
    }),
    table: tableByRule(description, BY_WORD, rows, ({ quotientsPerBatch, fallbackRate, rule, theory }) => [
      quotientsPerBatch?.toFixed(1) ?? NOT_APPLICABLE,
      rule === 'brackets' && theory && html` <small>theory ${theory.quotientsPerBatch.toFixed(1)}</small>`,
      typeof fallbackRate === 'number' && html`<small class="below">${percent(fallbackRate, 1)} fall back</small>`,
    ]),
  });
}

const ROUGH = '≈ marks a rough time: the best pass in one process, with no interval. Nothing is concluded from those.';

function timeFigure(rows: Group<SweepRow>, { euclid }: Sweep): Markup {
  const description = 'Time against the leading word';
  const baseline = euclid.filter(({ bits }) => bits === rows[0].bits);
  // The two methods give different times for the same code, so they never share a plot.
  const exact = rows.filter(({ ci95 }) => ci95?.nsPerOp);
  const drawn = exact.length > 0 ? exact : rows;
  // One line through both kinds of word would be a saw, as decimal words are so much slower.
  const lines = groupsOf(drawn, ({ rule, word }) => [rule, word.endsWith('d')]).map((group): Line => {
    const [{ rule, word }] = group;
    return {
      label: `${RULE_WORDS[rule]}${word.endsWith('d') ? ' (d)' : ''}`,
      classes: `${RULE_PENS[rule]}${word.endsWith('d') ? ' dash-1' : ''}`,
      points: group.map(({ wordBits, nsPerOp, ci95 }) => ({
        x: wordBits,
        y: nsPerOp,
        ...(ci95?.nsPerOp && { interval: ci95.nsPerOp }),
      })),
    };
  });
  const method =
    exact.length > 0 ? 'in fresh processes, with 95% intervals' : 'rough: from one process, with no intervals';
  return figure({
    caption: html`<b>Time</b> at that size on bigint, ${method}. With (d): words of decimal digits.`,
    plot: lineChart({
      description,
      size: 'half',
      x: wordAxis(drawn.map(({ wordBits }) => wordBits)),
      y: timeAxis(
        [...drawn, ...baseline].map(({ nsPerOp }) => nsPerOp),
        exact.flatMap(({ ci95 }) => ci95?.nsPerOp ?? []),
      ),
      lines,
      references: baseline.map(({ nsPerOp }) => ({ y: nsPerOp, label: 'Euclid' })),
    }),
    table: [
      tableByRule(description, BY_WORD, rows, ({ nsPerOp, speedup, ci95, rough }) => [
        `${rough ? '≈ ' : ''}${duration(nsPerOp)}`,
        html`<small class="below">${ci95?.speedup?.map(ratio).join(' to ') ?? ratio(speedup)} Euclid’s speed</small>`,
      ]),
      notes([
        ...baseline.map(({ nsPerOp }) => `Euclid takes ${duration(nsPerOp)}.`),
        ...(rows.some(({ rough }) => rough) ? [ROUGH] : []),
      ]),
    ],
  });
}

function sweepTables({ sweep: { bestWords, crossovers }, fits }: PapersSection): Content {
  const from = (bits: number | null): string => (bits === null ? 'not in the sizes tried' : `from ${bitsText(bits)}`);
  const best = 'The best word for each size: by time, and by word operations';
  const ahead = 'The size from which Lehmer stays clearly ahead of Euclid';
  const growth = 'How word operations grow with size (the sources say n²)';
  const fitRows = fits.map(({ implementation, operation, exponent, points }) => [
    [nameOf(implementation), ', ', nameOf(operation)],
    html`n<sup>${exponent.toFixed(2)}</sup>`,
    points.map(({ bits, wordOperations }) => `${grouped(wordOperations)} at ${bitsText(bits)}`).join('; '),
  ]);
  return html`<div class="list">${[
    disclosure(
      best,
      tableByRule(
        best,
        ['operands', ({ bits }) => bitsText(bits)],
        bestWords,
        ({ byTime, byWordOperations: byCount, rough }) => [
          !rough && `${fastestWordsText(byTime)}: ${ratio(byTime.speedup)} Euclid’s speed`,
          byCount &&
            html`<small class="below">${wordText(byCount.word)}: ${savedFigure(byCount.saved)} of word operations saved</small>`,
        ],
      ),
    ),
    disclosure(
      ahead,
      tableByRule<Sweep['crossovers'][number]>(ahead, BY_WORD, crossovers, ({ byTime, byWordOperations, rough }) => [
        !rough && `time: ${from(byTime)}`,
        html`<small class="below">word operations: ${from(byWordOperations)}</small>`,
      ]),
    ),
    disclosure(growth, table(growth, ['implementation', 'fit', 'word operations'], fitRows, { prose: [2] })),
  ]}</div>`;
}

function sweepBody(papers: PapersSection): Content {
  const ordered = papers.sweep.rows.toSorted((a, b) => a.bits - b.bits || a.wordBits - b.wordBits);
  const views = groupsOf(ordered, ({ bits }) => bits).map((rows) => ({
    keys: [bitsText(rows[0].bits)],
    body: html`<div class="side-by-side">${batchFigure(rows, `random pairs of ${bitsText(rows[0].bits)}`)}${timeFigure(rows, papers.sweep)}</div>`,
  }));
  const timed = bitsText(ordered.findLast(({ ci95 }) => ci95?.nsPerOp)?.bits ?? 0);
  return [panels(['Size'], views, views.find(({ keys }) => keys[0] === timed) ?? views.at(-1)), sweepTables(papers)];
}

function countedBody({ typical }: Savings): Content {
  const [{ corpus, bits }] = typical;
  const rows = typical.map((row): BatchRow => ({ ...row, rule: 'brackets' }));
  const operands = [nameOf(corpus), ` operands of ${bitsText(bits)}, with Knuth’s two brackets as the stopping rule`];
  return html`<div class="side-by-side">${batchFigure(rows, operands)}</div>`;
}

export function wordSizeSection(savings: Savings | undefined, papers: PapersSection | undefined): Section | undefined {
  const body = papers ? sweepBody(papers) : savings && savings.typical.length > 1 && countedBody(savings);
  if (!body) return undefined;
  return {
    id: 'words',
    label: 'Word size',
    title: 'The size of the word',
    lead: [
      'A longer leading word yields more quotients in each batch, but beyond 53 bits the inner loop no longer fits in a JavaScript number.',
      papers &&
        ' Three rules decide how far the quotients can be trusted: Knuth’s two brackets, Lehmer’s Theorem A with a retreat, ' +
          'and Jebelean’s condition.',
    ],
    body,
  };
}
