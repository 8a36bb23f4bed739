/** The matrix of implementations and corpora. Each state has a sign as well as a colour. */
import type { Matrix } from '../../blocks/block.ts';
import type { Table } from '../../blocks/table.ts';
import { TALLIES } from '../../schema/check.ts';
import { grouped } from '../../text.ts';
import type { Totals } from '../../totals.ts';
import { disclosure, entryAnchor, nameOf, scrolling } from './elements.ts';
import { html, type Markup } from './markup.ts';
import { csvButton } from './save-buttons.ts';
import { tableOf } from './table.ts';

/** From the gravest down: a cell shows the first that it has. */
const STATES = ['failed', 'known', 'skipped', 'passed', 'declined'] as const;
type State = (typeof STATES)[number];

const SIGNS: Record<State, string> = { failed: '✕', known: '!', skipped: '»', passed: '✓', declined: '–' };

const stateOf = (totals: Totals): State | undefined => STATES.find((state) => totals[state] > 0);

function cellOf(totals: Totals): Markup {
  const state = stateOf(totals);
  if (!state) return html`<td class="cell"></td>`;
  const tallies = TALLIES.filter((tally) => totals[tally] > 0).map((tally) => `${grouped(totals[tally])} ${tally}`);
  const partly = totals.declined > 0 && state !== 'declined' && ' partly';
  return html`<td class="cell ${state}${partly}" title="${tallies.join(', ')}">${SIGNS[state]}</td>`;
}

function legend(): Markup {
  const entries = [
    ['passed', SIGNS.passed, 'passed'],
    ['known', SIGNS.known, 'known fault'],
    ['failed', SIGNS.failed, 'failed'],
    ['declined', SIGNS.declined, 'all declined'],
    ['passed partly', SIGNS.passed, 'some declined'],
    ['skipped', SIGNS.skipped, 'skipped after a hang or crash'],
    ['none', '', 'no cases'],
  ];
  return html`<ul class="legend">${entries.map(([state, sign, text]) => html`<li><span class="cell ${state}" aria-hidden="true">${sign}</span>${text}</li>`)}</ul>`;
}

/** As many columns as fit the page. Further corpora continue in a grid below. */
const MOST_CORPORA = 52;
const FEW_ROWS = 4;

function gridOf({ table: { title, columns, rows }, corpora: all, marks }: Matrix, from: number): Markup {
  const corpora = all.slice(from, from + MOST_CORPORA);
  const body = rows.map(([name, result], index) => {
    const { totals = [], entry } = marks[index] ?? {};
    const head = html`<th scope="row">${nameOf(name?.text ?? '', 26)}</th>`;
    if (!totals.some(stateOf))
      return html`<tr>${head}<td class="result absent" colspan="${corpora.length + 1}">${result?.text}</td></tr>`;
    const status = entry === undefined ? result?.text : html`<a href="#${entryAnchor(entry)}">${result?.text}</a>`;
    return html`<tr>${head}<td class="result ${result?.tone}">${status}</td>
      ${totals.slice(from, from + MOST_CORPORA).map(cellOf)}</tr>`;
  });
  const grid = html`<table class="matrix">
    <thead><tr><th scope="col">${columns[0]?.title}</th><th scope="col" class="result">${columns[1]?.title}</th>
    ${corpora.map((corpus) => html`<th scope="col" class="corpus"><span>${nameOf(corpus, 20)}</span></th>`)}
    </tr></thead><tbody>${body}</tbody></table>`;
  return html`<div class="matrix-frame">${scrolling(title, grid)}
    <p class="readout needs-script" role="status">Point at a cell, or focus the matrix and use the arrow keys, for its counts.</p></div>`;
}

/** The grid in words. */
function statesTable({ table, corpora, marks }: Matrix): Table {
  return {
    ...table,
    columns: [...table.columns.slice(0, 2), ...corpora.map((title) => ({ title, align: 'left' as const }))],
    rows: table.rows.map((row, index) => [
      ...row.slice(0, 2),
      ...(marks[index]?.totals ?? []).map((totals) => ({ text: stateOf(totals) ?? '' })),
    ]),
  };
}

export function matrixOf(matrix: Matrix): Markup {
  const parts = Math.max(1, Math.ceil(matrix.corpora.length / MOST_CORPORA));
  const grids = Array.from({ length: parts }, (_, part) => gridOf(matrix, part * MOST_CORPORA));
  const totals = { ...matrix.table, title: `${matrix.table.title}: totals` };
  return html`${legend()}${grids}${csvButton(statesTable(matrix))}
    ${disclosure('Totals for each implementation', [tableOf(totals), csvButton(totals)], { open: totals.rows.length <= FEW_ROWS })}`;
}
