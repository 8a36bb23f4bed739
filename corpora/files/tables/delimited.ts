/** Splits lines at a separator, with CSV's rules for quotes. */

import { InputError } from '../errors.ts';
import { MAX_CASE_CHARACTERS, MAX_CASE_VALUES, MAX_QUOTED_LINES, QUOTED_GRACE_CHARACTERS } from '../limits.ts';
import { isFiller, type Line, type LineParser } from '../text/lines.ts';

const unclosed = (line: number): InputError => new InputError('a quote opens here and is not closed', line);

const tooManyValues = (line: number): InputError =>
  new InputError(`the row is beyond the limit of ${MAX_CASE_VALUES} values`, line);

/** By hand, which is faster than `split` on short rows. */
function splitUnquoted({ number, text }: Line, delimiter: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= text.length; ) {
    const next = text.indexOf(delimiter, start);
    const end = next < 0 ? text.length : next;
    if (cells.push(text.slice(start, end).trim()) > MAX_CASE_VALUES) throw tooManyValues(number);
    start = end + 1;
  }
  return cells;
}

/** Undefined while a quote is open. A quote opens a cell only at its start, so the one in `5" disk` does not. */
export function splitRow(line: Line, delimiter: string): string[] | undefined {
  const { number, text } = line;
  if (!text.includes('"')) return splitUnquoted(line, delimiter);
  const cells: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    while (text[at] !== delimiter && /\s/.test(text.charAt(at))) at++;
    let quoted: string | undefined;
    if (text[at] === '"') {
      let close = text.indexOf('"', at + 1);
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) return undefined;
      quoted = text.slice(at + 1, close).replaceAll('""', '"');
      at = close + 1;
    }
    const next = text.indexOf(delimiter, at);
    const rest = text.slice(at, next < 0 ? undefined : next).trim();
    // A stray quote has been closed by the opening quote of a later row, and would hide the rows between.
    if (rest !== '' && quoted?.includes('\n')) throw unclosed(number);
    const cell = quoted === undefined ? rest : rest === '' ? quoted : `"${quoted}"${rest}`;
    const bare = cell.trim().replace(/^"\s*(.*)"$/s, '$1');
    if (cells.push(bare.trim()) > MAX_CASE_VALUES) throw tooManyValues(number);
    at = next < 0 ? text.length : next;
  }
  return cells;
}

/** Joins the lines of a row whose quoted cell spans several. Fillers are left out, unless `keep` claims them. */
export function delimitedRows(
  delimiter: string,
  keep: (text: string) => boolean,
  take: (cells: string[], line: Line) => void,
): LineParser {
  let open: { number: number; text: string; lines: number; allowed: number } | undefined;
  return {
    read(line): void {
      // Inside a quoted cell, a line that looks like a comment may still close the quote.
      const mayClose = open !== undefined && line.text.replaceAll('""', '').includes('"');
      if (isFiller(line.text) && !keep(line.text) && !mayClose) return;
      if (open) {
        if (++open.lines === MAX_QUOTED_LINES) {
          open.allowed = Math.min(open.allowed, open.text.length + line.text.length + QUOTED_GRACE_CHARACTERS);
        }
        if (open.text.length > open.allowed) {
          const limit = open.lines > MAX_QUOTED_LINES ? '1,000 lines' : `${MAX_CASE_CHARACTERS} characters`;
          const cause = `the quoted cell that opens here is beyond the limit of ${limit}; shorten it, or close its quote`;
          throw new InputError(cause, open.number);
        }
        open.text += `\n${line.text}`;
        if (!mayClose) return;
      }
      const row = open ?? line;
      const cells = splitRow(row, delimiter);
      open = cells ? undefined : (open ?? { ...line, lines: 1, allowed: MAX_CASE_CHARACTERS });
      if (cells) take(cells, row);
      // The grace is for one cell: each further quote would have the whole row split again.
      else if (open && open.lines > MAX_QUOTED_LINES) open.allowed = 0;
    },
    end(): void {
      if (open) throw unclosed(open.number);
    },
  };
}
