/** One page of the working: the quotients at a glance, and then Knuth's table for each batch. */
import type { Word } from '../../../algorithms/arithmetic/word.ts';
import { scrolling } from '../../../reports/media/html/elements.ts';
import { type Content, html } from '../../../reports/media/html/markup.ts';
import { counted, grouped, shortenIntegers } from '../../../reports/text.ts';
import type { Round } from '../replies.ts';

export const ROUNDS_PER_PAGE = 12;
/** A longer integer loses its middle. */
const MOST_DIGITS_SHOWN = 48;

const HOW_TO_READ = html`<p>Each table starts from the leading digits of u and v. The true ratio u/v lies between
  u'/v' and u''/v'', so Euclid’s algorithm is run on both of these small pairs. While their quotients q' and q'' agree,
  they are certain to be the quotients of u/v too. At the first row where they differ, or would divide by 0, the
  batch ends, and u and v catch up with all its steps at once.</p>`;
const ON_BITS = html`<p>With a binary word the tables start from the leading bits, written in decimal. Pick a decimal word
  to see the digits themselves.</p>`;

function nameOf({ kind, number }: Round): string {
  if (kind === 'finish') return 'Within one word';
  return `${kind === 'batch' ? 'Batch' : 'Long division'} ${grouped(number)}`;
}

function gistOf({ kind, quotients }: Round): string {
  if (kind === 'division') return 'the leading digits settle nothing';
  return `${counted(quotients.length, 'quotient')} ${kind === 'batch' ? 'settled' : 'to finish'}`;
}

function knuthTable(round: Round): Content {
  const { header, rows } = round.table;
  const settled = round.kind === 'batch' ? round.quotients.length : 0;
  const markOf = (row: number, column: number): string | false =>
    round.kind !== 'finish' && !!header[column]?.startsWith('q') && (row < settled ? 'agreed' : 'differing');
  const body = rows.map((cells, row) => {
    const data = cells.map((cell, column) => {
      const mark = markOf(row, column);
      return html`<td${mark && html` class="${mark}"`}>${cell}</td>`;
    });
    return html`<tr>${data}</tr>`;
  });
  const head = header.map((title) => html`<th scope="col">${title}</th>`);
  return scrolling(nameOf(round), html`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`);
}

const line = (text: string): Content => html`<p class="value">${shortenIntegers(text, MOST_DIGITS_SHOWN)}</p>`;

export function roundsOf(rounds: readonly Round[], word: Word): Content {
  const quotients = rounds.map(
    (round) =>
      html`<li class="${round.kind}"><small>${nameOf(round)}</small> ${shortenIntegers(round.quotients.join(' '), MOST_DIGITS_SHOWN)}</li>`,
  );
  const tables = rounds.map(
    (round) => html`<div class="round"><h4>${nameOf(round)}: ${gistOf(round)}</h4>
      ${line(round.heading)}${knuthTable(round)}${round.outcome.map(line)}</div>`,
  );
  const room = word.base <= 10n ** 5n ? 'short' : word.base <= 10n ** 11n ? 'medium' : 'wide';
  return html`<ol class="quotients">${quotients}</ol><h3>Knuth’s table for each batch</h3>${HOW_TO_READ}${word.radix === 2 && ON_BITS}
    <div class="rounds ${room}">${tables}</div>`;
}
