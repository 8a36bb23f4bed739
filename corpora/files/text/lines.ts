/** Splits text into numbered lines, and tells comments from content. */

import { InputError, onLine } from '../errors.ts';
import { MAX_CASE_CHARACTERS } from '../limits.ts';
import type { Parser } from '../rows.ts';

/** Opens the file's text anew each time it is called. */
export type TextStream = () => AsyncIterable<string>;

export interface Line {
  readonly number: number;
  readonly text: string;
}

export interface LineParser {
  read(line: Line): void;
  end(): void;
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

/** Feeds `parser` the lines after `skipped`. Linear even for one enormous line, as each chunk is searched only once. */
export function byLine(parser: LineParser, skipped = 0): Parser {
  let number = 1;
  let unfinished = '';
  const read = (text: string): void => {
    if (number > skipped) onLine(number, () => parser.read({ number, text }));
    number++;
  };
  return {
    write(chunk): void {
      const texts = chunk.split('\n');
      texts[0] = unfinished + texts[0];
      if (texts[0].length > MAX_CASE_CHARACTERS) {
        throw new InputError(`the line is beyond the limit of ${MAX_CASE_CHARACTERS} characters`, number);
      }
      unfinished = texts.pop() ?? '';
      for (const text of texts) read(text);
    },
    end(): void {
      if (unfinished !== '') read(unfinished);
      onLine(number - 1, () => parser.end());
    },
  };
}
