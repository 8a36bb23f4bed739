import { fstatSync } from 'node:fs';
import { InputError } from '../../corpora/files/errors.ts';
import { MAX_CASE_CHARACTERS } from '../../corpora/files/limits.ts';
import { decodeText } from '../../corpora/files/text/decoding.ts';
import { printable } from '../../reports/text.ts';
import { calculate } from '../calc/index.ts';
import { UsageError } from '../usage-error.ts';
import type { Flags } from './flags.ts';

/** A program that starts us from Node gives us a socket, and leaves it open when it has nothing to say. */
const SILENT_SOCKET_MS = 2000;

/** Unless `asked` for by a dash, a terminal or a silent socket counts as empty. */
async function readStandardInput(asked: boolean): Promise<string> {
  if (!asked && process.stdin.isTTY) return '';
  const silence = new Error('nothing came');
  const giveUp = (): void => void process.stdin.destroy(silence);
  const timer = !asked && fstatSync(0).isSocket() ? setTimeout(giveUp, SILENT_SOCKET_MS) : undefined;
  let text = '';
  try {
    for await (const chunk of decodeText(process.stdin)) {
      clearTimeout(timer);
      text += chunk;
      if (text.length > MAX_CASE_CHARACTERS) {
        throw new InputError(`it is beyond the limit of ${MAX_CASE_CHARACTERS} characters`);
      }
    }
  } catch (error) {
    if (error !== silence) throw new UsageError(`cannot read stdin: ${(error as Error).message}`);
  }
  clearTimeout(timer);
  return text;
}

export async function calc(
  [operation = '', ...args]: readonly string[],
  { impl = [], trace, terms, radix }: Flags,
): Promise<number> {
  if (impl.length > 1) throw new UsageError(`calc takes one implementation, not ${impl.length}`);
  const { lines, notes } = await calculate(operation, args, { impl: impl[0], trace, terms, radix, readStandardInput });
  process.stdout.write(`${lines.join('\n')}\n`);
  for (const note of notes) console.error(printable(note));
  return 0;
}
