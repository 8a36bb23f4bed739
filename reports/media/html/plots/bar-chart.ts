/** A bar for each measure, for a single word, where there is no line to draw. */

import * as Plot from '@observablehq/plot';
import { clampedTo } from '../../../blocks/axes.ts';
import type { BarPlot } from '../../../blocks/plot.ts';
import { type Content, html } from '../markup.ts';
import { drawn, tagged } from './drawing.ts';

const ROW_HEIGHT = 48;
const MARGIN = { top: 22, bottom: 42, side: 20 } as const;

export function barChart(description: string, { axis, bars, reference }: BarPlot): Content {
  const height = bars.length * ROW_HEIGHT + MARGIN.top + MARGIN.bottom;
  const marks = bars.map(({ value, stroke }, row) =>
    Plot.rect([row], {
      x1: 0,
      x2: clampedTo(axis, value),
      y1: row + 0.5,
      y2: row + 0.85,
      render: tagged({ class: stroke }),
    }),
  );
  return drawn(description, 'full', ({ width }) => ({
    options: {
      height,
      marginTop: MARGIN.top,
      marginBottom: MARGIN.bottom,
      marginLeft: MARGIN.side,
      marginRight: MARGIN.side,
      x: { domain: axis.domain },
      y: { domain: [bars.length, 0], axis: null },
      marks: [
        Plot.gridX([...axis.ticks], { render: tagged({ class: 'grid' }) }),
        Plot.axisX([...axis.ticks], {
          tickSize: 0,
          tickPadding: 8,
          text: axis.format,
          label: null,
          render: tagged({ class: 'axis' }),
        }),
        marks,
        Plot.ruleX([reference.value], { render: tagged({ class: 'reference' }) }),
      ],
    },
    overlay: (x, y) => [
      html`<g class="labels">${bars.map(({ label }, row) => html`<text x="${MARGIN.side}" y="${y(row + 0.4).toFixed(1)}">${label}</text>`)}</g>`,
      html`<text class="row yardstick" x="${x(reference.value).toFixed(1)}" y="${MARGIN.top - 6}">${reference.label}</text>`,
      html`<text class="title across" x="${width / 2}" y="${height - 5}">${axis.label}</text>`,
    ],
  }));
}
