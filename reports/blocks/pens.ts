/** The colour and dash of each implementation, which hold across all plots of a report. */

import { distinct } from '../collections.ts';
import { pluginNames } from '../plugins.ts';
import type { Report } from '../schema/report.ts';

/** A medium that draws must have this many of each. */
const HUES = 7;
const DASHES = 4;

/** What a plot shows before the reader picks: the two algorithms under study, the usual libraries, and our own. */
const LANDMARKS: readonly string[] = ['fast', 'euclid', 'lehmer-32', 'gmp-wasm', 'bigint-gcd', 'bn.js'];

/** Next in line for a pen, because these few share plots and so must differ in colour. */
const JACOBI_FAMILY: readonly string[] = [
  'jacobi',
  'jacobi-permuted',
  'nested',
  'jacobi-lehmer',
  'jacobi-permuted-lehmer',
];

export interface Pen {
  /** Stands for the name in attributes. */
  readonly id: number;
  readonly stroke: string;
  readonly isProminent: boolean;
}

export type Pens = (name: string) => Pen;

export function pensOf(report: Report): Pens {
  const { bench, papers } = report;
  const plugins = pluginNames(report);
  const drawn = [...(bench?.results ?? []), ...(papers?.jacobi.race ?? [])].map((row) => row.implementation);
  const prominent = distinct([...plugins.slice(0, 1), ...LANDMARKS, ...plugins]);
  // The first hue is the ink of the page. It is kept for the user's own code, so the landmarks never change colour.
  const reserved = plugins.length === 0 ? [undefined] : [];
  const order = distinct([...reserved, ...prominent, ...JACOBI_FAMILY, ...distinct(drawn).sort()]);
  return (name) => {
    const id = order.indexOf(name);
    const round = Math.floor(id / HUES);
    // Each round starts four hues on, which keeps Jacobi's family off the hue of lehmer-32, its usual rival.
    const stroke = `hue-${(id + 4 * round) % HUES} dash-${round % DASHES}`;
    return { id, stroke, isProminent: prominent.includes(name) };
  };
}
