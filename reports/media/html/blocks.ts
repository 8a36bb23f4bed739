/** Lays any block out in HTML. */
import { type Block, type Blocks, type Entry, type Field, flattened } from '../../blocks/block.ts';
import type { Cell } from '../../blocks/table.ts';
import { clipped } from '../../text.ts';
import { codeBlock, shortened } from './copyable.ts';
import { badge, disclosure, entryAnchor } from './elements.ts';
import { type Content, html, type Markup } from './markup.ts';
import { matrixOf } from './matrix.ts';
import { panels } from './panels.ts';
import { figureOf } from './plots/figure.ts';
import { csvButton } from './save-buttons.ts';
import { tableOf } from './table.ts';

function itemOf({ text, tone, below = [] }: Cell): Markup {
  return html`<li${tone && html` class="${tone}"`}>${clipped(text, 1000)}${below.map((line) => html`<span class="below">${line}</span>`)}</li>`;
}

function fieldsOf(fields: readonly Field[]): Markup {
  const contentOf = ({ label, format, lines }: Field): Content => {
    if (format === 'text') return shortened(lines.join(' '), label);
    if (format === 'value') return html`<div class="value">${shortened(lines.join(' '), label)}</div>`;
    return codeBlock(lines.join('\n'), label);
  };
  return html`<dl class="pairs">${fields.map((field) => html`<dt>${field.label}</dt><dd>${contentOf(field)}</dd>`)}</dl>`;
}

function entryOf({ number, title, status, gist, isOpen, fields }: Entry): Markup {
  return html`<details class="finding" id="${entryAnchor(number)}"${isOpen && html` open`}><summary>
    ${badge(status)} <span>${clipped(title, 200)}</span> <code>${gist}</code></summary>${fieldsOf(fields)}</details>`;
}

function markupOfOne(block: Block): Content {
  switch (block.kind) {
    case 'table':
      return [tableOf(block), csvButton(block)];
    case 'matrix':
      return matrixOf(block);
    case 'chart':
      return figureOf(block, markupOf(block.values));
    case 'paragraph':
      return html`<p>${block.opening && html`<b>${block.opening}</b> `}${block.text}</p>`;
    case 'notes':
      return html`<ul class="notes">${block.items.map(itemOf)}</ul>`;
    case 'steps':
      return html`<ol class="steps">${block.items.map(itemOf)}</ol>`;
    case 'fields':
      return fieldsOf(block.fields);
    case 'entry':
      return entryOf(block);
    case 'group': {
      const [title, body] = [clipped(block.title, 200), markupOf(block.blocks)];
      return block.fold ? disclosure(title, body, { open: block.fold === 'open' }) : html`<h3>${title}</h3>${body}`;
    }
    case 'tabs': {
      const views = block.tabs.map(({ keys, blocks }) => ({ keys, body: markupOf(blocks) }));
      return panels(block.menus, views, views[block.initial ?? 0]);
    }
    case 'side-by-side': {
      const columns = block.columns.filter((column) => flattened(column).length > 0);
      return html`<div class="side-by-side">${columns.map((column) => html`<div>${markupOf(column)}</div>`)}</div>`;
    }
  }
}

export const markupOf = (blocks: Blocks): Content => flattened(blocks).map(markupOfOne);
