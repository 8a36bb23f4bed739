import type { Algorithm, ManyAlgorithm } from '../../algorithms/algorithm.ts';
import { bigintArithmetic } from '../../algorithms/arithmetic/bigint.ts';
import type { BatchEvent, StepEvent, TrialEvent } from '../../algorithms/observer.ts';
import { type Case, take } from '../../corpora/core/case.ts';

export interface Observed {
  readonly gcd: bigint;
  readonly steps: StepEvent<bigint>[];
  readonly batches: BatchEvent<bigint>[];
  /** The rows of the first batch. */
  readonly firstTrials: TrialEvent[];
}

/** Runs the real algorithm on the gcd of `values`, and keeps what it reports. */
export function observe(algorithm: Algorithm | ManyAlgorithm, values: readonly bigint[]): Observed {
  const seen: Omit<Observed, 'gcd'> = { steps: [], batches: [], firstTrials: [] };
  const { gcdMany } = algorithm.on(bigintArithmetic, {
    step: (step) => seen.steps.push(step),
    batch: (batch) => seen.batches.push(batch),
    trial: (trial) => seen.batches.length === 0 && seen.firstTrials.push(trial),
  });
  return { gcd: gcdMany(values), ...seen };
}

/** The operands of the first `count` cases, rounded up. */
export function operandsOf(cases: Iterable<Case>, count: number): (readonly bigint[])[] {
  return take(cases, Math.ceil(count)).map(({ operands }) => operands);
}
