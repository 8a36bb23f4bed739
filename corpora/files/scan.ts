/**
 * Goes through a whole file before the run, to learn its radix and to verify its rows. One pass does both, unless the
 * file has a wrong row or very long numbers, or its start misleads about the radix.
 */

import { InputError } from './errors.ts';
import { toFileCase } from './file-case.ts';
import { isPlainDecimal, type Radix, requireLength, scanNumeral } from './integer-text.ts';
import { MAX_OPERAND_BITS, MAX_RESULT_BITS } from './limits.ts';
import { RadixDetector } from './radix-detector.ts';
import { RoundingDetector } from './rounding-detector.ts';
import { mapRows } from './row-stream.ts';
import type { FileCase, Note, OpenReader, Reader, TextRow } from './rows.ts';
import type { TextStream } from './text/lines.ts';

export interface ScanOptions {
  radix?: Radix | undefined;
  /**
   * Returns the cause where the operation or a result that a row states is wrong. It may not see a row that states
   * neither. It may see a row twice, and first in a radix that is not the final one.
   */
  validate?: ((row: FileCase) => string | undefined) | undefined;
}

/** A reader that has been through the whole file. */
export interface Scan {
  readonly reader: Reader;
  readonly radix: Radix;
  readonly rows: number;
  readonly notes: string[];
  /** How many rows, from the first, are known to be right in that radix. */
  readonly verified: number;
}

const MAX_NOTES = 20;
/** Arithmetic on longer numbers waits for the end of the scan, so that a typo below them is refused quickly. */
const MAX_EARLY_DIGITS = 4096;

function faultOf(row: TextRow, radix: Radix, { validate }: ScanOptions): string | undefined {
  const fileCase = toFileCase(row, radix);
  const cause = validate?.(fileCase);
  return cause !== undefined && row.advice ? `${cause} (${row.advice})` : cause;
}

/** Short operands in plain digits, with nothing stated of them, are right in either radix and need not be converted. */
const isBare = ({ operands, operation, expected }: TextRow): boolean =>
  operation === undefined && expected.length === 0 && operands.length >= 2 && operands.every(isPlainDecimal);

function isRight(row: TextRow, radix: Radix, options: ScanOptions): boolean {
  if (isBare(row)) return true;
  try {
    return faultOf(row, radix, options) === undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Throws for a fault in the text. A wrong row is left to `verifyRest`, since it may be right in another radix. */
export async function scanRows(open: OpenReader, text: TextStream, options: ScanOptions): Promise<Scan> {
  const notes = new Set<string>();
  const note: Note = (line) => {
    notes.add(notes.size < MAX_NOTES || notes.has(line) ? line : 'further notes are left out');
  };
  const reader = open(note);
  const given = options.radix;
  const radixes = new RadixDetector();
  const rounding = new RoundingDetector();
  const radixSoFar = (): { radix: Radix; reason: string } =>
    given === undefined ? radixes.decide(reader.declaresHex) : { radix: given, reason: 'set by --radix' };

  let longest = 0;
  const scanNumbers = (texts: readonly string[], line: number, maxBits: number): void => {
    for (const text of texts) {
      const numeral = scanNumeral(text);
      requireLength(numeral.digits, numeral.radix ?? given ?? 10, maxBits);
      longest = Math.max(longest, numeral.digits.length);
      radixes.add(numeral);
      rounding.add(numeral, line);
    }
  };
  const scanRow = (row: TextRow): TextRow => {
    scanNumbers(row.operands, row.line, MAX_OPERAND_BITS);
    for (const { texts } of row.expected) scanNumbers(texts, row.line, MAX_RESULT_BITS);
    return row;
  };

  let [rows, verified] = [0, 0];
  let earlyRadix: Radix | undefined;
  for await (const batch of mapRows(reader, text, scanRow)) {
    earlyRadix ??= radixSoFar().radix;
    if (verified === rows && longest <= MAX_EARLY_DIGITS) {
      for (const row of batch) {
        if (!isRight(row, earlyRadix, options)) break;
        verified++;
      }
    }
    rows += batch.length;
  }
  if (rows === 0) throw new InputError('no cases: the file is empty, or holds only comments and headings', 1);

  const { radix, reason } = radixSoFar();
  const fromSpreadsheet = reader.format === 'csv' || reader.format === 'tsv';
  if (radix === 10 && fromSpreadsheet) rounding.conclude(given !== undefined, note);
  return {
    reader,
    radix,
    rows,
    notes: [`radix ${radix} (${radix === 16 ? 'hex' : 'decimal'}): ${reason}`, ...notes],
    verified: radix === earlyRadix ? verified : 0,
  };
}

/** Verifies the rows that the scan left, and throws for the first wrong one. */
export async function verifyRest(scan: Scan, text: TextStream, options: ScanOptions): Promise<Scan> {
  if (scan.verified === scan.rows) return scan;
  let seen = 0;
  const verify = (row: TextRow): void => {
    const cause = seen++ < scan.verified ? undefined : faultOf(row, scan.radix, options);
    if (cause !== undefined) throw new InputError(cause);
  };
  for await (const _ of mapRows(scan.reader, text, verify));
  return { ...scan, verified: scan.rows };
}
