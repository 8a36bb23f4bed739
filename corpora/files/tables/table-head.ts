/** Reads the top of a table: its titles, its header, and where its cases begin. */

import { normalizeName, roleOf } from '../columns/column-names.ts';
import { splitCells } from '../columns/free-text.ts';
import { type Layout, noOperands, reviewLayout } from '../columns/layout.ts';
import { filledCells, headerLayout, isBracketedCase, isPlainlyCase, mayBeCase } from '../columns/row-shape.ts';
import { isTypeRow } from '../columns/type-names.ts';
import { InputError, onLine, quote } from '../errors.ts';
import { MAX_COLUMNS } from '../limits.ts';
import type { Note } from '../rows.ts';
import { isComment, isFiller, type Line, withoutTrailingComment } from '../text/lines.ts';
import { splitRow } from './delimited.ts';
import { detectDelimiter } from './delimiter-detection.ts';

export interface TableHead {
  /** Undefined for free text. */
  readonly delimiter: string | undefined;
  readonly header: { readonly line: number; readonly layout: Layout } | undefined;
  /** A note on each line that is passed over. */
  readonly titles: readonly string[];
  /** From a row of type names, where there is no header. */
  readonly types: readonly string[];
  /** How many empty cells begin each row, where a header that is not used shows it. */
  readonly margin?: number;
  /** The last line of titles and header, or 0. */
  readonly end: number;
}

interface HeadRow extends Line {
  readonly cells: string[];
  /** Present where the row could be a header. */
  readonly layout: Layout | undefined;
}

/** Excel's way to declare the separator. */
const SEPARATOR_HINT = /^"?sep=(.)"?[\s,;]*$/i;

