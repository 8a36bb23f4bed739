import { sizeOf } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { MAX_OPERAND_BITS } from '../../corpora/files/limits.ts';
import { UsageError } from '../usage-error.ts';
import { readInteger, readPositive } from './arguments.ts';
import type { CalcOptions, CalcResult } from './calculations.ts';
import { perform, type Worked } from './engine.ts';

/** Implementations take two operands, so more are joined by halves. */
async function lcmOf(input: readonly bigint[], options: CalcOptions): Promise<Worked> {
  if (input.length === 1) return { answer: input, trace: [] };
  const half = Math.ceil(input.length / 2);
  const halves = [await lcmOf(input.slice(0, half), options), await lcmOf(input.slice(half), options)];
  const pair = halves.flatMap(({ answer }) => answer ?? []);
  if (sizeOf(pair) > MAX_OPERAND_BITS) {
    throw new UsageError(`the lcm of some of these is already beyond the limit of ${MAX_OPERAND_BITS} bits`);
  }
  const last = await perform('lcm', pair, options);
  return { answer: last.answer, trace: [...halves, last].flatMap(({ trace }) => trace) };
}

export async function calculateOnIntegers(
  name: Exclude<OperationName, 'continuedFraction'>,
  args: readonly string[],
  options: CalcOptions,
): Promise<CalcResult> {
  const input = args.map((text, i) =>
    name === 'modInverse' && i === 1 ? readPositive('the modulus', text, options) : readInteger(text, options),
  );
  const operation = name === 'gcd' && input.length > 2 ? 'gcdMany' : name;
  const { answer, trace } = await (operation === 'lcm' ? lcmOf(input, options) : perform(operation, input, options));
  if (answer === null) return { lines: [...trace, 'no inverse'], notes: ['A and M share a factor.'] };
  const notes = input.length === 0 ? ['There are no operands. To read them from stdin, write: gcdMany -'] : [];
  return { lines: [...trace, answer.join(' ')], notes };
}
