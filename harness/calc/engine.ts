/** Computes one operation with the implementation that was asked for. */
import { NO_INVERSE } from '../../algorithms/arguments.ts';
import { bigintArithmetic } from '../../algorithms/arithmetic/bigint.ts';
import { OPERATION_NAMES, type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';
import type { OperationCall } from '../spec/judge.ts';
import type { Outcome } from '../spec/outcome.ts';
import { applyOperation } from '../targets/textbook/apply-operation.ts';
import type { Textbook } from '../targets/textbook/index.ts';
import { UsageError } from '../usage-error.ts';
import type { CalcOptions } from './calculations.ts';

export interface Worked {
  /** Null when there is no inverse. */
  readonly answer: readonly bigint[] | null;
  readonly trace: string[];
}

interface Unverified {
  readonly outcome: Outcome;
  readonly trace: string[];
}

function outcomeOf(compute: () => bigint[]): Outcome {
  try {
    return { kind: 'ok', values: compute() };
  } catch (error) {
    if (error instanceof RangeError && error.message === NO_INVERSE) return { kind: 'none', detail: '' };
    throw error;
  }
}

async function onTextbook(textbook: Textbook, call: OperationCall, traced: boolean): Promise<Unverified> {
  const { name, recipe, arithmetic, operations, decode } = textbook;
  const formOf = (wanted: OperationName): OperationName | undefined =>
    [wanted, SIGNATURES[wanted].listForm].find((form) => form && form in operations);
  const operation = formOf(call.operation);
  if (!operation) {
    const offered = new Intl.ListFormat('en-GB').format(OPERATION_NAMES.filter(formOf));
    throw new UsageError(`${name} gives only ${offered}, not ${call.operation}`);
  }
  const tracer = traced ? (await import('./trace.ts')).createTracer(recipe, decode, call.input) : undefined;
  const run = recipe.algorithm.on(arithmetic, tracer?.observer);
  const outcome = outcomeOf(() => applyOperation(run, operation, call.input, arithmetic));
  return { outcome, trace: tracer?.lines() ?? [] };
}

async function attempt(impl: string, call: OperationCall, traced: boolean): Promise<Unverified> {
  if (impl === 'fast' && !traced) {
    const { fast } = await import('../../algorithms/fast/index.ts');
    return { outcome: outcomeOf(() => applyOperation(fast, call.operation, call.input, bigintArithmetic)), trace: [] };
  }
  const { resolveTextbook, TEXTBOOK_NAMES } = await import('../targets/textbook/index.ts');
  const textbook = await resolveTextbook(impl);
  if (textbook) return onTextbook(textbook, call, traced);
  if (traced)
    throw new UsageError(`--trace needs a textbook algorithm, not ${impl}. Choices: ${TEXTBOOK_NAMES.join(', ')}`);
  return { outcome: await (await import('./child-call.ts')).callInChild(impl, call), trace: [] };
}

/** By `fast`, unless `impl` names another or a trace needs a textbook algorithm. */
export async function perform(
  operation: OperationName,
  input: readonly bigint[],
  options: CalcOptions,
): Promise<Worked> {
  const traceable = SIGNATURES[operation].takes === 'list' ? 'jacobi' : 'euclid';
  const { trace: traced = false, impl = traced ? traceable : 'fast' } = options;
  const call = { operation, input };
  const { outcome, trace } = await attempt(impl, call, traced);
  // A certificate costs more than `fast`'s answer does, so the plain calculator does without one.
  if (outcome.kind === 'ok' && options.impl === undefined) return { answer: outcome.values, trace };
  return { answer: (await import('./verify.ts')).verified(impl, call, outcome), trace };
}
