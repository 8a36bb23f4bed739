import type { Cell, Column, Table } from '../../blocks/table.ts';
import { clipped } from '../../text.ts';
import { withMinus } from '../../wording.ts';
import { shortened } from './copyable.ts';
import { badge, nameOf, scrolling } from './elements.ts';
import { type Content, html, type Markup } from './markup.ts';

function mainText(cell: Cell, { title, align, format }: Column): Content {
  if (format === 'name') return nameOf(cell.text);
  if (format === 'status') return badge(cell);
  if (format === 'long') return shortened(cell.text, `the ${title}`);
  const text = clipped(align === 'right' ? withMinus(cell.text) : cell.text, 2000);
  if (format === 'code') return html`<code>${text}</code>`;
  if (cell.tone === 'quiet') return html`<small>${text}</small>`;
  return cell.tone ? html`<b>${text}</b>` : text;
}

/** Text with a word too long for any column may break inside it. Figures never do. */
function breakable(content: Content, texts: readonly string[]): Content {
  return texts.some((text) => /\S{24}/.test(text)) ? html`<span class="unspaced">${content}</span>` : content;
}

function contentOf(cell: Cell, column: Column): Content {
  const { beside, below = [] } = cell;
  const content = [
    mainText(cell, column),
    beside && html` <small class="beside">${withMinus(beside)}</small>`,
    below.map((line) => html`<small class="below">${clipped(line, 200)}</small>`),
  ];
  return breakable(content, [cell.text, beside ?? '', ...below]);
}

/** About as many as fit across the page. A table with more breaks its lines on a desk, and does not scroll. */
const MOST_LETTERS = 130;
/** Prose breaks its lines in any table, down to this width. */
const PROSE_LETTERS = 28;

function lettersAcross(columns: Table['columns'], rows: Table['rows']): number {
  const lengthOf = ({ text, beside = '', below = [] }: Cell = { text: '' }): number =>
    Math.max(text.length + beside.length, ...below.map(({ length }) => length));
  const widths = columns.map(({ title, align, format }, index) => {
    const isProse = index > 0 && align === 'left' && format === undefined;
    return isProse ? PROSE_LETTERS : rows.reduce((most, row) => Math.max(most, lengthOf(row[index])), title.length);
  });
  return widths.reduce((sum, width) => sum + width + 2, 0);
}

/** The first cell of a row heads it. A table of long texts wraps, and on a phone stacks its cells; any other scrolls. */
export function tableOf({ title, columns, rows }: Table): Markup {
  const isWrapping = columns.some(({ format }) => format === 'long');
  const classOf = ({ align, format }: Column): Content => align === 'left' && html` class="${format ?? 'prose'}"`;
  const head = columns.map(
    (column) => html`<th scope="col"${classOf(column)}>${breakable(column.title, [column.title])}</th>`,
  );
  const isCrowded = lettersAcross(columns, rows) > MOST_LETTERS;
  const body = rows.map((row) => {
    const cells = columns.map((column, index) => {
      const content = row[index] && contentOf(row[index], column);
      if (index === 0) return html`<th scope="row">${content}</th>`;
      return html`<td${classOf(column)}${isWrapping && html` data-title="${column.title}"`}>${isWrapping ? html`<div>${content}</div>` : content}</td>`;
    });
    return html`<tr>${cells}</tr>`;
  });
  const parts = html`<thead><tr>${head}</tr></thead><tbody>${body}</tbody>`;
  return isWrapping
    ? html`<table class="items" aria-label="${title}">${parts}</table>`
    : scrolling(title, html`<table${isCrowded && html` class="crowded"`}>${parts}</table>`);
}
