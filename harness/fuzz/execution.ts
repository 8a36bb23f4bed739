import type { OperationCall } from '../spec/outcome.ts';

/** One call that the fuzzer has made. */
export interface Execution {
  readonly call: OperationCall;
  readonly line: string;
  /** The calls just before it, where the code keeps state. */
  readonly before: readonly string[];
  readonly bits: number;
  /** In the budget's units. */
  readonly work: number;
  /** False when it ran out of fuel. */
  readonly ended: boolean;
}
