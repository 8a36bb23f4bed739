/**
 * Finds the totals and averages under a table. A label alone proves nothing, since a case may be called "max": the
 * numbers must be what the label says of the rows above.
 */

import { normalizeName } from '../columns/column-names.ts';
import { scanNumeral } from '../integer-text.ts';
import type { TextRow } from '../rows.ts';

const AGGREGATE =
  /^(?:(?:grand|sub)?totals?|sums?|summe|gesamt|somme|suma|totale|σ|合计|合計|итого|average|avg|mean|median|std(?:d?ev)?)$/;
/** Likely names for an edge case, whose operands may well be the least or the most of their columns. */
const EXTREME = /^(?:min|minimum|max|maximum|count)$/;
const ROWS = '(?:row|record|case|test|pair)s?';
const ROW_COUNT = new RegExp(
  `^\\W*(?:(?:total\\W*)?\\d+ ${ROWS}\\b[a-z ]*(?:\\(.*\\))?|(?:total|number of) ${ROWS}\\W+\\d+)\\W*$`,
  'i',
);
const FRACTION = /^-?\d[\d,]*(?:[.,]\d+|(?:[.,]\d*)?e[-+]?\d+)$/i;

/** What a database or a test runner prints last: `(2 rows)`, `Total: 12 cases`, `2 rows in set (0.01 sec)`. */
export function isRowCount(line: string): boolean {
  return ROW_COUNT.test(line.slice(0, 200));
}

/** NaN unless all are digits. Several times as fast as `Number` past 15 digits, since it does not round correctly. */
function valueOfDigits(text: string): number {
  let value = text === '' ? Number.NaN : 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = 10 * value + digit;
  }
  return value;
}

/** A double will do, since a spreadsheet's own totals are no better. NaN for what is no integer. */
function approximate(text: string): number {
  const plain = valueOfDigits(text);
  if (!Number.isNaN(plain) || !/\d/.test(text)) return plain;
  try {
    const { negative, digits, radix } = scanNumeral(text);
    return (negative ? -1 : 1) * Number(radix === 16 ? `0x${digits}` : digits);
  } catch {
    return Number.NaN;
  }
}

const near = (x: number, y: number): boolean => x === y || Math.abs(x - y) <= 0.5 + 1e-13 * Math.abs(x);

export class SummaryRows {
  /** Of the first two operands. A subtotal runs from the last summary. */
  readonly #columns = [0, 1].map(() => ({ sum: 0, subtotal: 0, least: Infinity, most: -Infinity }));
  #rows = 0;
  #afterSummary = false;

  /** Takes in a case, and tells whether its operands are the sums of those above it. */
  add({ operands }: TextRow): boolean {
    let isSum = this.#rows > 1;
    let index = 0;
    for (const column of this.#columns) {
      const value = approximate(operands[index++] ?? '');
      isSum &&= near(value, column.sum) && Number.isFinite(value) && value > column.most;
      column.sum += value;
      column.subtotal = value + (this.#afterSummary ? 0 : column.subtotal);
      column.least = Math.min(column.least, value);
      column.most = Math.max(column.most, value);
    }
    this.#rows++;
    this.#afterSummary = false;
    return isSum;
  }

  /** `labelled` where only the label speaks for a summary. Without `operands`, the columns begin at the label. */
  classify(cells: readonly string[], operands?: readonly number[]): 'summary' | 'labelled' | undefined {
    const at = cells.findIndex((cell) => /^[\s*_"]*\p{L}/u.test(cell));
    const label = at < 0 || this.#rows === 0 ? '' : normalizeName(cells[at]?.replace(/ (?:of|for|all)\b.*/i, '') ?? '');
    const extreme = EXTREME.test(label);
    if (!extreme && !AGGREGATE.test(label)) return undefined;
    const columns = operands?.slice(0, 2) ?? [at, at + 1];
    if (extreme && !this.#afterSummary && !columns.includes(at)) return undefined;

    const agrees = (column: number, index: number): boolean => {
      const cell = (cells[column] ?? '').replaceAll('*', '');
      const value = approximate(cell);
      if (Number.isNaN(value)) return column === at || /^[-–—]?$/.test(cell) || FRACTION.test(cell);
      const { sum = 0, subtotal = 0, least = 0, most = 0 } = this.#columns[index] ?? {};
      const figures = extreme ? [least, most] : [sum, subtotal, sum / this.#rows];
      return [...figures, this.#rows].some((figure) => near(value, figure));
    };
    // A label in the first operand's column has either replaced its figure or pushed all the figures along.
    const shifts = columns[0] === at ? [0, 1] : [0];
    const isSummary = shifts.some((shift) => columns.every((column, index) => agrees(column + shift, index)));
    this.#afterSummary ||= isSummary;
    return isSummary ? 'summary' : extreme ? undefined : 'labelled';
  }
}
