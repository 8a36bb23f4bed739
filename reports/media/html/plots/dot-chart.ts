/** Times at a single size, where there is no line to draw: a dot and an interval for each implementation. */

import * as Plot from '@observablehq/plot';
import { clampedTo, fittingTicks } from '../../../blocks/axes.ts';
import type { DotPlot } from '../../../blocks/plot.ts';
import { type Content, html } from '../markup.ts';
import { drawn, fitted, tagged, textWidth } from './drawing.ts';

const ROW_HEIGHT = 26;
const MARGIN = { top: 6, bottom: 42, right: 24 } as const;

export function dotChart(description: string, plot: DotPlot): Content {
  const { axis } = plot;
  const rows = plot.rows.toSorted((a, b) => a.value - b.value);
  const marks = rows.flatMap(({ stroke, value, interval: [low, high] }, place) => {
    const render = tagged({ class: `line ${stroke}` });
    return [
      Plot.ruleY([place], { x1: clampedTo(axis, low), x2: clampedTo(axis, high), render }),
      Plot.dot([place], { x: value, y: place, r: 4, fill: 'currentColor', render }),
    ];
  });
  return drawn(description, 'full', ({ width, isPhone }) => {
    const names = rows.map(({ label }) => fitted(label, isPhone ? 150 : 240));
    const marginLeft = Math.max(...names.map(textWidth)) + 12;
    const height = rows.length * ROW_HEIGHT + MARGIN.top + MARGIN.bottom;
    const ticks = fittingTicks(axis, width - marginLeft - MARGIN.right);
    const grid = { render: tagged({ class: 'grid' }) };
    const labels = { tickSize: 0, tickPadding: 8, label: null, render: tagged({ class: 'axis' }) };
    return {
      options: {
        height,
        marginLeft,
        marginTop: MARGIN.top,
        marginBottom: MARGIN.bottom,
        marginRight: MARGIN.right,
        x: { type: 'log', domain: axis.domain },
        y: { type: 'linear', domain: [rows.length - 0.5, -0.5], axis: null },
        marks: [
          Plot.gridX(ticks, grid),
          Plot.ruleY([...rows.keys()], grid),
          Plot.axisX(ticks, { ...labels, text: axis.format }),
          marks,
        ],
      },
      overlay: (_, y) => [
        names.map(
          (name, place) =>
            html`<text class="row" x="${marginLeft - 8}" y="${y(place).toFixed(1)}" dy=".32em">${name}</text>`,
        ),
        html`<text class="title across" x="${(marginLeft + width - MARGIN.right) / 2}" y="${height - 5}">${axis.label}</text>`,
      ],
    };
  });
}
