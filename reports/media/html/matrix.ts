/** The matrix of implementations and corpora. Each state has a sign as well as a colour. */
import type { Matrix } from '../../blocks/block.ts';
import { TALLIES } from '../../schema/check.ts';
import { grouped } from '../../text.ts';
import type { Totals } from '../../totals.ts';
import { entryAnchor, nameOf, scrolling } from './elements.ts';
import { html, type Markup } from './markup.ts';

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

export function matrixOf({ table: { title, columns, rows }, corpora, marks }: Matrix): Markup {
  const [first, second, ...others] = columns.map((column) => column.title);
  const body = rows.map(([name, result, ...figures], index) => {
    const { totals = [], entry } = marks[index] ?? {};
    const head = html`<th scope="row">${nameOf(name?.text ?? '', 26)}</th>`;
    if (!totals.some(stateOf))
      return html`<tr>${head}<td class="result absent" colspan="${corpora.length + others.length + 1}">${result?.text}</td></tr>`;
    const status = entry === undefined ? result?.text : html`<a href="#${entryAnchor(entry)}">${result?.text}</a>`;
    return html`<tr>${head}<td class="result ${result?.tone}">${status}</td>
      ${totals.map(cellOf)}${figures.map(({ text }) => html`<td>${text}</td>`)}</tr>`;
  });
  const grid = html`<table class="matrix">
    <thead><tr><th scope="col">${first}</th><th scope="col" class="result">${second}</th>
    ${corpora.map((corpus) => html`<th scope="col" class="corpus"><span>${nameOf(corpus, 20)}</span></th>`)}
    ${others.map((other) => html`<th scope="col">${other}</th>`)}</tr></thead><tbody>${body}</tbody></table>`;
  return html`${legend()}<div class="matrix-frame">${scrolling(title, grid)}
    <p class="readout needs-script" role="status">Point at a cell, or focus the matrix and use the arrow keys, for its counts.</p></div>`;
}
