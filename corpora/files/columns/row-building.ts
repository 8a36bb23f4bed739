/** Makes a row of cells, by their names where they have any and by their order where not. */

import { OPERATION_NAMES, type OperationName, operationsWhere, SIGNATURES } from '../../core/signatures.ts';
import { InputError, quote } from '../errors.ts';
import type { Note, TextRow } from '../rows.ts';
import { operationNamed } from './column-names.ts';
import { splitList } from './free-text.ts';
import { IMPLIED_OPERATIONS } from './implied-operations.ts';
import type { Layout } from './layout.ts';
import { isWords } from './row-shape.ts';

/** Only JSON has cells that are lists already. */
export type Cell = string | string[];

const NO_VALUE = /^(?:none|null|nil|undefined|nan|n\/?a|no inverse|error|throws|[-–—])$/i;
const NUMBER_LIKE = /^[="'`]*[-+−]?(?:(?:0x)?[a-f]*\d[\da-f_,.'\s]*n?|[a-f]{1,2}|0x[a-f]+)["'`]?$/i;
const NO_CELLS: readonly Cell[] = [];
const THIRD_NUMBER_NOTE = 'no header: three numbers are read as a, b and the expected gcd';
const THIRD_NUMBER_ADVICE = 'three numbers are read as a, b, gcd; for three operands, name them a, b, c';

const PLAIN = IMPLIED_OPERATIONS.plain;
/** From an operation on a list to the one on a pair, under whose name a result of either is stated. */
const PAIR_FORMS = new Map(
  operationsWhere(({ listForm }) => listForm !== undefined).map((name) => [SIGNATURES[name].listForm, name]),
);

export function requireOperation(name: string): OperationName {
  const operation = operationNamed(name);
  if (operation) return operation;
  throw new InputError(`unknown operation ${quote(name)}; expected one of ${OPERATION_NAMES.join(', ')}`);
}

function isEmpty(cell: Cell | undefined): cell is '' | undefined {
  return cell === undefined || cell === '';
}

const isValue = (cell: Cell | undefined): cell is string => typeof cell === 'string' && cell !== '';

function filledAt(columns: readonly number[], cells: readonly Cell[]): Cell[] {
  return columns.map((column) => cells[column]).filter((cell): cell is Cell => !isEmpty(cell));
}

function isList(cell: Cell | undefined): boolean {
  return Array.isArray(cell) || cell?.startsWith('[') === true;
}

function statedFor({ expected }: TextRow, operation: OperationName): string[] | undefined {
  return expected.find((stated) => stated.operation === operation)?.texts;
}

function expect(row: TextRow, named: OperationName, cell: Cell | undefined): void {
  if (isEmpty(cell)) return;
  const operation = PAIR_FORMS.get(named) ?? named;
  const { gives } = SIGNATURES[operation];
  const listed = gives === 'triple' || gives === 'list';
  const mayHaveNone = gives === 'integer-or-none';
  let texts = typeof cell !== 'string' ? cell : listed ? splitList(cell) : [cell];
  if (texts.length === 1 && NO_VALUE.test(texts[0] ?? '')) {
    // Where a result always exists, null is how JSON leaves it out.
    if (mayHaveNone) texts = [];
    else if (texts[0] === 'null') return;
  }
  if (!listed && texts.length !== 1 && !(mayHaveNone && texts.length === 0)) {
    throw new InputError(`the expected ${operation} must be one number, not ${texts.length}`);
  }
  if (gives === 'triple' && texts.length !== 3) {
    throw new InputError(`the expected ${operation} must be three numbers (g, x, y), not ${texts.length}`);
  }
  const earlier = statedFor(row, operation);
  if (earlier === undefined) row.expected.push({ operation, texts });
  else if (earlier.join() !== texts.join()) throw new InputError(`two different values are expected for ${operation}`);
}

function namedOperands({ operands, names }: Layout, cells: readonly Cell[]): string[] {
  const present = operands.map((column) => cells[column]);
  if (present.length > 1 && present.every(isValue)) return present;
  if (present.length === 1) return typeof present[0] === 'string' ? splitList(present[0]) : (present[0] ?? []);
  // Under a, b, c a row may have just two.
  while (present.length > 2 && isEmpty(present.at(-1))) present.pop();
  return present.map((cell, index) => {
    if (isValue(cell)) return cell;
    const name = quote(names[operands[index] ?? 0] ?? '');
    throw new InputError(isEmpty(cell) ? `no value for ${name}` : `${name} must be one number, not a list`);
  });
}

/** `implied` says what a plain `expected` is, where the row names no operation. */
export function namedRow(layout: Layout, cells: readonly Cell[], line: number, implied?: OperationName): TextRow {
  const named = layout.operation === undefined ? undefined : cells[layout.operation];
  const operands = namedOperands(layout, cells);
  const row: TextRow = { line, operands, operation: undefined, expected: [] };
  if (!isEmpty(named) && named !== 'null') row.operation = requireOperation(String(named));
  // A list of one number or none is a fair case for gcdMany, where it is plainly a list and not a row cut short.
  else if (operands.length < 2 && isList(cells[layout.operands[0] ?? 0])) row.operation = SIGNATURES[PLAIN].listForm;

  const operation = row.operation ?? implied ?? (layout.modular ? IMPLIED_OPERATIONS.besideModulus : PLAIN);
  const cofactors = layout.cofactors.length > 0 ? filledAt(layout.cofactors, cells) : NO_CELLS;
  const resultOf = cofactors.length > 0 ? PLAIN : operation;
  for (const { column, of } of layout.results) expect(row, of === 'result' ? resultOf : of, cells[column]);
  if (cofactors.length > 0) {
    const gcd = statedFor(row, PLAIN);
    if (cofactors.length < 2 || !gcd) throw new InputError('cofactors come as a pair, beside their gcd');
    expect(row, IMPLIED_OPERATIONS.withCofactors, [...gcd, ...cofactors.map(String)]);
  }
  return row;
}

/**
 * Cuts off the remark that ends a row after `width` cells. Where a header has `stated` the width, that is whatever is
 * no number; otherwise it takes words to tell a remark from a number with a typo.
 */
export function withoutRemark(cells: string[], width: number, stated: boolean, note: Note): string[] {
  if (cells.length <= width) return cells;
  const isRemark = (cell: string): boolean => (stated ? cell !== '' && !NUMBER_LIKE.test(cell) : isWords(cell));
  let end = cells.findIndex((cell, index) => index >= width && isRemark(cell));
  if (end < 0 || NO_VALUE.test(cells.slice(end, end + 3).join(' '))) return cells;
  // In free text, a remark may begin with words that pass for hex: "a bad one".
  while (end > width && /^\p{L}*$/u.test(cells[end - 1] ?? '')) end--;
  note('ignored: the remarks that end rows');
  return cells.slice(0, end);
}

/** A row whose operands are marked off from its result, which may be absent. */
export function statedRow(operands: string[], result: string[], line: number, operation?: OperationName): TextRow {
  const row: TextRow = { line, operands, operation, expected: [] };
  if (result.length > 0) expect(row, operation ?? PLAIN, result);
  return row;
}

/**
 * A row without names. A third number is taken for the gcd, never for an operand: a triple then stops with a message,
 * whereas a wrong gcd taken for an operand would pass unseen.
 */
export function positionalRow(cells: string[], line: number, note: Note, inherited?: OperationName): TextRow {
  const [first = ''] = cells;
  const leading = /^[a-z]*[g-z]/i.test(first) ? operationNamed(first) : undefined;
  const numbers = leading ? cells.slice(1) : cells;
  const operation = leading ?? inherited;
  const { takes, listForm } = SIGNATURES[operation ?? PLAIN];
  if (takes === 'list' || numbers.length <= 2) return statedRow(numbers, [], line, operation);
  if (numbers.length > 3 && listForm !== undefined) {
    const group = numbers.find((text) => /^0\d\d$/.test(text));
    if (group && numbers.some((text) => text.length < 3)) {
      throw new InputError(`${quote(group)} looks like a group of digits, not a number; put quotes round such numbers`);
    }
    note(`no header: four or more numbers are all read as operands of ${listForm}, with no expected value`);
    return statedRow(numbers, [], line, operation);
  }
  const row = statedRow(numbers.slice(0, 2), numbers.slice(2), line, operation);
  if (operation === undefined) {
    note(THIRD_NUMBER_NOTE);
    row.advice = THIRD_NUMBER_ADVICE;
  }
  return row;
}

/** Holds bare rows to the shape of the first, since a lost or extra separator would otherwise change their meaning. */
export function shapeKeeper(): (row: TextRow) => void {
  let first: TextRow | undefined;
  const widthOf = (row: TextRow): number => row.operands.length + (statedFor(row, PLAIN)?.length ?? 0);
  return (row) => {
    if (row.operation !== undefined) return;
    first ??= row;
    if (row.operands.length < 2 || row.operands.length > 3 === first.operands.length > 3) return;
    throw new InputError(
      `the row has ${widthOf(row)} numbers but line ${first.line} has ${widthOf(first)}; quote digit groups such as ` +
        '"1,234", or name the columns in a header',
    );
  };
}
