/** Unseen is not saved: the tests that a count must pass before it is believed. */

import { Random } from '../../corpora/core/random.ts';
import { type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';
import { grouped } from '../../reports/text.ts';
import type { Reading } from '../instrument/counting/index.ts';
import type { Domain } from '../spec/domains.ts';

export interface Probe {
  readonly input: readonly bigint[];
  /** 0 for an input in which nothing was planted. */
  readonly factor: bigint;
}

/** Long enough that no value is a multiple of it by chance. */
const FACTOR_BITS = 40;

/** Odd operands with a common factor, the smaller first. Undefined when the domain has none such. */
export function probeFor(operation: OperationName, bits: number, domain: Domain): Probe | undefined {
  if (bits < 2 * FACTOR_BITS) return undefined;
  const random = new Random(0, 'probe', bits);
  const factor = random.exactly(FACTOR_BITS) | 1n;
  const multiple = (): bigint => factor * (random.exactly(bits - FACTOR_BITS) | 1n);
  const length = SIGNATURES[operation].takes === 'list' ? 3 : 2;
  const input = Array.from({ length }, multiple).sort((a, b) => (a < b ? -1 : 1));
  return domain.contains(operation, input) ? { input, factor } : undefined;
}

function suspectOf(readings: readonly Reading[]): string {
  const exits = new Set(readings.flatMap(({ exits }) => exits));
  if (exits.size > 0) return `its code uses ${[...exits].join(' and ')}`;
  return 'if it computes on limb arrays or text, declare its longOperations';
}

/** One or two may be an input that was put together again. */
const TOLERATED_ARRIVALS = 2;

/** Why the probe's work was not all seen; undefined when it was. */
export function hiddenInProbe(reading: Reading, bits: number): string | undefined {
  const { bits: lost = 0, arrivals = 0 } = reading.unexplained ?? {};
  if (lost === 0 && arrivals <= TOLERATED_ARRIVALS) return undefined;
  const what =
    lost > 0
      ? `operands of ${grouped(bits)} bits lose ${grouped(lost)} of them`
      : `on operands of ${grouped(bits)} bits, ${grouped(arrivals)} long values are made`;
  return `${what} by no operation that can be seen: ${suspectOf([reading])}`;
}

/** Lehmer's method on 64 bits, the widest batch that needs no bigint, takes four products for about 37 quotients. */
const MOST_QUOTIENTS_PER_STEP = 32;
/** A comparison or two may settle what takes Euclid this many divisions. */
const FEW_DIVISIONS = 4;

/** The coarser test, for the inputs that are counted: they have no planted factor, and may be too short for one. */
export function hiddenInRow(readings: readonly Reading[], euclidDivisions: readonly number[]): string | undefined {
  const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count);
  const [steps, divisions] = [sum(readings.map(({ totals }) => totals.steps)), sum(euclidDivisions)];
  const isThin = divisions > FEW_DIVISIONS * readings.length && steps * MOST_QUOTIENTS_PER_STEP < divisions;
  // A binary method may settle one input by shifts alone, but nothing settles it by no operation.
  const isIdle = readings.some(
    ({ totals: { steps, shifts, limbWork } }, index) =>
      (steps + shifts === 0 || limbWork === 0) && (euclidDivisions[index] ?? 0) > FEW_DIVISIONS,
  );
  return isThin || isIdle ? `too little is seen to account for its answers: ${suspectOf(readings)}` : undefined;
}

/** Whether a second call on the same input found its answer kept. */
export const remembers = (first: Reading, second: Reading): boolean => 2 * second.totals.steps < first.totals.steps;

export const UNSEEN_AFTER_RETURN = 'it returns a promise, and what it does after the call has returned cannot be seen';
