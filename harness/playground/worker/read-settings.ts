import type { Word } from '../../../algorithms/arithmetic/word.ts';
import { grouped } from '../../../reports/text.ts';
import { readInteger } from '../../calc/arguments.ts';
import { MOST_TRACED_BITS } from '../../calc/trace.ts';
import { quoted, UsageError, unknownChoice } from '../../usage-error.ts';
import { PRESETS } from '../presets.ts';
import { type Field, MOST_CHARACTERS, OWN, type Settings } from '../settings.ts';
import { WORDS } from '../words.ts';

export class FieldError extends Error {
  constructor(
    readonly field: Field,
    message: string,
  ) {
    super(message);
  }
}

function readOperand(field: 'u' | 'v', text: string): bigint {
  if (text.trim() === '') throw new FieldError(field, `Enter an integer for ${field}.`);
  if (text.length > MOST_CHARACTERS) {
    const limits = `${grouped(MOST_TRACED_BITS)} bits, written in at most ${grouped(MOST_CHARACTERS)} characters`;
    throw new FieldError(field, `${field} is beyond the limit of ${limits}.`);
  }
  try {
    return readInteger(text.trim(), {});
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // The page has no flags to advise.
    const cause = error.message.replace(/(?:; if it is hex,| or) pass --radix 16$/, '');
    throw new FieldError(field, `Cannot use ${field}: ${cause}.`);
  }
}

export function readPair({ preset: name, size, seed, u, v }: Settings): [bigint, bigint] {
  if (name === OWN) return [readOperand('u', u), readOperand('v', v)];
  const preset = PRESETS.get(name);
  if (!preset) throw new FieldError('preset', unknownChoice('preset', name, [...PRESETS.keys()]).message);
  const choices = preset.sizes?.choices.map(String);
  if (choices && !choices.includes(size))
    throw new FieldError('size', `The size must be one of ${choices.join(', ')}, not ${quoted(size)}.`);
  if (preset.isSeeded && !/^\d{1,9}$/.test(seed))
    throw new FieldError('seed', `The seed must be a whole number of up to 9 digits, not ${quoted(seed)}.`);
  return preset.pair(Number(size), Number(seed));
}

export function readWord({ word }: Settings): Word {
  const found = WORDS.find(({ size }) => String(size) === word);
  if (found) return found;
  throw new FieldError('word', `The word must be 2d to 19d (decimal digits) or 7 to 64 (bits), not ${quoted(word)}.`);
}
