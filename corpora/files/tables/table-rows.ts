/** Makes a table's cells into a row, under a header or without one. */

import { normalizeName } from '../columns/column-names.ts';
import type { Layout } from '../columns/layout.ts';
import { namedRow, positionalRow, shapeKeeper, withoutRemark } from '../columns/row-building.ts';
import { filledCells, isWords } from '../columns/row-shape.ts';
import { isTextType, isTypeRow } from '../columns/type-names.ts';
import { InputError, quote } from '../errors.ts';
import type { Note, TextRow } from '../rows.ts';
import { isComment, trailingCommentIndex, withoutTrailingComment } from '../text/lines.ts';

/** Undefined for a row that holds no case. `isPlain` says that its cells hold no text. */
export type RowMaker = (cells: string[], line: number, isPlain: boolean) => TextRow | undefined;

/** Cuts a row at a comment. In a column of text a `#` is text. */
function withoutComment(cells: string[], textColumns?: ReadonlySet<number>): string[] {
  const column = cells.findIndex(
    (cell, index) => /[#/]/.test(cell) && !textColumns?.has(index) && trailingCommentIndex(cell) >= 0,
  );
  const kept = column < 0 ? cells : [...cells.slice(0, column), withoutTrailingComment(cells[column] ?? '').trim()];
  while (kept.at(-1) === '') kept.pop();
  return kept;
}

export function headedRows(layout: Layout, freeText: boolean, note: Note): RowMaker {
  const { names, labels, unknown, operands } = layout;
  const width = names.findLastIndex((name) => name !== '') + 1;
  const textColumns = new Set([...labels, ...unknown]);
  // Without a separator, the words of a closing comment column are cells of their own.
  const openEnded = freeText && labels.includes(width - 1);
  return (allCells, line, isPlain) => {
    if (isPlain && allCells.length === width && allCells[width - 1] !== '') return namedRow(layout, allCells, line);
    const cells = withoutComment(allCells, textColumns);
    if (cells.length === 0 || (cells.length === 1 && isComment(cells[0] ?? ''))) return undefined;
    const repeatsName = (column: number): boolean =>
      normalizeName(cells[column] ?? '') === normalizeName(names[column] ?? '');
    if (operands.every((column) => !/^-?\d/.test(cells[column] ?? '') && repeatsName(column))) {
      if (!names.every((_, column) => repeatsName(column))) {
        throw new InputError('a second header differs from the first; split the file here');
      }
      note(`line ${line} repeats the header`);
      return undefined;
    }
    if (isTypeRow(cells)) {
      note(`line ${line} names the columns' types`);
      return undefined;
    }
    // A number in a closing column of text shows that an unquoted "1,234" has pushed the cells along.
    const pushed = textColumns.has(width - 1) && /^\d+$/.test(cells[width - 1] ?? '');
    if (cells.length > width && !openEnded && (pushed || withoutRemark(cells, width, true, note).length > width)) {
      throw new InputError(
        `the row has ${cells.length} cells but the header has ${width}, so ${quote(cells.at(-1) ?? '')} has no column; ` +
          'digit groups such as "1,234" need quotes',
      );
    }
    return namedRow(layout, cells, line);
  };
}

/** Empty cells before the first row's numbers are a margin. Any more of them stand for missing numbers. */
export function headerlessRows(types: readonly string[], knownMargin: number | undefined, note: Note): RowMaker {
  const labelled = isTextType(filledCells(types)[0]);
  const typed = filledCells(types).filter((type) => !isTextType(type)).length;
  const keepShape = shapeKeeper();
  let margin = knownMargin;
  return (allCells, line) => {
    const padded = withoutComment(allCells);
    if (padded.length === 0) return undefined;
    const start = padded.findIndex((cell) => cell !== '');
    const skipped = Math.min(start, margin ?? start) + (labelled && isWords(padded[start]) ? 1 : 0);
    const cells = withoutRemark(padded.slice(skipped), typed > 1 ? typed : 3, typed > 2, note);
    const row = positionalRow(cells, line, note);
    if (row.operation === undefined) margin ??= start;
    keepShape(row);
    return row;
  };
}
