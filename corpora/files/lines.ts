/** Splits text into numbered lines, and tells comments from content. */

import { InputError } from './errors.ts';
import { MAX_CASE_CHARACTERS } from './limits.ts';

/** Opens the file's text anew each time it is called. */
export type TextStream = () => AsyncIterable<string>;

export interface Line {
  readonly number: number;
  readonly text: string;
}

const COMMENT_START = /^(?:#|\/\/|\/\*.*\*\/$|%|--\s|;\s*\p{L}[^;]*$)/u;
/** Cells that a spreadsheet could not fill: `#N/A`, `#NUM!`, `#DIV/0!`, and `####` where a number did not fit. */
const FAILED_CELL = /^#(?:N\/A|[A-Z/0]{3,6}[!?]|#+(?:[,;\t]|$))/;
/** A first column headed `#`. */
const NUMBER_SIGN_COLUMN = /^#(?:[,;]| *\|)/;
/** Markdown's rules and fences, and the underline of a header. */
const DECORATION = /^(?:```\w*|[-=+|:*_ \t]+)$/;
/** What sets a rule apart from a row of placeholders such as `- -`. */
const RULE = /[-=*_`]{2}|\| ?:?-:? ?\|/;

export function isComment(line: string): boolean {
  const text = line.trim();
  if (/^#+$/.test(text)) return true;
  return COMMENT_START.test(text) && !FAILED_CELL.test(text) && !NUMBER_SIGN_COLUMN.test(text);
}

/** True for a line that holds no case: blank, a comment or a rule. */
export function isFiller(line: string): boolean {
  const first = line.charCodeAt(0);
  if (first >= 0x30 && first <= 0x39) return false;
  const text = line.trim();
  return text === '' || isComment(text) || (DECORATION.test(text) && RULE.test(text));
}

/** Where a comment begins after a value, or −1. The `#` inside `12#4` is a typo, and so begins none. */
export function trailingCommentIndex(text: string): number {
  const index = text.search(/#|\/\//);
  if (index < 0 || FAILED_CELL.test(text.slice(index))) return -1;
  const beforeDigit = /^(?:#|\/\/)\d/.test(text.slice(index, index + 3));
  if (index === 0) return beforeDigit || NUMBER_SIGN_COLUMN.test(text) ? -1 : 0;
  return beforeDigit && /\S/.test(text.charAt(index - 1)) ? -1 : index;
}

export function withoutTrailingComment(text: string): string {
  const index = trailingCommentIndex(text);
  return index < 0 ? text : text.slice(0, index);
}

/** The lines that end in each chunk. Linear even for one enormous line, because each chunk is searched only once. */
export async function* readLines(chunks: AsyncIterable<string>): AsyncIterable<Line[]> {
  let number = 1;
  let unfinished = '';
  for await (const chunk of chunks) {
    const texts = chunk.split('\n');
    texts[0] = unfinished + texts[0];
    if (texts[0].length > MAX_CASE_CHARACTERS) {
      throw new InputError(`the line is beyond the limit of ${MAX_CASE_CHARACTERS} characters`, number);
    }
    unfinished = texts.pop() ?? '';
    if (texts.length > 0) yield texts.map((text) => ({ number: number++, text }));
  }
  if (unfinished !== '') yield [{ number, text: unfinished }];
}
