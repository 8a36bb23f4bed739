/** A table as plain data. It says what each cell holds, and leaves the layout to the medium. */
import { distinct } from '../collections.ts';

export type Tone = 'good' | 'warning' | 'bad' | 'quiet';

/** All text is raw: a medium escapes it. */
export interface Cell {
  readonly text: string;
  /** The number behind the text, unrounded. Times are in nanoseconds, and shares are fractions. */
  readonly value?: number | undefined;
  readonly tone?: Tone | undefined;
  /** Lesser text, beside the main one and below it. */
  readonly beside?: string | undefined;
  readonly below?: readonly string[];
}

export interface Column {
  readonly title: string;
  /** For a medium with little room. */
  readonly shortTitle?: string;
  readonly align: 'left' | 'right';
  /** A name may lose its middle, a status is a word with a tone, and `long` text may hold integers to copy. */
  readonly format?: 'name' | 'status' | 'code' | 'long';
}

export interface Table {
  readonly kind: 'table';
  /** Names the table for a screen reader. A visible heading is a `group` round it. */
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface ColumnOf<Row> extends Column {
  readonly cell: (row: Row) => Cell | string | false | undefined;
}

type ColumnMaker = <Row>(title: string, cell: ColumnOf<Row>['cell']) => ColumnOf<Row>;

export const figures: ColumnMaker = (title, cell) => ({ title, align: 'right', cell });
export const prose: ColumnMaker = (title, cell) => ({ title, align: 'left', cell });
export const names: ColumnMaker = (title, cell) => ({ title, align: 'left', format: 'name', cell });
export const statuses: ColumnMaker = (title, cell) => ({ title, align: 'left', format: 'status', cell });
export const code: ColumnMaker = (title, cell) => ({ title, align: 'left', format: 'code', cell });
export const longText: ColumnMaker = (title, cell) => ({ title, align: 'left', format: 'long', cell });

export const NOT_APPLICABLE = '–';

export function numeric(value: number | null | undefined, textOf: (value: number) => string): Cell {
  return typeof value === 'number' ? { text: textOf(value), value } : { text: NOT_APPLICABLE };
}

/** For a table whose rows are groups of `items`: a column for each title that they have. */
export function pivoted<Item>(
  items: readonly Item[],
  titleOf: (item: Item) => string,
  cellOf: (item: Item) => Cell | string,
): ColumnOf<readonly Item[]>[] {
  return distinct(items.map(titleOf)).map((title) =>
    figures(title, (group) => group.filter((item) => titleOf(item) === title).map(cellOf)[0] ?? NOT_APPLICABLE),
  );
}

/** A column that is `false` is left out, and so is a table without rows. */
export function table<Row>(
  title: string,
  rows: readonly Row[],
  wanted: readonly (ColumnOf<NoInfer<Row>> | false)[],
): Table | undefined {
  if (rows.length === 0) return undefined;
  const columns = wanted.filter((column) => column !== false);
  const cellOf = (given: ReturnType<ColumnOf<Row>['cell']>): Cell =>
    typeof given === 'object' ? given : { text: given || '' };
  return {
    kind: 'table',
    title,
    columns: columns.map(({ cell, ...column }) => column),
    rows: rows.map((row) => columns.map(({ cell }) => cellOf(cell(row)))),
  };
}
