/** The matrix of implementations and corpora. Each state has a sign as well as a colour. */
import { absenceOf } from '../../../absence.ts';
import { distinct } from '../../../collections.ts';
import { type CheckSection, TALLIES } from '../../../schema/check.ts';
import type { Report } from '../../../schema/report.ts';
import { checkRemarks, type Totals, totalsOf } from '../../../summaries/check.ts';
import { clipped, counted, grouped } from '../../../text.ts';
import { nameOf, notes, type Section } from '../blocks.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { panels } from '../panels.ts';
import { findingAnchor } from './findings.ts';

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

function matrixOf({ implementations }: Report, check: CheckSection, operation: string | undefined): Markup {
  const fits = (row: { operation: string }): boolean => operation === undefined || row.operation === operation;
  const cells = check.matrix.filter(fits);
  const corpora = distinct(cells.map(({ corpus }) => corpus));
  const tallies = TALLIES.filter((tally) => tally !== 'skipped' || cells.some(({ skipped }) => skipped > 0));
  const absent = implementations.filter(({ installed }) => !installed);
  const plugins = implementations.filter(({ source }) => source.kind !== 'built-in').map(({ name }) => name);
  const names = distinct([
    ...plugins,
    ...cells.map(({ implementation }) => implementation),
    ...absent.map(({ name }) => name),
  ]);

  const rowOf = (name: string): Markup => {
    const own = cells.filter(({ implementation }) => implementation === name);
    const totals = totalsOf(own);
    const state = stateOf(totals);
    const head = html`<th scope="row">${nameOf(name, 26)}</th>`;
    if (!state) {
      const reason = absent.filter((library) => library.name === name).map(absenceOf)[0] ?? 'not checked';
      return html`<tr>${head}<td class="result absent" colspan="${corpora.length + tallies.length + 2}">${reason}</td></tr>`;
    }
    const finding = check.findings.findIndex(
      (found) => found.implementation === name && fits(found) && found.known === (state === 'known'),
    );
    const reached = check.ladders.filter((ladder) => ladder.implementation === name && fits(ladder));
    const least = Math.min(...reached.map(({ reachedBits }) => reachedBits));
    return html`<tr>${head}<td class="result ${state}">${finding < 0 ? state : html`<a href="#${findingAnchor(finding)}">${state}</a>`}</td>
      ${corpora.map((corpus) => cellOf(totalsOf(own.filter((cell) => cell.corpus === corpus))))}
      ${tallies.map((tally) => html`<td>${totals[tally] > 0 && grouped(totals[tally])}</td>`)}
      <td>${reached.length > 0 && (least > 0 ? grouped(least) : 'none')}</td></tr>`;
  };
  return html`<div class="scroll" role="group" tabindex="0" aria-label="Agreement on ${operation ?? 'all operations'}"><table class="matrix">
    <thead><tr><th scope="col">implementation</th><th scope="col" class="result">result</th>
    ${corpora.map((corpus) => html`<th scope="col" class="corpus"><span>${nameOf(corpus, 20)}</span></th>`)}
    ${tallies.map((tally) => html`<th scope="col">${tally}</th>`)}<th scope="col">bits<br>reached</th></tr></thead>
    <tbody>${names.map(rowOf)}</tbody></table></div>`;
}

function matrices(report: Report, check: CheckSection): Content {
  const operations = distinct(check.matrix.map(({ operation }) => operation));
  const views = (operations.length === 1 ? operations : [undefined, ...operations]).map((operation) => ({
    keys: [operation ?? 'all operations'],
    body: matrixOf(report, check, operation),
  }));
  return panels(['Operation'], views);
}

export function agreementSection(report: Report, check: CheckSection): Section {
  const remarks = [
    ...(check.ladders.length > 0
      ? [
          '“Bits reached” is the size up to which every operation shown was checked. It depends on the time allowed, and the ladder need not be as tall for all: it is no ranking.',
        ]
      : []),
    ...checkRemarks(report, check).map((remark) => clipped(remark, 800)),
  ];
  return {
    id: 'agreement',
    label: 'Agreement',
    title: 'Agreement',
    lead:
      `${counted(check.cases, 'answer')}, each judged by a certificate and not by a vote. All that pass a case agree ` +
      'on it. A declined case lies outside the domain that an implementation states, and is not a pass.',
    body: html`${legend()}<div class="matrices">${matrices(report, check)}
      <p class="readout needs-script" role="status">Point at a cell, or focus the matrix and use the arrow keys, for its counts.</p></div>
      ${notes(remarks)}`,
  };
}
