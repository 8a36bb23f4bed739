/** Tells a file's format from its content, since extensions are often wrong or missing. */

import { extname } from 'node:path';
import { InputError } from './errors.ts';
import { jsonReader } from './json-reader.ts';
import { isFiller, type Line, readLines, type TextStream } from './lines.ts';
import type { Note, Reader } from './rows.ts';
import { isAssignment, SECTION, stanzaReader } from './stanza-reader.ts';
import { readTableHead } from './table-head.ts';
import { tableReader } from './table-reader.ts';

const HEAD_LINES = 100;
const HEAD_LINE_CHARACTERS = 2 ** 13;
/** Enough to look past a licence in comments. */
const OPENING_CHARACTERS = 2 ** 16;
const LEADING_COMMENT = /\s*(?:(?:#|\/\/|```).*|\/\*[\s\S]*?\*\/)/y;

/** The text from the first thing that is not a comment. It is read by size, because JSON may be one enormous line. */
async function readOpening(text: TextStream): Promise<string> {
  let opening = '';
  for await (const chunk of text()) {
    opening += chunk;
    if (opening.length >= OPENING_CHARACTERS) break;
  }
  let start = 0;
  for (LEADING_COMMENT.lastIndex = 0; LEADING_COMMENT.test(opening); ) start = LEADING_COMMENT.lastIndex;
  return opening.slice(start).trimStart();
}

/** `[12, 18]` may as well begin a text file, and `[GCD]` begins Botan's. */
function isJson(opening: string, extension: string): boolean {
  if (/^(?:\{\s*(?:["'}/#]|\w+\s*:|$)|\[\s*[[{\]/#]|\[[ \t]*\n|\[\s*")/.test(opening)) return true;
  return /^[[{]/.test(opening) && /json/.test(extension) && !SECTION.test(opening.split('\n', 1)[0] ?? '');
}

/** The first lines of content and the comment above each, with long numbers cut short: only their shape matters. */
async function readHead(text: TextStream): Promise<Line[]> {
  const head: Line[] = [];
  let content = 0;
  let afterFiller = false;
  for await (const lines of readLines(text())) {
    for (const { number, text: whole } of lines) {
      if (/^[\s,;"]*$/.test(whole)) continue;
      const filler = isFiller(whole);
      if (filler && afterFiller) head.pop();
      afterFiller = filler;
      const shortened = whole.replace(/[\da-f]+| +|\t+/gi, (run) => run.slice(0, 64));
      head.push({ number, text: shortened.slice(0, HEAD_LINE_CHARACTERS) });
      if (!filler && ++content === HEAD_LINES) return head;
    }
  }
  return head;
}

export async function chooseReader(path: string, text: TextStream, note: Note): Promise<Reader> {
  const extension = extname(path).toLowerCase();
  const opening = await readOpening(text);
  if (isJson(opening, extension)) {
    const lineByLine = /^\.(?:jsonl|ndjson)$/.test(extension) || /[\]}][ \t]*\n[ \t]*[[{]/.test(opening);
    return jsonReader(lineByLine ? 'jsonl' : 'json', text, note);
  }
  if (/^<[!?a-z]/i.test(opening)) throw new InputError('this is HTML or XML; save the cases as text, CSV or JSON', 1);
  const head = await readHead(text);
  const content = head.filter((line) => !isFiller(line.text) && !SECTION.test(line.text));
  const assignments = content.filter((line) => isAssignment(line.text)).length;
  const rowsOfNumbers = content.filter((line) => /^\W*\d/.test(line.text)).length;
  if (assignments > rowsOfNumbers && 3 * assignments >= content.length) return stanzaReader(text, note);
  return tableReader(text, await readTableHead(head, extension, note), note);
}
