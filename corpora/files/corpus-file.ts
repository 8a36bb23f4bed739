/** Opens a file of cases in two streaming passes: one to learn its radix, one to check every row in that radix. */

import { decodeText } from './decoding.ts';
import { atLine, CorpusFileError, InputError, NumberError } from './errors.ts';
import { toFileCase } from './file-case.ts';
import { chooseReader } from './formats.ts';
import { type Radix, requireLength, scanNumeral } from './integer-text.ts';
import { MAX_OPERAND_BITS, MAX_RESULT_BITS } from './limits.ts';
import { PaddingSurvey } from './padding-survey.ts';
import { RadixSurvey } from './radix-survey.ts';
import type { FileCase, Note, Reader, TextRow } from './rows.ts';
import { openSource, type Source } from './source.ts';

export interface CorpusFile {
  path: string;
  format: string;
  /** Of the numbers that have no prefix. */
  radix: Radix;
  rows: number;
  /** Lines to print: the radix and why, how columns were read, and what was ignored. */
  notes: string[];
  /** Streams the file again. No batch is empty, and none holds more than the rows that end in 64 KiB of the file. */
  batches(): AsyncIterable<FileCase[]>;
  close(): Promise<void>;
}

export interface CorpusFileOptions {
  radix?: Radix | undefined;
  /** Called once on each row, in the final radix. Returns the cause where the row is wrong. */
  validate?: ((row: FileCase) => string | undefined) | undefined;
}

const MAX_NOTES = 20;

function lineOfFault(row: TextRow, error: unknown): number {
  return (error instanceof NumberError ? row.lineOf?.(error.text) : undefined) ?? row.line;
}

async function forEachRow(reader: Reader, visit: (row: TextRow) => void): Promise<number> {
  let count = 0;
  for await (const rows of reader.rows()) {
    for (const row of rows) {
      try {
        visit(row);
      } catch (error) {
        throw atLine(error, lineOfFault(row, error));
      }
    }
    count += rows.length;
  }
  return count;
}

/** Converts nothing, so a typo or an oversized number is refused before any arithmetic is done. */
async function survey(
  reader: Reader,
  given: Radix | undefined,
  note: Note,
): Promise<{ rows: number; radix: Radix; reason: string }> {
  const radixes = new RadixSurvey();
  const padding = new PaddingSurvey();
  const add = (texts: string[], line: number, maxBits: number): void => {
    for (const text of texts) {
      const numeral = scanNumeral(text);
      requireLength(numeral.digits, numeral.radix ?? given ?? 10, maxBits);
      radixes.add(numeral);
      padding.add(numeral, line);
    }
  };
  const rows = await forEachRow(reader, ({ operands, expected, line }) => {
    add(operands, line, MAX_OPERAND_BITS);
    for (const texts of Object.values(expected)) add(texts, line, MAX_RESULT_BITS);
  });
  if (rows === 0) throw new InputError('no cases: the file is empty, or holds only comments and headings', 1);
  const choice = given === undefined ? radixes.decide(reader.declaresHex) : { radix: given, reason: 'set by --radix' };
  const fromSpreadsheet = reader.format === 'csv' || reader.format === 'tsv';
  if (choice.radix === 10 && fromSpreadsheet) padding.conclude(given !== undefined, note);
  return { rows, ...choice };
}

function inFile(error: unknown, path: string): unknown {
  return error instanceof InputError ? new CorpusFileError(path, error.line, error.message) : error;
}

async function examine(path: string, source: Source, options: CorpusFileOptions): Promise<CorpusFile> {
  const notes = new Set<string>();
  const note: Note = (text) => {
    notes.add(notes.size < MAX_NOTES || notes.has(text) ? text : 'further notes are left out');
  };
  const reader = await chooseReader(path, () => decodeText(source.chunks()), note);
  const { rows, radix, reason } = await survey(reader, options.radix, note);
  await forEachRow(reader, (row) => {
    const fileCase = toFileCase(row, radix);
    const cause = options.validate?.(fileCase);
    if (cause !== undefined) throw new InputError(row.advice ? `${cause} (${row.advice})` : cause);
  });
  return {
    path,
    format: reader.format,
    radix,
    rows,
    notes: [`radix ${radix} (${radix === 16 ? 'hex' : 'decimal'}): ${reason}`, ...notes],
    async *batches(): AsyncIterable<FileCase[]> {
      try {
        for await (const batch of reader.rows()) if (batch.length > 0) yield batch.map((row) => toFileCase(row, radix));
      } catch (error) {
        throw inFile(error, path);
      }
    },
    close: async () => source.close(),
  };
}

/**
 * Reads and checks the whole file, so that no error appears midway through a run. Throws a `CorpusFileError`.
 *
 * @example
 * const file = await openCorpusFile('cases.csv');
 * for await (const batch of file.batches()) for (const { operands } of batch) console.log(operands);
 * await file.close();
 */
export async function openCorpusFile(path: string, options: CorpusFileOptions = {}): Promise<CorpusFile> {
  let source: Source | undefined;
  try {
    source = await openSource(path);
    return await examine(path, source, options);
  } catch (error) {
    source?.close();
    throw inFile(error, path);
  }
}
