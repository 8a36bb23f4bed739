/** Finds the operands among the words that were typed: `12, 18`, `(12, 18)`, `2^127 - 1`, `3 mod 7`. */
import { scanNumeral } from '../../corpora/files/integer-text.ts';
import { parseExpression } from '../spec/expressions/expression.ts';
import type { Calculation } from './calculations.ts';

const FILLER = /^(?:mod|modulo|and|of|)$/i;
const ENDS_OPEN = /(?:[-−+*×/%^<(√]|sqrt|cbrt|fib)$/;
/** A sign that touches its number begins an operand of its own, as in `12 -18`. */
const CONTINUES = /^(?:[*×/%^<)!]|[-−+]$)/;

function succeeds(attempt: () => unknown): boolean {
  try {
    return attempt() !== false;
  } catch {
    return false;
  }
}

export const isNumeral = (text: string, radix: 10 | 16): boolean =>
  succeeds(() => {
    const numeral = scanNumeral(text);
    return (numeral.radix ?? radix) === 16 || !/\D/.test(numeral.digits);
  });

export const isExpression = (text: string, radix: 10 | 16): boolean => succeeds(() => parseExpression(text, radix));

/** Splits at the separators that no bracket encloses. */
function splitOutside(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(new RegExp(`[([{)\\]}]|${separator.source}`, 'g'))) {
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark)) depth--;
    else if (depth === 0) {
      pieces.push(text.slice(start, index));
      start = index + mark.length;
    }
  }
  return [...pieces, text.slice(start)];
}

/** The inside of brackets that enclose everything. */
function unbracketed(args: readonly string[]): readonly string[] {
  const inner = /^[([{](.*)[)\]}]$/s.exec(args.join(' ').trim())?.[1];
  let depth = 0;
  for (const [mark] of inner?.matchAll(/[([{)\]}]/g) ?? []) {
    depth += '([{'.includes(mark) ? 1 : -1;
    if (depth < 0) return args;
  }
  return inner === undefined ? args : unbracketed([inner]);
}

/** Joins the words of an expression that the shell has split at its spaces. */
function joined(words: readonly string[]): string[] {
  const operands: string[] = [];
  for (const word of words) {
    const last = operands.at(-1);
    if (last === undefined || !(ENDS_OPEN.test(last.slice(-4)) || CONTINUES.test(word))) operands.push(word);
    else operands[operands.length - 1] = `${last} ${word}`;
  }
  return operands;
}

/** A word that is one operand by itself stays whole, so `1,234 5,678` is two numbers, unless that leaves too few. */
export function operandsIn(args: readonly string[], { arity, usage }: Calculation, radix: 10 | 16 = 10): string[] {
  const isWhole = (word: string): boolean =>
    word.split('/').every((part) => isNumeral(part, radix)) || isExpression(word, radix);
  const atSpaces = (text: string): string[] =>
    joined(splitOutside(text, /[,;]?\s+|;|,$/).filter((word) => !FILLER.test(word)));
  // An empty argument stays, to be refused: it is most often a shell variable that was not set.
  const words = unbracketed(args).flatMap((word) => (word.trim() === '' || isWhole(word) ? [word] : atSpaces(word)));
  const operands = joined(words);
  const [only] = operands;
  if (only === undefined || operands.length > 1 || (arity[0] < 2 && isWhole(only))) return operands;
  const spaced = atSpaces(only);
  const pieces = splitOutside(only, /,/);
  // In a real, "3,14" has a decimal comma; and "1,000,000" is one number, however few that leaves.
  const isList = spaced.length === 1 && !usage.includes('REAL') && !pieces.some((piece) => /^0\d\d$/.test(piece));
  return isList ? pieces : spaced;
}
