/** Lines that are labelled at their ends. Those not picked stay as faint context, without a label. */
import * as Plot from '@observablehq/plot';
import { type Content, html } from '../markup.ts';
import { shortName } from '../wording.ts';
import { type Axis, clampedTo, fittingTicks } from './axes.ts';
import { type Drawing, drawn, type Sheet, tagged, textWidth } from './drawing.ts';
import { leaderPath, spreadLabels } from './label-layout.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly interval?: readonly [number, number];
}

export interface Line {
  readonly label: string;
  readonly classes: string;
  readonly points: readonly Point[];
  /** Only a line that the reader can pick has one. */
  readonly id?: number;
  readonly isFaint?: boolean;
}

export interface LineChart {
  readonly description: string;
  readonly size: 'full' | 'half';
  /** Logarithmic. */
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: readonly Line[];
  /** Horizontal lines to compare with. */
  readonly references?: readonly { readonly y: number; readonly label: string }[];
}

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

const classesOf = ({ classes, isFaint }: Line): string => `line ${classes}${isFaint ? ' faint' : ''}`;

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

function labelsOf(lines: readonly Line[], textOf: (line: Line) => string, bottom: number, x: Scale, y: Scale): Content {
  const boxes = lines.flatMap((line) => {
    const end = line.points.at(-1);
    const width = textWidth(textOf(line)) + LABEL_INDENT;
    return end ? [{ line, x: Math.round(x(end.x)), y: Math.round(Math.min(y(end.y), bottom)), width }] : [];
  });
  const shown = boxes.filter(({ line }) => !line.isFaint);
  const top = MARGIN.top - 6;
  const heights = spreadLabels(shown, top, bottom - 4, LABEL_GAP);
  const labels = boxes.map((box) => {
    const height = heights[shown.indexOf(box)] ?? box.y;
    const { line } = box;
    const handle = line.id !== undefined && html` data-line="${line.id}" data-box="${box.x} ${box.y} ${box.width}"`;
    return html`<g class="${classesOf(line)}"${handle}><path d="${leaderPath(box, height)}"/><text x="${box.x + LABEL_INDENT}" y="${height.toFixed(1)}" dy=".32em">${textOf(line)}</text></g>`;
  });
  return html`<g class="labels" data-room="${top} ${bottom - 4} ${LABEL_GAP}">${labels}</g>`;
}

function drawingOf({ size, x, y, lines, references = [] }: LineChart, { width, isPhone }: Sheet): Drawing {
  const textOf = ({ label }: Line): string => shortName(label, isPhone ? 15 : 24);
  const widest = Math.max(0, ...lines.map((line) => textWidth(textOf(line))));
  const marginRight = Math.min(widest + LABEL_INDENT, isPhone ? 108 : 190);
  const least = size === 'half' ? 320 : isPhone ? 400 : 460;
  const height = Math.max(least, lines.length * LABEL_GAP + MARGIN.top + MARGIN.bottom);
  const ticks = fittingTicks(x, width - MARGIN.left - marginRight);
  const isDense = lines.some(({ points }) => points.length > 12);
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
        Plot.axisX(ticks, { ...quiet, tickPadding: 8, tickFormat: x.format, label: null }),
        Plot.axisY([...y.ticks], { ...quiet, tickPadding: 6, tickFormat: y.format, label: null }),
        Plot.ruleY([...references], { y: 'y', render: tagged({ class: 'reference' }) }),
        ...[...lines.filter((line) => line.isFaint), ...lines.filter((line) => !line.isFaint)].flatMap((line) =>
          marksOf(line, y, isDense ? (isPhone ? 1.4 : 2) : 2.6),
        ),
      ],
    },
    overlay: (toX, toY) => [
      html`<text class="title" x="0" y="12">${y.label}</text>`,
      html`<text class="title across" x="${(MARGIN.left + width - marginRight) / 2}" y="${height - 5}">${x.label}</text>`,
      references.map(
        (reference) =>
          html`<text class="reference" x="${MARGIN.left + 3}" y="${Math.round(toY(reference.y)) - 5}">${reference.label}</text>`,
      ),
      labelsOf(lines, textOf, height - MARGIN.bottom, toX, toY),
    ],
  };
}

export function lineChart(chart: LineChart): Content {
  return drawn(chart.description, chart.size, (sheet) => drawingOf(chart, sheet));
}
