/** One streaming pass over a file's rows. */

import { InputError, NumberError } from './errors.ts';
import type { Reader, TextRow } from './rows.ts';
import type { TextStream } from './text/lines.ts';

/** Makes something of each row as it ends, and yields what it has made after each chunk. An error gets its row's line. */
export async function* mapRows<T>(reader: Reader, text: TextStream, make: (row: TextRow) => T): AsyncIterable<T[]> {
  const made: T[] = [];
  const parser = reader.parser((row) => {
    try {
      made.push(make(row));
    } catch (error) {
      if (!(error instanceof InputError) || error.line !== undefined) throw error;
      throw new InputError(error.message, (error instanceof NumberError && row.lineOf?.(error.text)) || row.line);
    }
  });
  for await (const chunk of text()) {
    parser.write(chunk);
    if (made.length > 0) yield made.splice(0);
  }
  parser.end();
  if (made.length > 0) yield made;
}
