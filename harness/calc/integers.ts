import { sizeOf } from '../../corpora/core/bits.ts';
import { type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';
import { MAX_OPERAND_BITS } from '../../corpora/files/limits.ts';
import { UsageError } from '../usage-error.ts';
import { readInteger, readPositive } from './arguments.ts';
import type { CalcOptions, CalcResult } from './calculations.ts';
import { perform, type Worked } from './engine.ts';

/** Implementations take two operands, so more are joined by halves. */
async function byHalves(operation: OperationName, input: readonly bigint[], options: CalcOptions): Promise<Worked> {
  if (input.length === 1) return { answer: input, trace: [] };
  const half = Math.ceil(input.length / 2);
  const halves = [
    await byHalves(operation, input.slice(0, half), options),
    await byHalves(operation, input.slice(half), options),
  ];
  const pair = halves.flatMap(({ answer }) => answer ?? []);
  if (sizeOf(pair) > MAX_OPERAND_BITS) {
    throw new UsageError(`the ${operation} of some of these is already beyond the limit of ${MAX_OPERAND_BITS} bits`);
  }
  const last = await perform(operation, pair, options);
  return { answer: last.answer, trace: [...halves, last].flatMap(({ trace }) => trace) };
}

export async function calculateOnIntegers(
  name: OperationName,
  args: readonly string[],
  options: CalcOptions,
): Promise<CalcResult> {
  const { takes, second, positiveSecond, listForm } = SIGNATURES[name];
  const input = args.map((text, i) =>
    positiveSecond && i === 1 ? readPositive(`the ${second}`, text, options) : readInteger(text, options),
  );
  const { answer, trace } = await (takes === 'list' || input.length === 2
    ? perform(name, input, options)
    : listForm
      ? perform(listForm, input, options)
      : byHalves(name, input, options));
  if (answer === null) return { lines: [...trace, 'no inverse'], notes: ['A and M share a factor.'] };
  const notes = input.length === 0 ? ['There are no operands. To read them from stdin, write: gcdMany -'] : [];
  return { lines: [...trace, answer.join(' ')], notes };
}
