/** Splits lines at a separator, with CSV's rules for quotes. */

import { InputError } from './errors.ts';
import { MAX_CASE_VALUES } from './limits.ts';
import { isFiller, type Line } from './lines.ts';

export interface CellRow {
  readonly line: number;
  readonly cells: string[];
}

/** A quote left open would otherwise swallow the rest of the file. */
const MAX_QUOTED_LINES = 1000;

function splitPlain({ number, text }: Line, delimiter: string): CellRow {
  const cells = text.split(delimiter, MAX_CASE_VALUES + 1);
  if (cells.length > MAX_CASE_VALUES) {
    throw new InputError(`the row is beyond the limit of ${MAX_CASE_VALUES} values`, number);
  }
  return { line: number, cells: cells.map((cell) => cell.trim()) };
}

/** Returns the rows that are complete, and the lines of a last one whose quote is still open. */
async function splitQuoted(lines: Line[], delimiter: string): Promise<{ rows: CellRow[]; open: Line[] }> {
  const { CsvError, parse } = await import('csv-parse/sync');
  const text = lines.map((line) => `${line.text}\n`).join('');
  const options = { delimiter, record_delimiter: '\n', ltrim: true, relax_quotes: true, relax_column_count: true };
  let records: string[][];
  try {
    records = parse(text, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== 'CSV_QUOTE_NOT_CLOSED') {
      throw new InputError('a quote is out of place', lines[Number(error.lines) - 1]?.number);
    }
    const complete = Number(error.records);
    records = complete > 0 ? parse(text, { ...options, to: complete }) : [];
  }
  let index = 0;
  const rows = records.map((cells): CellRow => {
    const line = lines[index++]?.number ?? 0;
    for (const cell of cells) {
      if (!cell.includes('\n')) continue;
      index += cell.split('\n').length - 1;
      // `relax_quotes` lets a stray quote be closed by the opening quote of a later row, hiding the rows between.
      if (cell.startsWith('"')) throw unclosed(line);
    }
    // With `relax_quotes`, a quoted cell that is followed by a space keeps its quotes.
    return {
      line,
      cells: cells.map((cell) =>
        cell
          .trim()
          .replace(/^"(.*)"$/s, '$1')
          .trim(),
      ),
    };
  });
  return { rows, open: lines.slice(index) };
}

function unclosed(line: number | undefined): InputError {
  return new InputError('a quote opens here and is not closed', line);
}

/** Comments and blank lines are left out, unless `keep` claims them. */
export async function* splitRows(
  batches: AsyncIterable<Line[]> | Iterable<Line[]>,
  delimiter: string,
  keep: (text: string) => boolean = () => false,
): AsyncIterable<CellRow[]> {
  let open: Line[] = [];
  for await (const batch of batches) {
    // A line inside a quoted cell may look like a comment, and must stay if it closes the quote.
    let quoted = open.length > 0;
    const content = batch.filter(({ text }) => {
      if (isFiller(text) && !keep(text) && !(quoted && text.includes('"'))) return false;
      quoted = endsInsideQuotes(text, quoted, delimiter);
      return true;
    });
    if (open.length === 0 && !content.some(({ text }) => text.includes('"'))) {
      yield content.map((line) => splitPlain(line, delimiter));
      continue;
    }
    const split = await splitQuoted(open.concat(content), delimiter);
    yield split.rows;
    open = split.open;
    if (open.length > MAX_QUOTED_LINES) break;
  }
  if (open.length > 0) throw unclosed(open[0]?.number);
}

/** A quote opens a cell only at its start, so the one in `5" disk` does not. */
function endsInsideQuotes(text: string, startsInside: boolean, delimiter: string): boolean {
  let inside = startsInside;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === ' ') before--;
    if (inside && text[at + 1] === '"') at++;
    else inside = !inside && (before < 0 || text[before] === delimiter);
  }
  return inside;
}
