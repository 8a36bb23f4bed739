/** What a chart draws, as data. Only the page draws it; the other media show the chart's table. */
import type { Axis } from './axes.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly interval?: readonly [number, number] | undefined;
}

interface Labelled {
  readonly label: string;
  /** Names a colour and a dash: `hue-2 dash-1` for an implementation, `tone-0` for a measure or a rule. */
  readonly stroke: string;
}

export interface Line extends Labelled {
  readonly points: readonly Point[];
  /** Only a line that the reader can pick has one. */
  readonly id?: number;
  readonly isFaint?: boolean;
}

export interface LinePlot {
  readonly type: 'lines';
  readonly size: 'full' | 'half';
  /** Logarithmic. */
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: readonly Line[];
  /** What a theory predicts: dotted, and named by the key or the caption. */
  readonly theory?: readonly Omit<Line, 'label'>[];
  /** Horizontal lines to compare with. */
  readonly references?: readonly { readonly y: number; readonly label: string }[];
}

export interface BarPlot {
  readonly type: 'bars';
  readonly axis: Axis;
  readonly bars: readonly (Labelled & { readonly value: number })[];
  readonly reference: { readonly value: number; readonly label: string };
}

/** A dot and an interval in each row. */
export interface DotPlot {
  readonly type: 'dots';
  /** Logarithmic. */
  readonly axis: Axis;
  readonly rows: readonly (Labelled & { readonly value: number; readonly interval: readonly [number, number] })[];
}

export type Plot = LinePlot | BarPlot | DotPlot;

export interface KeyEntry extends Labelled {
  readonly meaning: string;
}