function cellsOf(text: string, delimiter: string | undefined): string[] {
  // The comma in a name such as gcd(a,b) separates nothing.
  const joined = text.replace(/(?<=[a-z] ?)\([a-z ]*[,;][a-z ,;]*\)/gi, '');
  try {
    const cells =
      delimiter === undefined
        ? splitCells(withoutTrailingComment(joined))
        : splitRow({ number: 1, text: joined }, delimiter);
    if (cells) return cells;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  // A title may hold a lone quote. In a case, a fault is reported when the cases are read.
  return joined.replaceAll('"', '').split(delimiter ?? /\s+/);
}

function headRow({ number, text }: Line, delimiter: string | undefined): HeadRow {
  const cells = cellsOf(text, delimiter);
  return { number, text, cells, layout: isBracketedCase(text) ? undefined : headerLayout(cells) };
}

function firstCase(rows: readonly HeadRow[], test: (cells: string[]) => boolean): HeadRow | undefined {
  return rows.find(
    ({ text, cells, layout }) => layout === undefined && !isTypeRow(cells) && (isBracketedCase(text) || test(cells)),
  );
}

/** In free text every word is a cell, so a title such as `GCD example data` could pass for a header. */
function readsAsNames({ names, operands, unknown, guessed }: Layout, caseWidth: number): boolean {
  if (guessed) return names.length === caseWidth && operands[0] === 0;
  return operands.length > 1 && (names.length <= caseWidth || unknown.length === 0);
}

function findHeader(rows: readonly HeadRow[], freeText: boolean): HeadRow | undefined {
  const below = firstCase(rows, isPlainlyCase);
  const width = below?.cells.length ?? 0;
  const headers = rows.filter(
    ({ number, layout }) =>
      layout && number < (below?.number ?? Infinity) && (!freeText || readsAsNames(layout, width)),
  );
  // The lowest is the header and the others are titles, but never at the price of a case between them.
  const doubtful = firstCase(rows, mayBeCase)?.number ?? Infinity;
  return headers.findLast(({ number }) => number < doubtful) ?? headers[0];
}

/** NumPy and gnuplot write the header as a comment. It counts only if it names exactly the columns below it. */
function commentedHeader(head: readonly Line[], below: HeadRow, delimiter: string | undefined): HeadRow | undefined {
  const comment = head.findLast(({ number, text }) => number < below.number && isComment(text));
  if (comment === undefined) return undefined;
  const text = comment.text.replace(/^\s*(?:#+|\/\/|%)\s*(?:(?:columns|format|fields):)?/i, '');
  const row = headRow({ ...comment, text }, delimiter && text.includes(delimiter) ? delimiter : undefined);
  const exact = row.layout && row.cells.length === below.cells.length && row.layout.unknown.length === 0;
  return exact && !row.layout.guessed && row.layout.operands.length > 1 ? row : undefined;
}

/** A line such as `a,gcd` is a header that lacks an operand. As a title, it would let the gcd be read as one. */
function refuseBrokenHeader(above: HeadRow | undefined, below: HeadRow): void {
  const names = filledCells(above?.cells ?? []);
  const known = names.some((name) => roleOf(normalizeName(name)) !== undefined);
  if (above && known && !isTypeRow(names) && names.length > 1 && names.length === filledCells(below.cells).length) {
    throw new InputError(noOperands(names).message, above.number);
  }
}

function refuseWideHeader({ number, cells }: HeadRow): void {
  if (cells.length <= MAX_COLUMNS || !cells.slice(0, MAX_COLUMNS).every((cell) => /^(?:\p{L}|$)/u.test(cell))) return;
  throw new InputError(`the header is beyond the limit of ${MAX_COLUMNS} named columns`, number);
}

/** `head` holds the first lines of the file, comments included. */
export function readTableHead(head: readonly Line[], extension: string): TableHead {
  const lines = head.filter(({ text }) => !isFiller(text));
  const declared = SEPARATOR_HINT.exec(lines[0]?.text ?? '')?.[1];
  const content = declared === undefined ? lines : lines.slice(1);
  const texts = content.map(({ text }) => text);
  const delimiter = declared ?? detectDelimiter(texts, extension);
  const rows = content.map((line) => headRow(line, delimiter));

  const typed = rows.find(({ cells }) => isTypeRow(cells));
  const types = typed?.cells ?? [];

  let header = findHeader(rows, delimiter === undefined);
  // Below a row of types, even a line that is mostly remark is a case.
  const afterTypes = rows.find(
    ({ number, text }) => number > (typed?.number ?? Infinity) && /^\s*-?\d+\s+-?\d/.test(text),
  );
  const first = header ?? rows.find((row) => row === afterTypes || firstCase([row], mayBeCase));
  for (const row of rows) if (row.number <= (first?.number ?? Infinity)) refuseWideHeader(row);
  if (first === undefined) {
    if (rows[0] === undefined) return { delimiter, header: undefined, titles: [], types, end: Infinity };
    const found = quote(rows[0].text.trim());
    throw new InputError(`no cases: expected numbers or a header such as a,b but found ${found}`, rows[0].number);
  }
  const above = rows.filter(({ number }) => number < first.number);
  const titles = above.map((row) => {
    const role = row === typed ? "names the columns' types" : 'is taken for a title';
    return `line ${row.number} ${role}: ${quote(row.text.trim().replaceAll('\t', ' '))}`;
  });
  const end = header ? header.number : first.number - 1;

  if (header === undefined && delimiter !== undefined) refuseBrokenHeader(above.at(-1), first);
  header ??= commentedHeader(head, first, delimiter);
  return { delimiter, header: header?.layout && { line: header.number, layout: header.layout }, titles, types, end };
}

/** Notes how the top of the table is read, and refuses a header that would leave numbers unread by mistake. */
export function reviewTableHead({ delimiter, header, titles }: TableHead, note: Note): void {
  for (const title of titles) note(title);
  if (header === undefined) return;
  const { line, layout } = header;
  note(`line ${line} is the header`);
  const isOuterPipe = (column: number): boolean =>
    delimiter === '|' && layout.names[column] === '' && (column === 0 || column === layout.names.length - 1);
  const labels = layout.labels.filter((column) => !isOuterPipe(column));
  onLine(line, () => reviewLayout({ ...layout, labels }, note));
}
