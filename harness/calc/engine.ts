import { NO_INVERSE } from '../../algorithms/arguments.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { applyOperation } from '../targets/textbook/apply-operation.ts';
import type { Textbook } from '../targets/textbook/index.ts';
import { UsageError } from '../usage-error.ts';
import type { CalcOptions } from './calculations.ts';

export interface Worked {
  /** Null when there is no inverse. */
  readonly answer: readonly bigint[] | null;
  readonly trace: string[];
}

function unlessNoInverse(compute: () => bigint[]): bigint[] | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RangeError && error.message === NO_INVERSE) return null;
    throw error;
  }
}

async function onTextbook(
  textbook: Textbook,
  wanted: OperationName,
  input: readonly bigint[],
  traced: boolean,
): Promise<Worked> {
  const { name, recipe, arithmetic, operations, encode, decode } = textbook;
  const operation = wanted === 'gcd' && !operations.gcd ? 'gcdMany' : wanted;
  if (!operations[operation]) throw new UsageError(`${name} gives only gcd and gcdMany, not ${operation}`);
  const tracer = traced ? (await import('./trace.ts')).createTracer(recipe, decode, input) : undefined;
  const run = recipe.algorithm.on(arithmetic, tracer?.observer);
  const answer = unlessNoInverse(() => applyOperation(run, operation, input.map(encode)).map(decode));
  return { answer, trace: tracer?.lines() ?? [] };
}

/** One of the six operations, by the chosen implementation: `fast` by default, or a textbook one when tracing. */
export async function perform(
  operation: OperationName,
  input: readonly bigint[],
  options: CalcOptions,
): Promise<Worked> {
  const { trace = false, impl = trace ? (operation === 'gcdMany' ? 'jacobi' : 'euclid') : 'fast' } = options;
  if (impl === 'fast' && !trace) {
    const { fast } = await import('../../algorithms/fast/index.ts');
    return { answer: unlessNoInverse(() => applyOperation(fast, operation, input)), trace: [] };
  }
  const { resolveTextbook, TEXTBOOK_NAMES } = await import('../targets/textbook/index.ts');
  const textbook = await resolveTextbook(impl);
  if (textbook) return onTextbook(textbook, operation, input, trace);
  if (trace)
    throw new UsageError(`--trace needs a textbook algorithm, not ${impl}. Choices: ${TEXTBOOK_NAMES.join(', ')}`);
  const { callIsolated } = await import('../exec/call-isolated.ts');
  return { answer: await callIsolated(impl, operation, input), trace: [] };
}
