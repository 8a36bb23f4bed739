/** Lines that are labelled at their ends. Those not picked stay as faint context, without a label. */

import * as Plot from '@observablehq/plot';
import { type Axis, clampedTo, fittingTicks } from '../../../blocks/axes.ts';
import type { Line, LinePlot, Point } from '../../../blocks/plot.ts';
import { type Content, html } from '../markup.ts';
import { type Drawing, drawn, fitted, type Sheet, tagged, textWidth } from './drawing.ts';
import { leaderPath, placeLabels, type Room } from './label-layout.ts';

const LABEL_GAP = 14;
const LABEL_INDENT = 15;
const MARGIN = { top: 30, bottom: 42, left: 52 } as const;

/** The path within the plot: a line that runs below it ends where it crosses the floor. */
function abovePlotFloor(points: readonly Point[], floor: number): Point[] {
  return points.flatMap((point, index) => {
    const own = point.y >= floor ? point : { x: point.x, y: Number.NaN };
    const before = points[index - 1];
    if (!before || before.y >= floor === point.y >= floor) return [own];
    const share = (floor - before.y) / (point.y - before.y);
    return [{ x: before.x * (point.x / before.x) ** share, y: floor }, own];
  });
}

const classesOf = ({ stroke, isFaint }: Line): string => `line ${stroke}${isFaint ? ' faint' : ''}`;

function marksOf(line: Line, y: Axis, radius: number): Plot.Markish[] {
  const [floor] = y.domain;
  const render = tagged({ class: classesOf(line), ...(line.id === undefined ? {} : { 'data-line': String(line.id) }) });
  const intervals = line.points.flatMap(({ x, interval }) =>
    interval ? [{ x, y1: clampedTo(y, interval[0]), y2: clampedTo(y, interval[1]) }] : [],
  );
  const dots = line.points.filter((point) => point.y >= floor);
  return [
    Plot.line(abovePlotFloor(line.points, floor), { x: 'x', y: 'y', render }),
    intervals.length > 0 ? Plot.ruleX(intervals, { x: 'x', y1: 'y1', y2: 'y2', render }) : null,
    Plot.dot(dots, { x: 'x', y: 'y', r: radius, fill: 'currentColor', render }),
  ];
}

type Scale = (value: number) => number;

function labelsOf(lines: readonly Line[], room: Room, x: Scale, y: Scale): Content {
  const [, bottom] = room;
  const ends = lines.flatMap((line) => {
    const last = line.points.at(-1);
    const width = textWidth(line.label) + LABEL_INDENT;
    return last ? [{ line, x: Math.round(x(last.x)), y: Math.round(Math.min(y(last.y), bottom)), width }] : [];
  });
  const shown = ends.filter(({ line }) => !line.isFaint);
  const places = placeLabels(shown, room);
  const labels = ends.map((end) => {
    const place = places[shown.indexOf(end)] ?? end;
    const { line } = end;
    const handle = line.id !== undefined && html` data-line="${line.id}" data-end="${end.x} ${end.y} ${end.width}"`;
    return html`<g class="${classesOf(line)}"${handle}><path d="${leaderPath(end, place)}"/>
      <text x="${place.x}" y="${place.y.toFixed(1)}" dx="${LABEL_INDENT}" dy=".32em">${line.label}</text></g>`;
  });
  return html`<g class="labels" data-room="${room.join(' ')}">${labels}</g>`;
}

function drawingOf({ size, x, y, lines, theory = [], references = [] }: LinePlot, { width, isPhone }: Sheet): Drawing {
  // The type is smaller on a phone, and a label may reach into the page's own margin.
  const [longestLabel, widestMargin] = isPhone ? [112, 104] : [170, 170];
  const labelled = [
    ...lines,
    ...references.map(({ y: level, label }) => ({
      label,
      stroke: 'yardstick',
      points: [{ x: x.domain[1], y: level }],
    })),
  ].map((line): Line => ({ ...line, label: fitted(line.label, longestLabel) }));
  const marginRight = Math.min(
    Math.max(0, ...labelled.map(({ label }) => textWidth(label))) + LABEL_INDENT,
    widestMargin,
  );
  const least = size === 'half' ? 320 : isPhone ? 400 : 460;
  const height = Math.max(least, labelled.length * LABEL_GAP + MARGIN.top + MARGIN.bottom);
  const ticks = fittingTicks(x, width - MARGIN.left - marginRight);
  const isDense = lines.some(({ points }) => points.length > 12);
  // Labels go in as `text`: on a logarithmic scale Plot would blank most of those that `tickFormat` gives.
  const quiet = { tickSize: 0, render: tagged({ class: 'axis' }) };
  const grid = { render: tagged({ class: 'grid' }) };
  return {
    options: {
      height,
      marginTop: MARGIN.top,
      marginBottom: MARGIN.bottom,
      marginLeft: MARGIN.left,
      marginRight,
      x: { type: x.type, domain: x.domain },
      y: { type: y.type, domain: y.domain },
      marks: [
        Plot.gridX(ticks, grid),
        Plot.gridY([...y.ticks], grid),
        Plot.axisX(ticks, { ...quiet, tickPadding: 8, text: x.format, label: null }),
        Plot.axisY([...y.ticks], { ...quiet, tickPadding: 6, text: y.format, label: null }),
        Plot.ruleY([...references], { y: 'y', render: tagged({ class: 'reference' }) }),
        ...theory.map(({ stroke, points }) =>
          Plot.line(abovePlotFloor(points, y.domain[0]), {
            x: 'x',
            y: 'y',
            render: tagged({ class: `line theory ${stroke}` }),
          }),
        ),
        ...[...lines.filter((line) => line.isFaint), ...lines.filter((line) => !line.isFaint)].flatMap((line) =>
          marksOf(line, y, isDense ? (isPhone ? 1.4 : 2) : 2.6),
        ),
      ],
    },
    overlay: (toX, toY) => [
      html`<text class="title" x="0" y="12">${y.label}</text>`,
      html`<text class="title across" x="${(MARGIN.left + width - marginRight) / 2}" y="${height - 5}">${x.label}</text>`,
      labelsOf(labelled, [LABEL_GAP / 2, height - MARGIN.bottom, width - marginRight, LABEL_GAP], toX, toY),
    ],
  };
}

export function lineChart(description: string, chart: LinePlot): Content {
  return drawn(description, chart.size, (sheet) => drawingOf(chart, sheet));
}

/** A sample of a line, for a key. */
export function swatch(stroke: string): Content {
  return html`<svg class="swatch line ${stroke}" viewBox="0 0 22 8" aria-hidden="true"><path d="M0,4H22"/></svg>`;
}
