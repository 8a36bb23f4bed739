/** Turns a row's text into integers, and refuses a row that no operation could take. */

import { InputError } from './errors.ts';
import { parseInteger, type Radix } from './integer-text.ts';
import { MAX_RESULT_BITS } from './limits.ts';
import type { Expected, FileCase, TextRow } from './rows.ts';

function readExpected(row: TextRow, modulus: bigint | undefined, radix: Radix): Expected {
  const integer = (text: string): bigint => parseInteger(text, radix, MAX_RESULT_BITS);
  const { gcd, lcm, modInverse, xgcd, continuedFraction } = row.expected;
  const expected: Expected = {};
  if (gcd) expected.gcd = integer(gcd[0] ?? '');
  if (lcm) expected.lcm = integer(lcm[0] ?? '');
  if (modInverse) {
    const [inverse = null] = modInverse.map(integer);
    // Botan writes 0 for "no inverse". Zero is a true inverse only modulo 1.
    expected.modInverse = inverse === 0n && modulus !== 1n ? null : inverse;
  }
  if (xgcd) expected.xgcd = xgcd.map(integer) as [bigint, bigint, bigint];
  if (continuedFraction) expected.continuedFraction = continuedFraction.map(integer);
  return expected;
}

/** Such a row would otherwise be run by nothing, or its expected value never be compared. */
function requireDomain({ operands, operation, expected }: FileCase): void {
  const divisor = operands.length === 2 ? operands[1] : undefined;
  if (divisor !== undefined && divisor >= 1n) return;
  for (const name of ['xgcd', 'lcm', 'modInverse', 'continuedFraction'] as const) {
    if (operation !== name && expected[name] === undefined) continue;
    if (divisor === undefined) throw new InputError(`${name} takes two operands, not ${operands.length}`);
    if (name === 'modInverse') throw new InputError('modInverse needs a modulus of at least 1');
    if (name === 'continuedFraction') throw new InputError('continuedFraction needs a denominator of at least 1');
  }
}

export function toFileCase(row: TextRow, radix: Radix): FileCase {
  const operands = row.operands.map((text) => parseInteger(text, radix));
  const fileCase: FileCase = { line: row.line, operands, expected: readExpected(row, operands[1], radix) };
  if (row.operation) fileCase.operation = row.operation === 'gcd' && operands.length > 2 ? 'gcdMany' : row.operation;
  if (operands.length < 2 && row.operation !== 'gcdMany') {
    throw new InputError(`a case needs two numbers, and this has ${operands.length === 1 ? 'only one' : 'none'}`);
  }
  requireDomain(fileCase);
  return fileCase;
}
