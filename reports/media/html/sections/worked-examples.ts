/** Knuth's and Lehmer's own examples, as the real algorithm was observed to work them. */
import type { PapersSection } from '../../../schema/papers.ts';
import { counted } from '../../../text.ts';
import { listText, NOT_APPLICABLE, withMinus } from '../../../wording.ts';
import { disclosure, scrolling, table } from '../blocks.ts';
import { type Content, html, joined, type Markup } from '../markup.ts';

type Trace = PapersSection['knuthTrace'];

function bracketsTable({ rows }: Trace): Markup {
  const cells = ({ u, v, q }: Trace['rows'][number]['lower']): Markup =>
    html`<td>${u}</td><td>${v}</td><td class="quotient">${q ?? NOT_APPLICABLE}</td>`;
  const body = rows.map(
    ({ lower, upper, agree }, step) =>
      html`<tr${!agree && html` class="parted"`}><th scope="row">${step + 1}</th>${cells(lower)}${cells(upper)}<td>${agree ? 'agree' : 'differ'}</td></tr>`,
  );
  const titles = ['step', 'u′', 'v′', 'q′', 'u″', 'v″', 'q″', 'quotients'].map(
    (title) => html`<th scope="col">${title}</th>`,
  );
  return scrolling(
    'The two brackets',
    html`<table class="trace"><thead><tr><td></td><th colspan="3" scope="colgroup">lower bracket</th><th colspan="3" scope="colgroup">upper bracket</th><td></td></tr>
      <tr>${titles}</tr></thead><tbody>${body}</tbody></table>`,
  );
}

function combination([a = '', b = '']: readonly string[], result: string | undefined): Markup {
  const sign = b.startsWith('-') ? '−' : '+';
  return html`<span class="formula">${withMinus(a)}<i>u</i> ${sign} ${b.replace('-', '')}<i>v</i> = ${result}</span>`;
}

export function knuthExample(trace: Trace): Content {
  const { before, rows, matrix, after } = trace;
  const [first] = rows;
  if (!first) return undefined;
  const agreed = rows.filter(({ agree }) => agree).map(({ lower }) => lower.q ?? NOT_APPLICABLE);
  const parted = rows.find(({ agree }) => !agree);
  return html`<h3>Knuth’s example, step by step</h3><div class="side-by-side"><ol class="steps">
    <li>Take <i>u</i> = ${before[0]} and <i>v</i> = ${before[1]}. Their leading digits put <i>u</i>/<i>v</i> between
      ${first.lower.u}/${first.lower.v} and ${first.upper.u}/${first.upper.v}.</li>
    <li>Run Euclid’s algorithm on both brackets, in single words. While their quotients agree, they are the true ones: ${listText(agreed)}.</li>
    ${parted && html`<li>Then one bracket gives ${parted.lower.q ?? 'none'} and the other ${parted.upper.q ?? 'none'}, so the batch ends.</li>`}
    <li>One pass over the long pair now does the work of ${counted(agreed.length, 'long division')}:
      ${matrix.map((row, index) => combination(row, after[index]))}</li></ol>${bracketsTable(trace)}</div>`;
}

export function piBatches(batches: PapersSection['piBatches']): Content {
  const stacked = (values: readonly string[]): Content => values.map((value) => html`<div>${value}</div>`);
  const rows = batches.map(({ first, last, quotients, A, B, remainders, bound }) => [
    html`q<sub>${first}</sub> to q<sub>${last}</sub>`,
    joined(quotients),
    stacked(A),
    stacked(B),
    stacked(remainders),
    bound,
  ]);
  const title = 'Lehmer’s own expansion of π, in his batches';
  const titles = ['batch', 'partial quotients', 'A', 'B', 'remainders', 'bound'];
  return rows.length > 0 && disclosure(title, table(title, titles, rows, { prose: [1] }));
}
