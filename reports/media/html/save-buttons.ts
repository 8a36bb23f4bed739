/** The buttons with which a reader takes a table or a chart away. */
import type { Table } from '../../blocks/table.ts';
import { clipped } from '../../text.ts';
import { tableCsv } from '../csv/table.ts';
import { html, keepingLines, type Markup } from './markup.ts';

function fileName(title: string): string {
  const words =
    title
      .toLowerCase()
      .replace(/(?<=\d),(?=\d)|’/g, '')
      .match(/[a-z\d]+/g) ?? [];
  return ['gcdlab', ...words].join('-').slice(0, 80);
}

function button(title: string, format: 'CSV' | 'SVG'): Markup {
  return html`<button type="button" data-save="${fileName(title)}.${format.toLowerCase()}" aria-label="Save as ${format}: ${clipped(title, 120)}">Save as ${format}</button>`;
}

export const csvButton = (table: Table): Markup =>
  html`<div class="save needs-script">${button(table.title, 'CSV')}<span hidden>${keepingLines(tableCsv(table))}</span></div>`;

export const svgButton = (title: string): Markup => html`<div class="save needs-script">${button(title, 'SVG')}</div>`;
