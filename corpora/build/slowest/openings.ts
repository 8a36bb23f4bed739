/** Bit k of the operand decides the parity of g at step k. An opening is the low bits, chosen to keep f and g large. */
import { powerOfTwo } from '../../core/bits.ts';
import type { Measure } from './expected-size.ts';

export interface Opening {
  readonly steps: number;
  /** The operand's low bits. */
  readonly low: bigint;
  readonly delta: number;
  /** The state of the operand low + 2^steps·t is (f + t·v, g + t·r). */
  readonly f: bigint;
  readonly g: bigint;
  readonly v: bigint;
  readonly r: bigint;
  /** The state of an operand of the usual size, in a scale that all openings of this length share. */
  readonly x: number;
  readonly y: number;
}

/** The leading bits are chosen last, so the operand is meanwhile taken for this part of the modulus. */
const USUAL_PART = 0.8;

/** One step further, on which g is odd or is even. `scale` multiplies x and y. */
export function extended(opening: Opening, isOdd: boolean, scale: number): Opening {
  const { delta, v, r } = opening;
  let { low, f, g } = opening;
  if (((g & 1n) === 1n) !== isOdd) [low, f, g] = [low | powerOfTwo(opening.steps), f + v, g + r];
  const [steps, x, y] = [opening.steps + 1, opening.x * scale, opening.y * scale];
  if (!isOdd) return { steps, low, delta: 1 + delta, f, g: g >> 1n, v: 2n * v, r, x, y: y / 2 };
  return delta > 0
    ? { steps, low, delta: 1 - delta, f: g, g: (g - f) >> 1n, v: 2n * r, r: r - v, x: y, y: (y - x) / 2 }
    : { steps, low, delta: 1 + delta, f, g: (g + f) >> 1n, v: 2n * v, r: r + v, x, y: (y + x) / 2 };
}

/** Of the opening one step further, before it is scaled. */
export function measureAfter(measure: Measure, { delta, x, y }: Opening, isOdd: boolean): number {
  if (!isOdd) return measure(1 + delta, x, y / 2);
  return delta > 0 ? measure(1 - delta, y, (y - x) / 2) : measure(1 + delta, x, (y + x) / 2);
}

export interface Beam {
  /** Of the length asked for, the largest first. */
  readonly openings: readonly Opening[];
  /** For each step, the scale that brings the measure of the largest opening after it to 1. */
  readonly scales: readonly number[];
}

/** A beam search through `steps` steps, which keeps the openings that it has after `length` of them. */
export function beamSearch(
  m: bigint,
  firstDelta: number,
  measure: Measure,
  { steps, length, width }: { steps: number; length: number; width: number },
): Beam {
  let layer: Opening[] = [{ steps: 0, low: 0n, delta: firstDelta, f: m, g: 0n, v: 0n, r: 1n, x: 1, y: USUAL_PART }];
  let openings = layer;
  const scales: number[] = [];
  while (scales.length < steps) {
    const ranked = layer
      .flatMap((parent) =>
        [false, true].map((isOdd) => ({ parent, isOdd, size: measureAfter(measure, parent, isOdd) })),
      )
      .sort((a, b) => b.size - a.size);
    const scale = 1 / Math.sqrt(ranked[0]?.size ?? 1);
    layer = ranked.slice(0, width).map(({ parent, isOdd }) => extended(parent, isOdd, scale));
    if (scales.push(scale) === length) openings = layer;
  }
  return { openings, scales };
}
