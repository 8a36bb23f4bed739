/** Turns a row's text into integers, and refuses a row that no operation could take. */

import { type OperationName, SIGNATURES } from '../core/signatures.ts';
import { InputError } from './errors.ts';
import { parseInteger, type Radix } from './integer-text.ts';
import { MAX_RESULT_BITS } from './limits.ts';
import type { Expected, FileCase, StatedResult, TextRow } from './rows.ts';

function readResult({ operation, texts }: StatedResult, operands: bigint[], radix: Radix): Expected[OperationName] {
  const values = texts.map((text) => parseInteger(text, radix, MAX_RESULT_BITS));
  const { gives } = SIGNATURES[operation];
  if (gives === 'triple' || gives === 'list') return values;
  const value = values[0] ?? null;
  // Botan writes 0 for "no inverse". Zero is a true inverse only modulo 1.
  return gives === 'integer-or-none' && value === 0n && operands[1] !== 1n ? null : value;
}

/** Such a row would otherwise be run by nothing, or its expected value never be compared. */
function requireDomain(operation: OperationName, operands: readonly bigint[]): void {
  const { takes, listForm, second, positiveSecond } = SIGNATURES[operation];
  if (takes === 'list' || listForm !== undefined) return;
  if (operands.length !== 2) throw new InputError(`${operation} takes two operands, not ${operands.length}`);
  if (positiveSecond && (operands[1] ?? 0n) < 1n) throw new InputError(`${operation} needs a ${second} of at least 1`);
}

/** The operation itself, or its form for a list where the operands are no pair. */
export function operationFor(operation: OperationName, operands: readonly bigint[]): OperationName {
  return operands.length === 2 ? operation : (SIGNATURES[operation].listForm ?? operation);
}

export function toFileCase(row: TextRow, radix: Radix): FileCase {
  const operands = row.operands.map((text) => parseInteger(text, radix));
  const fileCase: FileCase = { line: row.line, operands, expected: {} };
  for (const stated of row.expected) fileCase.expected[stated.operation] = readResult(stated, operands, radix);
  if (operands.length < 2 && !(row.operation && SIGNATURES[row.operation].takes === 'list')) {
    throw new InputError(`a case needs two numbers, and this has ${operands.length === 1 ? 'only one' : 'none'}`);
  }
  if (row.operation) {
    requireDomain(row.operation, operands);
    fileCase.operation = operationFor(row.operation, operands);
  }
  for (const { operation } of row.expected) requireDomain(operation, operands);
  return fileCase;
}
