/** Where the fuzzer's calls are made, and where edges and compared values come from. */
import type { Observations } from '../../instrument/observe/observations.ts';
import type { OperationCall, Outcome } from '../../spec/outcome.ts';

export interface Feedback {
  /** What the last call did. Without feedback it stays empty. */
  readonly observed: Observations;
  /** No input is longer. */
  readonly mostBits: number;
  /** The probes that any call may pass. One gets more where earlier ones have needed many. */
  readonly leastFuel: number;
  /** For code whose sites are not all known before they are reached. */
  missesBranch?(): Promise<boolean>;
  /** In the budget's units, on operands of that size. */
  workOfProbe(bits: number): number;
  /**
   * Makes the call, for which `observed` has been begun. `line` is its request. A call that outlasts its fuel leaves
   * `observed.fuel` below 0, and its outcome means nothing.
   */
  call(call: OperationCall, line: string): Outcome | Promise<Outcome>;
}

export type FeedbackKind = 'rewritten' | 'native' | 'none';
