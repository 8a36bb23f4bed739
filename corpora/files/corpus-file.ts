/** Opens a file of cases in two streaming passes: one to learn its radix, one to check every row in that radix. */

import { extname } from 'node:path';
import { CorpusFileError, InputError, NumberError, onLine } from './errors.ts';
import { toFileCase } from './file-case.ts';
import { chooseReader, readOpening } from './formats.ts';
import { type Radix, requireLength, scanNumeral } from './integer-text.ts';
import { findSourceTable, sourceTableReader } from './json/source-tables.ts';
import { MAX_OPERAND_BITS, MAX_RESULT_BITS } from './limits.ts';
import { PaddingSurvey } from './padding-survey.ts';
import { RadixSurvey } from './radix-survey.ts';
import type { FileCase, Note, Reader, TextRow } from './rows.ts';
import { decodeText } from './text/decoding.ts';
import type { TextStream } from './text/lines.ts';
import { openSource, type Source } from './text/source.ts';
import { withFormatNamed } from './unread-formats.ts';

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

/** A reader that has been through the whole file. */
interface Reading {
  reader: Reader;
  radix: Radix;
  rows: number;
  notes: string[];
}

/** Makes something of each row, and yields what it has made after each chunk. */
async function* pass<T>(reader: Reader, text: TextStream, make: (row: TextRow) => T): AsyncIterable<T[]> {
  const made: T[] = [];
  const parser = reader.parser((row) => {
    const lineOf = (error: InputError): number =>
      (error instanceof NumberError && row.lineOf?.(error.text)) || row.line;
    made.push(onLine(lineOf, () => make(row)));
  });
  for await (const chunk of text()) {
    parser.write(chunk);
    if (made.length > 0) yield made.splice(0);
  }
  parser.end();
  if (made.length > 0) yield made;
}

async function forEachRow(reader: Reader, text: TextStream, visit: (row: TextRow) => void): Promise<number> {
  let count = 0;
  for await (const visited of pass(reader, text, visit)) count += visited.length;
  return count;
}

/** Converts nothing, so a typo or an oversized number is refused before any arithmetic is done. */
async function survey(
  choose: (note: Note) => Promise<Reader> | Reader,
  text: TextStream,
  given: Radix | undefined,
): Promise<Reading> {
  const notes = new Set<string>();
  const note: Note = (line) => {
    notes.add(notes.size < MAX_NOTES || notes.has(line) ? line : 'further notes are left out');
  };
  const reader = await choose(note);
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
  const rows = await forEachRow(reader, text, ({ operands, expected, line }) => {
    add(operands, line, MAX_OPERAND_BITS);
    for (const texts of Object.values(expected)) add(texts, line, MAX_RESULT_BITS);
  });
  if (rows === 0) throw new InputError('no cases: the file is empty, or holds only comments and headings', 1);
  const { radix, reason } =
    given === undefined ? radixes.decide(reader.declaresHex) : { radix: given, reason: 'set by --radix' };
  const fromSpreadsheet = reader.format === 'csv' || reader.format === 'tsv';
  if (radix === 10 && fromSpreadsheet) padding.conclude(given !== undefined, note);
  return { reader, radix, rows, notes: [`radix ${radix} (${radix === 16 ? 'hex' : 'decimal'}): ${reason}`, ...notes] };
}

function inFile(error: unknown, path: string): unknown {
  return error instanceof InputError ? new CorpusFileError(path, error.line, error.message) : error;
}

/** Returns a fault of the text, and throws any other. */
function refusal(error: unknown): InputError {
  if (error instanceof InputError && error.line !== undefined) return error;
  throw error;
}

/** A file that the reader of its format refuses may yet be a table from source code. */
async function findReading(path: string, text: TextStream, radix: Radix | undefined): Promise<Reading> {
  const [extension, opening] = [extname(path).toLowerCase(), await readOpening(text)];
  const plain = await survey((note) => chooseReader(extension, opening, text, note), text, radix).catch(refusal);
  if (!(plain instanceof InputError)) return plain;
  const table = findSourceTable(opening);
  const pasted = table ? await survey((note) => sourceTableReader(table, note), text, radix).catch(refusal) : plain;
  if (!(pasted instanceof InputError)) return pasted;
  // The reader that got further has more likely understood the file.
  const isSource = table?.declaration || (pasted.line ?? 0) >= (plain.line ?? 0);
  throw withFormatNamed(isSource ? pasted : plain, opening);
}

async function examine(path: string, source: Source, options: CorpusFileOptions): Promise<CorpusFile> {
  const text: TextStream = () => decodeText(source.chunks());
  const { reader, radix, rows, notes } = await findReading(path, text, options.radix);
  await forEachRow(reader, text, (row) => {
    const fileCase = toFileCase(row, radix);
    const cause = options.validate?.(fileCase);
    if (cause !== undefined) throw new InputError(row.advice ? `${cause} (${row.advice})` : cause);
  });
  return {
    path,
    format: reader.format,
    radix,
    rows,
    notes,
    async *batches(): AsyncIterable<FileCase[]> {
      try {
        yield* pass(reader, text, (row) => toFileCase(row, radix));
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
