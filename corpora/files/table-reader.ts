/** One case a line: plain text, CSV, TSV and Markdown tables. */

import { normalizeName } from './column-names.ts';
import { type CellRow, splitRows } from './delimited.ts';
import { atLine, InputError, quote } from './errors.ts';
import { splitCells, splitStatement } from './free-text.ts';
import type { Layout } from './layout.ts';
import {
  isComment,
  isFiller,
  type Line,
  readLines,
  type TextStream,
  trailingCommentIndex,
  withoutTrailingComment,
} from './lines.ts';
import { namedRow, positionalRow, requireOperation, statedRow } from './row-building.ts';
import type { Note, Reader, TextRow } from './rows.ts';
import type { TableHead } from './table-head.ts';

/** Undefined for a row that holds no case. */
type RowMaker = (cells: string[], line: number) => TextRow | undefined;

/** Cuts a row at a comment. In a column of text a `#` is text. */
function withoutComment(cells: string[], isText: (column: number) => boolean): string[] {
  const column = cells.findIndex(
    (cell, index) => /[#/]/.test(cell) && !isText(index) && trailingCommentIndex(cell) >= 0,
  );
  const kept = column < 0 ? cells : [...cells.slice(0, column), withoutTrailingComment(cells[column] ?? '').trim()];
  while (kept.at(-1) === '') kept.pop();
  return kept;
}

function headedRows(layout: Layout, freeText: boolean, note: Note): RowMaker {
  const { names, labels, unknown, operands } = layout;
  const width = names.findLastIndex((name) => name !== '') + 1;
  const textColumns = new Set([...labels, ...unknown]);
  // Without a separator, the words of a closing comment column are cells of their own.
  const openEnded = freeText && labels.includes(width - 1);
  const repeatsHeader = (cells: string[]): boolean =>
    operands.every((column) => {
      const cell = cells[column] ?? '';
      return !/^-?\d/.test(cell) && normalizeName(cell) === normalizeName(names[column] ?? '');
    });
  return (allCells, line) => {
    const cells = withoutComment(allCells, (column) => textColumns.has(column));
    if (cells.length === 0 || (isComment(cells[0] ?? '') && cells.length === 1)) return undefined;
    if (repeatsHeader(cells)) {
      const same = (name: string, column: number): boolean =>
        normalizeName(name) === normalizeName(cells[column] ?? '');
      if (!names.every(same)) throw new InputError('a second header differs from the first; split the file here');
      note(`line ${line} repeats the header`);
      return undefined;
    }
    if (cells.length > width && !openEnded) {
      throw new InputError(
        `the row has ${cells.length} cells but the header has ${width}, so ${quote(cells.at(-1) ?? '')} has no column; ` +
          'digit groups such as "1,234" need quotes',
      );
    }
    return namedRow(layout, cells, line);
  };
}

/** Holds rows to the shape of the first, since a lost or extra separator would otherwise change their meaning. */
function headerlessRows(note: Note): RowMaker {
  let first: { margin: number; width: number; line: number } | undefined;
  return (allCells, line) => {
    const padded = withoutComment(allCells, () => false);
    if (padded.length === 0) return undefined;
    const start = padded.findIndex((cell) => cell !== '');
    const cells = padded.slice(Math.min(start, first?.margin ?? start));
    const row = positionalRow(cells, line, note);
    if (row.operation !== undefined) return row;
    first ??= { margin: start, width: cells.length, line };
    if (cells.length > 1 && cells.length > 3 !== first.width > 3) {
      throw new InputError(
        `the row has ${cells.length} numbers but line ${first.line} has ${first.width}; quote digit groups such as ` +
          '"1,234", or name the columns in a header',
      );
    }
    return row;
  };
}

function freeTextRow({ number, text }: Line, fromCells: RowMaker): TextRow | undefined {
  if (isFiller(text)) return undefined;
  const content = withoutTrailingComment(text);
  const statement = splitStatement(content);
  if (statement === undefined) return fromCells(splitCells(content), number);
  const { name, operands, result } = statement;
  // Brackets round the whole row, as in [12, 18, 6], do not say where its operands end.
  if (name === undefined && result.length === 0 && operands.length > 0) return fromCells(operands, number);
  return statedRow(operands, result, number, name === undefined ? undefined : requireOperation(name));
}

function collect<T>(items: T[], lineOf: (item: T) => number, make: (item: T) => TextRow | undefined): TextRow[] {
  const rows: TextRow[] = [];
  for (const item of items) {
    try {
      const row = make(item);
      if (row) rows.push(row);
    } catch (error) {
      throw atLine(error, lineOf(item));
    }
  }
  return rows;
}

async function* linesAfter(text: TextStream, end: number): AsyncIterable<Line[]> {
  for await (const lines of readLines(text())) yield lines.filter(({ number }) => number > end);
}

export function tableReader(text: TextStream, { delimiter, layout, end }: TableHead, note: Note): Reader {
  const separated = delimiter === '\t' ? 'tsv' : delimiter === '|' ? 'markdown' : 'csv';
  // Under a first column of names, `#7,12,18` is a case.
  const isNumberedCase = (line: string): boolean =>
    layout?.labels[0] === 0 && /^#\s?\d/.test(line) && line.split(delimiter ?? ',').length > layout.operands.length;
  return {
    format: delimiter === undefined ? 'text' : separated,
    declaresHex: layout?.operands.every((column) => /hex/i.test(layout.names[column] ?? '')) ?? false,
    async *rows(): AsyncIterable<TextRow[]> {
      const fromCells = layout ? headedRows(layout, delimiter === undefined, note) : headerlessRows(note);
      if (delimiter === undefined) {
        const make = (line: Line): TextRow | undefined => freeTextRow(line, fromCells);
        for await (const lines of linesAfter(text, end)) yield collect(lines, ({ number }) => number, make);
        return;
      }
      const make = ({ cells, line }: CellRow): TextRow | undefined => fromCells(cells, line);
      for await (const rows of splitRows(linesAfter(text, end), delimiter, isNumberedCase)) {
        yield collect(rows, ({ line }) => line, make);
      }
    },
  };
}
