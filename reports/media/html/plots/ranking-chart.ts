/** Times at a single size, where there is no line to draw: a dot and an interval for each implementation. */
import * as Plot from '@observablehq/plot';
import type { BenchResult } from '../../../schema/bench.ts';
import { type Content, html } from '../markup.ts';
import type { Pens } from '../pens.ts';

import { clampedTo, fittingTicks, timeAxis } from './axes.ts';
import { drawn, fitted, tagged, textWidth } from './drawing.ts';

const ROW_HEIGHT = 26;
const MARGIN = { top: 6, bottom: 42, right: 24 } as const;

export function rankingChart(description: string, results: readonly BenchResult[], pens: Pens): Content {
  const rows = results.toSorted((a, b) => a.nsPerOp - b.nsPerOp);
  const axis = timeAxis(
    rows.map(({ nsPerOp }) => nsPerOp),
    rows.flatMap(({ ci95 }) => ci95),
  );
  const marks = rows.flatMap(({ implementation, nsPerOp, ci95: [low, high] }, place) => {
    const render = tagged({ class: `line ${pens(implementation).classes}` });
    return [
      Plot.ruleY([place], { x1: clampedTo(axis, low), x2: clampedTo(axis, high), render }),
      Plot.dot([place], { x: nsPerOp, y: place, r: 4, fill: 'currentColor', render }),
    ];
  });
  return drawn(description, 'full', ({ width, isPhone }) => {
    const names = rows.map(({ implementation }) => fitted(implementation, isPhone ? 150 : 240));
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
