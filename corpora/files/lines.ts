/** Splits text into numbered lines, and tells comments from content. */

import { InputError } from './errors.ts';
import { MAX_CASE_CHARACTERS } from './limits.ts';

/** Opens the file's text anew each time it is called. */
export type TextStream = () => AsyncIterable<string>;

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** `#N/A`, `#NUM!` and `####` are cells that a spreadsheet could not fill, and `#,` heads a column: none is a comment. */
const COMMENT_MARK = /^\s*(?:#(?!N\/A|[A-Z/0]{3,6}[!?]|#*[,;]|#+\t)|\/\/|%|--\s|;\s*[^\s\d;"'+−-][^;]*$)/;
/** Markdown's rules and fences, and the underline of a header. */
const DECORATION = /^\s*(?:```\w*\s*$|[-=+|:*_ \t]*$)/;

export function isComment(text: string): boolean {
  return COMMENT_MARK.test(text) && !/^\s*#\s*\|/.test(text);
}

/** True for a line that holds no case: blank, a comment or a rule. */
export function isFiller(text: string): boolean {
  const first = text.charCodeAt(0);
  if (first >= 0x30 && first <= 0x39) return false;
  return isComment(text) || (DECORATION.test(text) && (!/[-=*_]/.test(text) || /[-=*_]{2}|\|\s*:?-:?\s*\|/.test(text)));
}

/** Where a comment begins after a value, or −1. */
export function trailingCommentIndex(text: string): number {
  return text.search(/#(?!N\/A|[A-Z/0]{3,6}[!?]|#+\s*$)(?:(?<!\w#)|(?!\d))|\/\//);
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
