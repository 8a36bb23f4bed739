/** Tells cases from headers and titles, before the radix is known. */

import { operationNamed } from './column-names.ts';
import { type Layout, layoutOf } from './layout.ts';

const HEX_WORD = /^[-+]?[\da-f]+$/i;
/** Loose on purpose: a first row with a typo must still count as a case, or it would be skipped as a title. */
const NUMBER_START = /^[\s"'“‘`=([{]*[-+−–]?(?:[\d０-９]|[a-f]+\d[\da-f]*$|[^\s\d]\d\d|#[A-Z#])/i;
const BRACKETED_NUMBER = /^\s*([a-z][\w.]*\s*)?[([{]\s*["']?[-+−]?(?:\d|[\da-f]{2,}\b|[c-f]\b|\])/i;
/** The only rows of valid hex that are taken for names. */
const HEX_LIKE_HEADER = /^(?:[ab],[ab](?:,[a-f])*|a[01](?:,a\d)+)$/i;

export const filledCells = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');

/** Holds a word that neither hex nor a slip of the finger explains. */
export function isWords(cell: string | undefined): boolean {
  return /(?<![\p{L}\d#_])(?=[a-f]{0,20}[^\P{L}a-f])\p{L}{2}/iu.test(cell?.slice(0, 200) ?? '');
}

/** `(12, 18)` or `gcd(12, 18)`, but not a title such as `Results (2024)`. */
export function isBracketedCase(text: string): boolean {
  const match = BRACKETED_NUMBER.exec(text);
  const name = match?.[1] ?? '';
  return match !== null && (!name.endsWith(' ') || operationNamed(name) !== undefined);
}

/** Whether cells are, or may have been meant as, a case. */
export function mayBeCase(cells: readonly string[]): boolean {
  const filled = filledCells(cells);
  if (filled.length === 0) return false;
  if (filled.every((cell) => HEX_WORD.test(cell))) return true;
  if (filled.length > 1 && filled.every((cell) => /^\S{0,2}\d\S*$/.test(cell))) return true;
  // However long the remark after them.
  if (filled.slice(0, 3).every((cell) => /^-?\d+$/.test(cell))) return true;
  const numbers = filled.map((cell) => NUMBER_START.test(cell));
  return 2 * numbers.filter(Boolean).length >= filled.length || numbers.slice(-2).every(Boolean);
}

/** Stricter, for ending the search for a header: a title above one may hold a date or a count. */
export function isPlainlyCase(cells: readonly string[]): boolean {
  const filled = filledCells(cells);
  const numbers = filled.filter((cell) => NUMBER_START.test(cell) || HEX_WORD.test(cell)).length;
  return numbers > Math.max(1, filled.length / 2);
}

/** Undefined where the cells are not a header that names the operands. */
export function headerLayout(cells: readonly string[]): Layout | undefined {
  const filled = filledCells(cells);
  if (filled.length < 2 || filled.some((cell) => /^["']?[-+−]?\d(?!st|nd|rd|th)/.test(cell))) return undefined;
  if (filled.every((cell) => HEX_WORD.test(cell)) && !HEX_LIKE_HEADER.test(filled.join())) return undefined;
  return layoutOf(cells);
}
