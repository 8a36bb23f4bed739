/** One case a line: plain text, CSV, TSV and Markdown tables. */

import { splitCells, splitStatement } from '../columns/free-text.ts';
import { requireOperation, statedRow } from '../columns/row-building.ts';
import { onLine, quote } from '../errors.ts';
import type { Emit, Note, Reader } from '../rows.ts';
import { byLine, isFiller, type Line, type LineParser, withoutTrailingComment } from '../text/lines.ts';
import { delimitedRows } from './delimited.ts';
import { isRowCount, SummaryRows } from './summary-rows.ts';
import { reviewTableHead, type TableHead } from './table-head.ts';
import { headedRows, headerlessRows } from './table-rows.ts';

/** Decimal numbers and separators alone, as in nearly every row of a long file. It is no summary, header or comment. */
const PLAIN_ROW = /^-?\d[-\d,;\t ]*$/;

function tableParser({ delimiter, header, types, margin }: TableHead, emit: Emit, note: Note): LineParser {
  const layout = header?.layout;
  const makeRow = layout ? headedRows(layout, delimiter === undefined, note) : headerlessRows(types, margin, note);
  const summaries = new SummaryRows();
  /** Set while the latest case looks like a summary, and cannot be shown to be one. */
  let doubt: string | undefined;

  const take = (cells: string[], { number, text }: Line): void => {
    const isPlain = PLAIN_ROW.test(text);
    const kind = isPlain ? undefined : isRowCount(text) ? 'summary' : summaries.classify(cells, layout?.operands);
    if (kind === 'summary') {
      note(`line ${number} is a summary, not a case: ${quote(text.trim())}`);
      return;
    }
    const row = onLine(number, () => makeRow(cells, number, isPlain));
    if (row === undefined) return;
    doubt = summaries.add(row) || kind ? `line ${number} is read as a case; remove it if it is a total` : undefined;
    if (doubt) row.advice = doubt;
    emit(row);
  };

  const readFreeText = (line: Line): void => {
    if (isFiller(line.text)) return;
    const content = withoutTrailingComment(line.text);
    const statement = isRowCount(content) ? undefined : splitStatement(content);
    const { name, operands = splitCells(content), result = [] } = statement ?? {};
    // Brackets round the whole row, as in [12, 18, 6], do not say where its operands end.
    if (!statement || (name === undefined && result.length === 0 && operands.length > 0)) take(operands, line);
    else emit(statedRow(operands, result, line.number, name === undefined ? undefined : requireOperation(name)));
  };

  // Under a first column of names, `#7,12,18` is a case.
  const isNumberedCase = (text: string): boolean =>
    layout?.labels[0] === 0 && /^#\s?\d/.test(text) && text.split(delimiter ?? ',').length > layout.operands.length;
  const delimited = delimiter === undefined ? undefined : delimitedRows(delimiter, isNumberedCase, take);
  return {
    read: delimited?.read ?? readFreeText,
    end(): void {
      delimited?.end();
      if (doubt) note(doubt);
    },
  };
}

export function tableReader(head: TableHead, note: Note): Reader {
  reviewTableHead(head, note);
  const { delimiter, header, end } = head;
  const layout = header?.layout;
  const separated = delimiter === '\t' ? 'tsv' : delimiter === '|' ? 'markdown' : 'csv';
  return {
    format: delimiter === undefined ? 'text' : separated,
    declaresHex: layout?.operands.every((column) => /hex/i.test(layout.names[column] ?? '')) ?? false,
    parser: (emit) => byLine(tableParser(head, emit, note), end),
  };
}
