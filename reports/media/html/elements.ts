/** Small pieces of the page that several kinds of block use. */
import type { Cell } from '../../blocks/table.ts';
import { clipped } from '../../text.ts';
import { shortName } from '../../wording.ts';
import { type Content, html, type Markup } from './markup.ts';

export const entryAnchor = (number: number): string => `finding-${number}`;

export function badge({ text, tone }: Cell): Content {
  return tone ? html`<span class="badge ${tone}">${text}</span>` : text;
}

export function nameOf(name: string, most = 40): Markup {
  const short = shortName(name, most);
  return short === name ? html`<bdi>${name}</bdi>` : html`<bdi title="${clipped(name, 600)}">${short}</bdi>`;
}

export function disclosure(summary: Content, body: Content, { open = false } = {}): Markup {
  return html`<details class="fold"${open && html` open`}><summary>${summary}</summary>${body}</details>`;
}

/** What is wider than the page scrolls by itself, by keyboard too. */
export function scrolling(label: string, content: Content): Markup {
  return html`<div class="scroll" role="group" tabindex="0" aria-label="${clipped(label, 120)}">${content}</div>`;
}
