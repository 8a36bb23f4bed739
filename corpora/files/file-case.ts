/** Turns a row's text into integers, and refuses a row that no operation could take. */

import { InputError } from './errors.ts';
import { parseInteger, type Radix } from './integer-text.ts';
import { MAX_RESULT_BITS } from './limits.ts';
import type { Expected, FileCase, TextRow } from './rows.ts';

function readExpected(row: TextRow, modulus: bigint | undefined, radix: Radix): Expected {
  const integers = (texts: string[]): bigint[] => texts.map((text) => parseInteger(text, radix, MAX_RESULT_BITS));
  const single = (name: string, texts: string[]): bigint => {
    const [value, extra] = integers(texts);
    if (value !== undefined && extra === undefined) return value;
    throw new InputError(`the expected ${name} must be one number, not ${texts.length}`);
  };
  const { gcd, lcm, modInverse, xgcd, continuedFraction } = row.expected;
  const expected: Expected = {};
  if (gcd) expected.gcd = single('gcd', gcd);
  if (lcm) expected.lcm = single('lcm', lcm);
  if (modInverse) {
    const inverse = modInverse.length === 0 ? null : single('inverse', modInverse);
    // Botan writes 0 for "no inverse". Zero is a true inverse only modulo 1.
    expected.modInverse = inverse === 0n && modulus !== 1n ? null : inverse;
  }
  if (xgcd) {
    const [g, x, y, extra] = integers(xgcd);
    if (g === undefined || x === undefined || y === undefined || extra !== undefined) {
      throw new InputError(`the expected xgcd must be three numbers (g, x, y), not ${xgcd.length}`);
    }
    expected.xgcd = [g, x, y];
  }
  if (continuedFraction) expected.continuedFraction = integers(continuedFraction);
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
