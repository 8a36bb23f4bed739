import type { Operations } from '../../../algorithms/operations.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';

/** Calls an operation on a flat list of operands, and gives its result as a flat list. */
export function applyOperation<T>(operations: Partial<Operations<T>>, name: OperationName, input: readonly T[]): T[] {
  const result = name === 'gcdMany' ? operations.gcdMany?.(input) : operations[name]?.(input[0] as T, input[1] as T);
  if (result === undefined) throw new RangeError(`this algorithm does not provide ${name}`);
  // By name, not by Array.isArray: a JSBI integer is itself an array.
  return name === 'xgcd' || name === 'continuedFraction' ? (result as T[]) : [result as T];
}
