import { printable } from '../../reports/text.ts';
import { calculate } from '../calc/index.ts';
import { UsageError } from '../usage-error.ts';
import type { Flags } from './flags.ts';

export async function calc(
  [operation = '', ...args]: readonly string[],
  { impl = [], trace, terms, radix }: Flags,
): Promise<number> {
  if (impl.length > 1) throw new UsageError(`calc takes one implementation, not ${impl.length}`);
  const { lines, notes } = await calculate(operation, args, { impl: impl[0], trace, terms, radix });
  process.stdout.write(`${lines.join('\n')}\n`);
  for (const note of notes) console.error(printable(note));
  return 0;
}
