/** A chart: its caption, its plot with a key or a picker beside it, and its values behind a fold. */
import type { Chart } from '../../../blocks/block.ts';
import type { KeyEntry, Line, Plot } from '../../../blocks/plot.ts';
import { disclosure, nameOf } from '../elements.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { svgButton } from '../save-buttons.ts';
import { barChart } from './bar-chart.ts';
import { dotChart } from './dot-chart.ts';
import { lineChart, swatch } from './line-chart.ts';

function drawingOf(description: string, plot: Plot): Content {
  if (plot.type === 'lines') return lineChart(description, plot);
  return plot.type === 'bars' ? barChart(description, plot) : dotChart(description, plot);
}

function keyOf(entries: readonly KeyEntry[]): Markup {
  const items = entries.map(
    ({ stroke, label, meaning }) => html`<div><dt>${swatch(stroke)}${label}</dt><dd>${meaning}</dd></div>`,
  );
  return html`<dl class="key">${items}</dl>`;
}

function picker(lines: readonly Line[]): Markup {
  const boxes = lines.map(
    ({ label, id, stroke, isFaint }) =>
      html`<label><input type="checkbox" autocomplete="off" value="${id}"${!isFaint && html` checked`}>${swatch(stroke)}${nameOf(label, 26)}</label>`,
  );
  return html`<fieldset class="picker needs-script"><legend>Lines to label</legend><div class="boxes">${boxes}</div>
    <button type="button" data-pick="all">All</button> <button type="button" data-pick="none">None</button>
    <button type="button" data-pick="reset">Reset</button></fieldset>`;
}

export function figureOf({ title, caption, plot, key }: Chart, values: Content): Markup {
  const pickable = plot?.type === 'lines' ? plot.lines.filter(({ id }) => id !== undefined) : [];
  const aside = key ? keyOf(key) : pickable.length > 1 && picker(pickable);
  return html`<figure><figcaption><b>${title}.</b> ${caption}</figcaption>
    <div class="drawing"><div class="plot">${plot && [drawingOf(title, plot), svgButton(title)]}</div>${aside && html`<div class="aside">${aside}</div>`}</div>
    ${disclosure('Table of these values', values)}</figure>`;
}
