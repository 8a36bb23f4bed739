import type { Single } from './arithmetic/word.ts';

/** One update of the full operands: (u, v) with u ≥ v, or Jacobi's (m₁, …, mₙ). */
export interface StepEvent<T> {
  readonly before: readonly T[];
  readonly after: readonly T[];
  /** One for each division in the step; none when it subtracts or halves. */
  readonly quotients: readonly T[];
}

/** One row of a simulation on leading digits. */
export interface TrialEvent {
  /** Lehmer's two brackets, the one pair of his other rules, or Jacobi's corners. */
  readonly points: readonly (readonly Single[])[];
  /** What each point gives; empty for a point that would divide by zero. */
  readonly quotients: readonly (readonly Single[])[];
  readonly accepted: boolean;
}

/** The end of a simulation. When it certified nothing, `quotients` is empty and a full step follows. */
export interface BatchEvent<T> {
  readonly before: readonly T[];
  readonly after: readonly T[];
  /** The quotients of each step that the batch stands for. */
  readonly quotients: readonly (readonly Single[])[];
  /** after = matrix · before. Absent when the operands fitted a word and were finished in single precision. */
  readonly matrix?: readonly (readonly Single[])[];
  /** Quotients that failed Theorem A's check and were taken back. */
  readonly retreats: number;
  /** The multiplications and divisions of the simulation. */
  readonly wordOperations: number;
}

/** Watches an algorithm as it runs. Counting and tracing are both built on this. */
export interface Observer<T = bigint> {
  step?(event: StepEvent<T>): void;
  trial?(event: TrialEvent): void;
  batch?(event: BatchEvent<T>): void;
}
