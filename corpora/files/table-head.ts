/** Reads the top of a table: its separator, its titles, its header, and where its rows begin. */

import { operationNamed } from './column-names.ts';
import { splitRows } from './delimited.ts';
import { atLine, InputError, quote } from './errors.ts';
import { splitCells } from './free-text.ts';
import { type Layout, layoutOf, reviewLayout } from './layout.ts';
import { isComment, isFiller, type Line, withoutTrailingComment } from './lines.ts';
import type { Note } from './rows.ts';

export interface TableHead {
  /** Undefined for free text. */
  readonly delimiter: string | undefined;
  readonly layout: Layout | undefined;
  /** The last line of titles and header, or 0. */
  readonly end: number;
}

const DELIMITERS = ['\t', ';', '|', ','];
const SEPARATOR_HINT = /^"?sep=(.)"?[\s,;]*$/i;
const HEX_WORD = /^[-+]?[\da-f]+$/i;
/** Loose on purpose: a first row with a typo must still count as a row, or it would be skipped as a title. */
const NUMBER_START = /^[\s"'“‘`=([{]*[-+−–]?(?:[\d０-９]|[a-f]+\d[\da-f]*$|[^\s\d]\d\d|#[A-Z#])/i;
const STATEMENT = /^\s*(?:[a-z][\w.]*\s*)?[([{]\s*["']?[-+−]?(?:\d|[\da-f]{2,}\b|[c-f]\b|\])/i;

/** Whether cells are, or were meant to be, a case. */
export function looksLikeCase(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  if (filled.length > 0 && filled.every((cell) => HEX_WORD.test(cell))) return true;
  const numbers = filled.filter((cell) => NUMBER_START.test(cell)).length;
  return (
    numbers > 0 && (2 * numbers >= filled.length || (operationNamed(filled[0] ?? '') !== undefined && numbers > 1))
  );
}

/** `a, b` and `a1, a2` are valid hex as well; every other row of hex words is data. */
export function headerLayout(cells: readonly string[]): Layout | undefined {
  const filled = cells.filter((cell) => cell !== '');
  if (filled.some((cell) => /^["']?[-+−]?\d/.test(cell) && !/^\d(?:st|nd|rd|th)/.test(cell))) return undefined;
  const allHex = filled.every((cell) => HEX_WORD.test(cell));
  if (allHex && !/^(?:a,b(?:,[c-f])*|b,a|a[01](?:,a\d)+)$/i.test(filled.join())) return undefined;
  const layout = layoutOf(cells);
  return layout && (layout.operands.length > 1 || filled.length > 1) ? layout : undefined;
}

function detectDelimiter(lines: readonly Line[], extension: string): string | undefined {
  const texts = lines.map(({ text }) => withoutTrailingComment(text.replace(/"[^"]*"/g, '0')));
  const rows = texts.filter((text) => /\d/.test(text) && looksLikeCase(text.split(/[\s;|,]+/)));
  const sample = rows.length > 0 ? rows : texts;
  const mostly = (test: (text: string) => boolean): boolean => 2 * sample.filter(test).length > sample.length;
  if (mostly((text) => /^\s*\|/.test(text))) return '|';
  if (texts.some((text) => STATEMENT.test(text) && /^\s*[([{]|^\S*\(/.test(text))) return undefined;

  const spreadsheet = extension === '.csv' || extension === '.tsv';
  const headed = (delimiter: string): boolean =>
    texts.some((text) => text.includes(delimiter) && headerLayout(text.split(delimiter)) !== undefined);
  const separates = (delimiter: string): boolean => {
    const inner = (text: string): boolean => text.trim().slice(0, -1).includes(delimiter);
    if (spreadsheet) return mostly(inner);
    // In plain text, tabs may only align, and commas may only group digits.
    const aligned = delimiter === '\t' && new Set(sample.map((text) => text.split('\t').length)).size > 1;
    if (aligned) return false;
    return headed(delimiter) ? mostly(inner) : sample.every((text) => inner(text) && !/\w +[-+−\w]|[=>→]/.test(text));
  };
  const named = DELIMITERS.find(
    (delimiter) => spreadsheet && headed(delimiter) && !mostly((text) => text.includes('\t')),
  );
  return (
    DELIMITERS.find((delimiter) => headed(delimiter) && separates(delimiter)) ?? DELIMITERS.find(separates) ?? named
  );
}

async function cellsOf({ number, text }: Line, delimiter: string | undefined): Promise<string[]> {
  // The comma in a name such as gcd(a,b) separates nothing.
  const joined = text.replace(/(?<=[a-z] ?)\([a-z ,;]*\)/gi, '');
  try {
    if (delimiter === undefined) return splitCells(withoutTrailingComment(joined));
    for await (const [row] of splitRows([[{ number, text: joined }]], delimiter, () => true)) if (row) return row.cells;
  } catch (error) {
    // A title may hold a lone quote. In a row it is reported when the rows are read.
    if (!(error instanceof InputError)) throw error;
  }
  return joined.replaceAll('"', '').split(delimiter ?? /\s+/);
}

function reviewed(layout: Layout, line: number, note: Note): Layout {
  try {
    reviewLayout(layout, note);
    return layout;
  } catch (error) {
    throw atLine(error, line);
  }
}

/** NumPy and gnuplot write the header as a comment. It counts only if it names exactly the columns below it. */
async function commentedHeader(
  comment: Line,
  width: number,
  delimiter: string | undefined,
): Promise<Layout | undefined> {
  const text = comment.text.replace(/^\s*(?:#+|\/\/|%)\s*(?:(?:columns|format|fields):)?/i, '');
  const layout = headerLayout(
    await cellsOf({ ...comment, text }, delimiter && text.includes(delimiter) ? delimiter : undefined),
  );
  const exact = layout?.names.length === width && layout.operands.length > 1 && layout.unknown.length === 0;
  return exact && layout.operands.every((column) => /^\w{1,2}$|^input|^mod/i.test(layout.names[column] ?? ''))
    ? layout
    : undefined;
}

/** `head` holds the first lines of the file, comments included. */
export async function readTableHead(head: readonly Line[], extension: string, note: Note): Promise<TableHead> {
  const content = head.filter(({ text }) => !isFiller(text) && !SEPARATOR_HINT.test(text));
  const hint = head.find(({ text, number }) => number <= (content[0]?.number ?? number) && SEPARATOR_HINT.test(text));
  const delimiter = hint ? SEPARATOR_HINT.exec(hint.text)?.[1] : detectDelimiter(content, extension);

  const rows: Array<Line & { cells: string[]; filled: string[] }> = [];
  for (const line of content) {
    const cells = await cellsOf(line, delimiter);
    const filled = cells.filter((cell) => cell !== '');
    if (filled.length > 0) rows.push({ ...line, cells, filled });
  }
  const isStatement = (text: string): boolean =>
    STATEMENT.test(text) && (/^\s*[([{]|^\S*\(/.test(text) || operationNamed(text) !== undefined);
  const caseIndex = rows.findIndex(
    ({ text, cells }) => isStatement(text) || (looksLikeCase(cells) && headerLayout(cells) === undefined),
  );
  // Above a header, a line may hold a date or a count. Only a row of numbers ends the search for one.
  const numbersIndex = rows.findIndex(
    ({ text, filled, cells }) =>
      isStatement(text) ||
      (filled.filter((cell) => NUMBER_START.test(cell) || HEX_WORD.test(cell)).length >
        Math.max(1, filled.length / 2) &&
        headerLayout(cells) === undefined),
  );
  const above = numbersIndex < 0 ? rows : rows.slice(0, numbersIndex);
  const headers = above.filter(({ cells }) => headerLayout(cells) !== undefined);
  // A title such as "gcd of pairs" can pass for a header, but it leaves names over or stands above the true one.
  const fits = (row: (typeof rows)[number]): boolean =>
    delimiter !== undefined ||
    row.cells.length <= (rows[numbersIndex]?.cells.length ?? 0) ||
    (headerLayout(row.cells)?.unknown.length === 0 && row.cells.some((cell) => cell.length <= 2));
  const header =
    headers.filter(fits).findLast(({ number }) => number <= (rows[caseIndex]?.number ?? number)) ?? headers.find(fits);

  const first = header ?? rows[caseIndex];
  if (first === undefined && rows.length > 0) {
    throw new InputError(
      `no cases: expected numbers or a header such as a,b but found ${quote(rows[0]?.text ?? '')}`,
      rows[0]?.number,
    );
  }
  for (const { number, text } of rows) {
    if (first && number < first.number) note(`line ${number} is taken for a title: ${quote(text.trim())}`);
  }
  const named = header && headerLayout(header.cells);
  if (header && named) {
    note(`line ${header.number} is the header`);
    return { delimiter, layout: reviewed(named, header.number, note), end: header.number };
  }
  const end = (first?.number ?? (head.at(-1)?.number ?? 0) + 1) - 1;
  const comment = head.findLast(({ number, text }) => number <= end && isComment(text));
  const layout = comment && first && (await commentedHeader(comment, first.cells.length, delimiter));
  if (!(comment && layout)) return { delimiter, layout: undefined, end };
  note(`the comment on line ${comment.number} is the header`);
  return { delimiter, layout: reviewed(layout, comment.number, note), end };
}
