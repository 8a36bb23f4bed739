/** The axes that the plots share, each with its unit. */

import { distinct } from '../collections.ts';
import { duration, grouped } from '../text.ts';

export interface Axis {
  readonly label: string;
  readonly type: 'log' | 'linear';
  readonly domain: readonly [number, number];
  readonly ticks: readonly number[];
  readonly format: (value: number) => string;
}

export function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function padded([low, high]: readonly [number, number], factor: number): [number, number] {
  return [low / factor, high * factor];
}

export function sizeAxis(sizes: readonly number[]): Axis {
  const ticks = distinct(sizes.map((bits) => Math.max(bits, 1))).sort((a, b) => a - b);
  return { label: 'operand size (bits)', type: 'log', domain: padded(extent(ticks), 1.12), ticks, format: grouped };
}

/** A sweep is marked at the powers of two, and a few words each by itself. */
export function wordAxis(wordBits: readonly number[]): Axis {
  const words = distinct(wordBits).sort((a, b) => a - b);
  const domain = padded(extent(words), words.length > 1 ? 1.04 : 2);
  const powers = [2, 4, 8, 16, 32, 64, 128, 256, 512, 1024].filter((tick) => tick >= domain[0] && tick <= domain[1]);
  const ticks = words.length > 6 && powers.length > 2 ? powers : words;
  const format = (bits: number): string => (bits < 1000 ? String(Number(bits.toFixed(1))) : grouped(bits));
  return { label: 'leading word (bits; a decimal digit is 3.3)', type: 'log', domain, ticks, format };
}

/** Leaves room for the intervals, but no more than tenfold: one wild interval would flatten every line. */
export function timeAxis(times: readonly number[], intervalEnds: readonly number[] = []): Axis {
  const [least, most] = extent(times);
  const [low, high] = extent([...times, ...intervalEnds]);
  const domain = padded([Math.max(low, least / 10), Math.min(high, most * 10)], 1.25);
  const decades = Math.log10(domain[1] / domain[0]);
  const steps = decades > 3 ? [1] : decades > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 6, 8];
  const ticks = Array.from({ length: 15 }, (_, power) => steps.map((step) => step * 10 ** (power - 1)))
    .flat()
    .filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return { label: 'time per call', type: 'log', domain, ticks, format: (tick) => withoutZeros(duration(tick)) };
}

const withoutZeros = (text: string): string => text.replace(/\.\d+/, (decimals) => decimals.replace(/\.?0*$/, ''));

export function countAxis(label: string, values: readonly number[]): Axis {
  const [least, most] = extent(values.some((value) => value > 0) ? values.filter((value) => value > 0) : [1]);
  const domain = padded([least, Math.max(most, 2 * least)], 1.15);
  const ticks = Array.from({ length: 10 }, (_, power) => [1, 2, 5].map((step) => step * 10 ** power))
    .flat()
    .filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return { label, type: 'log', domain, ticks, format: grouped };
}

/** Those ticks of a logarithmic axis whose labels fit side by side in `length` pixels. */
export function fittingTicks({ ticks, domain, format }: Axis, length: number): number[] {
  const pixels = (from: number, to: number): number => (length * Math.log(to / from)) / Math.log(domain[1] / domain[0]);
  const kept: number[] = [];
  for (const tick of ticks.toReversed()) {
    const after = kept[0];
    if (!after || pixels(tick, after) >= 3.3 * (format(tick).length + format(after).length) + 5) kept.unshift(tick);
  }
  return kept;
}

export const clampedTo = ({ domain: [low, high] }: Axis, value: number): number => Math.max(low, Math.min(high, value));
