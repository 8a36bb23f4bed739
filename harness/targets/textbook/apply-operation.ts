import type { Arithmetic } from '../../../algorithms/arithmetic/arithmetic.ts';
import type { Operations } from '../../../algorithms/operations.ts';
import { type OperationName, SIGNATURES } from '../../../corpora/core/signatures.ts';

type Callable<T> = (...operands: readonly (T | readonly T[])[]) => T | T[] | number;

/** Calls an operation on a back end, from a flat list of operands to a flat list of results. */
export function applyOperation<T>(
  operations: Partial<Operations<T>>,
  name: OperationName,
  input: readonly bigint[],
  { from, toBigInt }: Arithmetic<T>,
): bigint[] {
  const { takes, gives } = SIGNATURES[name];
  const operate = (operations as Partial<Record<OperationName, Callable<T>>>)[name];
  if (!operate) throw new RangeError(`this algorithm does not provide ${name}`);
  const operands = input.map(from);
  const result = takes === 'list' ? operate(operands) : operate(...operands);
  if (gives === 'symbol') return [BigInt(result as number)];
  // By its signature, not by Array.isArray: a JSBI integer is itself an array.
  return (gives === 'triple' || gives === 'list' ? (result as T[]) : [result as T]).map(toBigInt);
}
