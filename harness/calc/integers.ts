import type { OperationName } from '../../corpora/case.ts';
import { readInteger, readPositive } from './arguments.ts';
import type { CalcOptions, CalcResult } from './calculations.ts';
import { perform } from './engine.ts';

export async function calculateOnIntegers(
  name: Exclude<OperationName, 'continuedFraction'>,
  args: readonly string[],
  options: CalcOptions,
): Promise<CalcResult> {
  const input = args.map((text, i) =>
    name === 'modInverse' && i === 1 ? readPositive('the modulus', text, options) : readInteger(text, options),
  );
  const { answer, trace } = await perform(name === 'gcd' && input.length > 2 ? 'gcdMany' : name, input, options);
  if (answer === null) return { lines: [...trace, 'no inverse'], notes: ['A and M share a factor.'] };
  return { lines: [...trace, answer.join(' ')], notes: [] };
}
