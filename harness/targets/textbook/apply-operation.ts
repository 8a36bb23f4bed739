import type { Operations } from '../../../algorithms/operations.ts';
import { type OperationName, SIGNATURES } from '../../../corpora/core/signatures.ts';

type Callable<T> = (...operands: readonly (T | readonly T[])[]) => T | T[];

/** Calls an operation on a flat list of operands, and gives its result as a flat list. */
export function applyOperation<T>(operations: Partial<Operations<T>>, name: OperationName, input: readonly T[]): T[] {
  const { takes, gives } = SIGNATURES[name];
  const operate = (operations as Partial<Record<OperationName, Callable<T>>>)[name];
  if (!operate) throw new RangeError(`this algorithm does not provide ${name}`);
  const result = takes === 'list' ? operate(input) : operate(...input);
  // By its signature, not by Array.isArray: a JSBI integer is itself an array.
  return gives === 'triple' || gives === 'list' ? (result as T[]) : [result as T];
}
