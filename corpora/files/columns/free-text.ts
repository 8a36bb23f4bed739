/** Splits text that has no fixed separator: `12 18`, `(12, 18)`, `gcd(12, 18) = 6`, `1,234 5,678`. */

import { InputError } from '../errors.ts';
import { MAX_CASE_VALUES } from '../limits.ts';
import { isWords } from './row-shape.ts';

/** A line that marks off its operands, by brackets or by an equals sign. */
export interface Statement {
  readonly name: string | undefined;
  readonly operands: string[];
  readonly result: string[];
}

const PLAIN_WORDS = /^[-\w ]*$/;
const QUOTED = /("[^"]*"|(?<![^\s,;|])'[^']*'(?![^\s,;|]))/;
const COMMA_GROUPS = /^[-+−]?[1-9]\d{0,2}(?:,\d{3}){1,1000}$/;
export const SPACE_GROUPS = /^[-+−]?(?:\d+|[1-9]\d{0,2}(?: \d{3}){1,1000})$/;
const RESULT_SIGN = /=>|->|→|={1,3}(?!")/;
const CALL = /^([a-z][\w.]*\s*)?[([{]([^)\]}]*)[)\]}](.*)$/is;
/** Stands in for a quoted piece while the rest is split. */
const PLACEHOLDER = '\u{10fffd}';

export function splitBounded(text: string, separator: RegExp | string): string[] {
  const pieces = text.split(separator, MAX_CASE_VALUES + 1);
  if (pieces.length <= MAX_CASE_VALUES) return pieces;
  throw new InputError(`the row is beyond the limit of ${MAX_CASE_VALUES} values`);
}

/**
 * Commas and spaces group digits where something else separates the numbers, and otherwise separate them.
 * Two separators in a row leave an empty cell, so that a missing number cannot shift the next into its place.
 */
function splitUnquoted(text: string): string[] {
  const marked = splitBounded(text, /, |[;|\t]/).map((piece) => piece.trim());
  if (marked.length > 1 && marked.every((piece) => SPACE_GROUPS.test(piece))) return marked;
  const spaced = text
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?([;|]) ?| ,(?: |(?=[^,]))|, /g, (_, mark) => (mark ? ';' : '\n'));
  const pieces = splitBounded(spaced, /[ ;\n]/);
  if (pieces.length === 1) return splitBounded(text, text.includes(',') ? ',' : /\s+/);
  const commasSeparate = pieces.some((piece) => piece.includes(',') && !COMMA_GROUPS.test(piece));
  return commasSeparate ? pieces.flatMap((piece) => splitBounded(piece, ',')) : pieces;
}

export function splitCells(line: string): string[] {
  const text = line.trim();
  if (PLAIN_WORDS.test(text)) return text === '' ? [] : splitBounded(text, / +/);
  if (text.includes(PLACEHOLDER)) return [text];
  const quoted: string[] = [];
  const masked = splitBounded(text, QUOTED).map((piece, index) => {
    if (index % 2 === 0) return piece;
    quoted.push(piece);
    return PLACEHOLDER;
  });
  const unquoted = masked.join('');
  const cells = splitUnquoted(/[,;|]$/.test(unquoted) ? unquoted.slice(0, -1).trimEnd() : unquoted);
  while (cells.at(-1) === '') cells.pop();
  let next = 0;
  return quoted.length === 0 ? cells : cells.map((cell) => cell.replaceAll(PLACEHOLDER, () => quoted[next++] ?? ''));
}

/** The numbers of a list, such as `[3; 7, 15]`, with or without its brackets. */
export function splitList(text: string): string[] {
  const trimmed = text.trim();
  const inner = /^[([{].*[)\]}]$/s.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
  // In `[3;7,150]` the semicolon only marks off the first quotient.
  return splitCells(inner.includes(', ') ? inner : inner.replace(';', ','));
}

/** Undefined for a bare row of cells. */
export function splitStatement(line: string): Statement | undefined {
  if (!/[([{=>→]/.test(line)) return undefined;
  const text = line.trim().replace(/[,;]$/, '');
  const call = CALL.exec(text);
  if (call) {
    const [, name, inner = '', rest = ''] = call;
    const result = rest.trim().replace(/^(?:=>|->|→|={1,3}|[:,;])/, '');
    if (rest.trim() !== '' && result.trim() === '') throw new InputError('the expected value is missing');
    return { name: name?.trim(), operands: splitList(inner), result: splitResult(result) };
  }
  const sign = RESULT_SIGN.exec(text);
  if (!sign) return undefined;
  const operands = splitCells(text.slice(0, sign.index));
  // The sign is part of a remark.
  if (operands.slice(2).some(isWords)) return undefined;
  const result = splitResult(text.slice(sign.index + sign[0].length));
  if (result.length === 0) throw new InputError('the expected value is missing');
  return { name: undefined, operands, result };
}

function splitResult(text: string): string[] {
  const trimmed = text.trim();
  return COMMA_GROUPS.test(trimmed) ? [trimmed] : splitList(trimmed);
}
