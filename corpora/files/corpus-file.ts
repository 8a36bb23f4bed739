/** Opens a file of cases: finds the reading under which all of it is right, then streams it. */

import { extname } from 'node:path';
import { CorpusFileError, InputError } from './errors.ts';
import { toFileCase } from './file-case.ts';
import { detectFormat, type Format, readOpening } from './formats.ts';
import type { Radix } from './integer-text.ts';
import { findSourceTable, sourceTableReader } from './json/source-tables.ts';
import { mapRows } from './row-stream.ts';
import type { FileCase, OpenReader } from './rows.ts';
import { type Scan, type ScanOptions, scanRows, verifyRest } from './scan.ts';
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

export type CorpusFileOptions = ScanOptions;

function inFile(error: unknown, path: string): unknown {
  return error instanceof InputError ? new CorpusFileError(path, error.line, error.message) : error;
}

/** Returns a fault of the text, and throws any other. */
function refusal(error: unknown): InputError {
  if (error instanceof InputError && error.line !== undefined) return error;
  throw error;
}

/** A file that the reader of its format refuses may yet be a table from source code. */
async function scanText(
  format: Format | InputError,
  opening: string,
  scan: (open: OpenReader) => Promise<Scan>,
): Promise<Scan> {
  const plain = format instanceof InputError ? format : await scan(format.open).catch(refusal);
  if (!(plain instanceof InputError)) return plain;
  const table = findSourceTable(opening);
  const pasted = table ? await scan((note) => sourceTableReader(table, note)).catch(refusal) : plain;
  if (!(pasted instanceof InputError)) return pasted;
  // The reader that got further has more likely understood the file.
  const isSource = table?.declaration || (pasted.line ?? 0) >= (plain.line ?? 0);
  throw withFormatNamed(isSource ? pasted : plain, opening);
}

const withNote = (scan: Scan, note: string): Scan => ({ ...scan, notes: [...scan.notes, note] });

/** Where a header has two readings, the rows decide. If they fit neither, the error is that of the header's names. */
async function findReading(path: string, text: TextStream, options: CorpusFileOptions): Promise<Scan> {
  const opening = await readOpening(text);
  const format = await detectFormat(extname(path).toLowerCase(), opening, text).catch(refusal);
  const scan = (open: OpenReader): Promise<Scan> => scanRows(open, text, options);
  const verify = (scanned: Scan): Promise<Scan> => verifyRest(scanned, text, options);
  const byName = (): Promise<Scan> => scanText(format, opening, scan).then(verify);
  const positional = format instanceof InputError ? undefined : format.positional;
  if (positional === undefined) return byName();

  const byPosition = (): Promise<Scan | InputError> => scan(positional.open).then(verify).catch(refusal);
  if (positional.isPreferred) {
    const first = await byPosition();
    if (!(first instanceof InputError)) return first;
    return withNote(await byName(), `line ${first.line} is not a, b and their gcd, so the columns are read by name`);
  }
  const first = await byName().catch(refusal);
  if (!(first instanceof InputError)) return first;
  const second = await byPosition();
  if (second instanceof InputError) throw first;
  return withNote(second, `read by name, the columns fail on line ${first.line}: ${first.message}`);
}

async function openRows(path: string, source: Source, options: CorpusFileOptions): Promise<CorpusFile> {
  const text: TextStream = () => decodeText(source.chunks());
  const { reader, radix, rows, notes } = await findReading(path, text, options);
  return {
    path,
    format: reader.format,
    radix,
    rows,
    notes,
    async *batches(): AsyncIterable<FileCase[]> {
      try {
        yield* mapRows(reader, text, (row) => toFileCase(row, radix));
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
    return await openRows(path, source, options);
  } catch (error) {
    source?.close();
    throw inFile(error, path);
  }
}
