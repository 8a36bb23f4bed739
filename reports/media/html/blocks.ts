/** The pieces that every section is built from. */
import { clipped } from '../../text.ts';
import { shortName } from '../../wording.ts';
import { type Content, html, type Markup } from './markup.ts';

export interface Section {
  readonly id: string;
  /** For the navigation. */
  readonly label: string;
  readonly title: string;
  readonly lead: Content;
  readonly body: Content;
  /** Shortened to its lead, since the report is about something else. */
  readonly isBackground?: boolean;
}

export type Tone = 'good' | 'warning' | 'bad' | 'quiet';

export function badge(tone: Tone, text: string): Markup {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function nameOf(name: string, most = 40): Markup {
  const short = shortName(name, most);
  return short === name ? html`<bdi>${name}</bdi>` : html`<bdi title="${clipped(name, 600)}">${short}</bdi>`;
}

export function disclosure(summary: Content, body: Content, { open = false } = {}): Markup {
  return html`<details class="fold"${open && html` open`}><summary>${summary}</summary>${body}</details>`;
}

export function notes(items: readonly Content[]): Content {
  return items.length > 0 && html`<ul class="notes">${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

export function definitions(entries: readonly (readonly [term: Content, value: Content])[]): Markup {
  return html`<dl class="pairs">${entries.map(([term, value]) => html`<dt>${term}</dt><dd>${value}</dd>`)}</dl>`;
}

/** What is wider than the page scrolls by itself, by keyboard too. */
export function scrolling(label: string, content: Content): Markup {
  return html`<div class="scroll" role="group" tabindex="0" aria-label="${label}">${content}</div>`;
}

/** The first cell of a row heads it. The others are set as figures, except in the `prose` columns. */
export function table(
  label: string,
  titles: readonly Content[],
  rows: readonly (readonly Content[])[],
  { prose = [] }: { prose?: readonly number[] } = {},
): Content {
  const kind = (column: number): Content => prose.includes(column) && html` class="prose"`;
  const head = titles.map((title, column) => html`<th scope="col"${kind(column)}>${title}</th>`);
  const body = rows.map(
    ([first, ...rest]) =>
      html`<tr><th scope="row">${first}</th>${rest.map((cell, index) => html`<td${kind(index + 1)}>${cell}</td>`)}</tr>`,
  );
  return (
    rows.length > 0 && scrolling(label, html`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`)
  );
}

export interface Figure {
  readonly caption: Content;
  readonly plot: Content;
  readonly aside?: Content;
  readonly table: Content;
}

/** The table is not optional: no value is to be had from a plot alone. */
export function figure({ caption, plot, aside, table: values }: Figure): Markup {
  return html`<figure><figcaption>${caption}</figcaption>
    <div class="drawing"><div class="plot">${plot}</div>${aside && html`<div class="aside">${aside}</div>`}</div>
    ${disclosure('Table of these values', values)}</figure>`;
}
