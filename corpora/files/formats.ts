/** Tells a file's format from its content, since extensions are often wrong or missing. */

import { InputError } from './errors.ts';
import { jsonReader } from './json/json-reader.ts';
import type { OpenReader } from './rows.ts';
import { isAssignment, SECTION, stanzaReader } from './stanza-reader.ts';
import { readTableHead } from './tables/table-head.ts';
import { tableReader } from './tables/table-reader.ts';
import { type PositionalReading, positionalReading } from './tables/typed-header.ts';
import { byLine, isFiller, type Line, type TextStream } from './text/lines.ts';

const HEAD_LINES = 100;
/** Room for a header of the most columns, and the row below it. Once it is spent, lines are cut to a sample. */
const HEAD_CHARACTERS = 2 ** 21;
const SAMPLE_CHARACTERS = 2 ** 13;
/** Enough to look past a licence in comments. */
const OPENING_CHARACTERS = 2 ** 16;
const LEADING_COMMENT = /\s*(?:(?:#|\/\/|```).*|\/\*[\s\S]*?\*\/)/y;

/** The start of the file. It is read by size, because JSON may be one enormous line. */
export async function readOpening(text: TextStream): Promise<string> {
  let opening = '';
  for await (const chunk of text()) {
    opening += chunk;
    if (opening.length >= OPENING_CHARACTERS) break;
  }
  return opening;
}

function afterComments(opening: string): string {
  let start = 0;
  for (LEADING_COMMENT.lastIndex = 0; LEADING_COMMENT.test(opening); ) start = LEADING_COMMENT.lastIndex;
  return opening.slice(start).trimStart();
}

/** `[12, 18]` may as well begin a text file, and `[GCD]` begins Botan's. */
function isJson(start: string, extension: string): boolean {
  if (/^(?:\{\s*(?:["'}/#]|\w+\s*:|$)|\[\s*[[{\]/#]|\[[ \t]*\n|\[\s*")/.test(start)) return true;
  return /^[[{]/.test(start) && /json/.test(extension) && !SECTION.test(start.split('\n', 1)[0] ?? '');
}

/** The first lines of content and the comment above each, with long numbers cut short: only their shape matters. */
async function readHead(text: TextStream): Promise<Line[]> {
  const head: Line[] = [];
  let [content, room, afterFiller] = [0, HEAD_CHARACTERS, false];
  const parser = byLine({
    read({ number, text: whole }): void {
      if (content === HEAD_LINES || /^[\s,;"]*$/.test(whole)) return;
      const filler = isFiller(whole);
      if (filler && afterFiller) head.pop();
      afterFiller = filler;
      const shortened = whole.replace(/[\da-f]+| +|\t+/gi, (run) => run.slice(0, 64));
      head.push({ number, text: shortened.slice(0, Math.max(room, SAMPLE_CHARACTERS)) });
      if (!filler) [content, room] = [content + 1, room - shortened.length];
    },
    end(): void {},
  });
  for await (const chunk of text()) {
    parser.write(chunk);
    if (content === HEAD_LINES) return head;
  }
  parser.end();
  return head;
}

export interface Format {
  readonly open: OpenReader;
  readonly positional?: PositionalReading | undefined;
}

export async function detectFormat(extension: string, opening: string, text: TextStream): Promise<Format> {
  const start = afterComments(opening);
  if (isJson(start, extension)) {
    const lineByLine = /^\.(?:jsonl|ndjson)$/.test(extension) || /[\]}][ \t]*\n[ \t]*[[{]/.test(start);
    return { open: (note) => jsonReader(lineByLine ? 'jsonl' : 'json', note) };
  }
  if (/^<[!?a-z]/i.test(start)) throw new InputError('this is HTML or XML; save the cases as text, CSV or JSON', 1);
  const head = await readHead(text);
  const content = head.filter((line) => !isFiller(line.text) && !SECTION.test(line.text));
  const assignments = content.filter((line) => isAssignment(line.text)).length;
  const rowsOfNumbers = content.filter((line) => /^\W*\d/.test(line.text)).length;
  if (assignments > rowsOfNumbers && 3 * assignments >= content.length) return { open: stanzaReader };
  const table = readTableHead(head, extension);
  return { open: (note) => tableReader(table, note), positional: positionalReading(table) };
}
