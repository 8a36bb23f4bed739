/** What a section is made of. `sections/` describes a report in blocks, and each of `media/` lays any block out. */
import type { Totals } from '../totals.ts';
import type { KeyEntry, Plot } from './plot.ts';
import type { Cell, Table } from './table.ts';

/** A summary shares a screen with other sections, and the page is complete. */
export type Detail = 'summary' | 'standard' | 'complete';

export interface Section {
  readonly id: string;
  /** For the page's navigation. */
  readonly label: string;
  readonly title: string;
  /** The page's introduction. */
  readonly lead?: string;
  readonly blocks: Blocks;
}

export type Block = Table | Matrix | Chart | Paragraph | List | Fields | Entry | Group | Tabs | SideBySide;

/** May nest and have gaps, so that a section can write `condition && block` and `rows.map(…)`. */
export type Blocks = Block | false | undefined | readonly Blocks[];

/** A table with a mark for each row and corpus, which a medium with room shows as a grid. */
export interface Matrix {
  readonly kind: 'matrix';
  readonly table: Table;
  readonly corpora: readonly string[];
  /** For each row: the totals by corpus, and the number of the entry that explains them. */
  readonly marks: readonly { readonly totals: readonly Totals[]; readonly entry: number | undefined }[];
}

export interface Chart {
  readonly kind: 'chart';
  readonly title: string;
  readonly caption: string;
  readonly plot: Plot | undefined;
  readonly key?: readonly KeyEntry[];
  /** Not optional: no value is to be had from a plot alone. */
  readonly values: Blocks;
}

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly opening?: string;
  readonly text: string;
}

export interface List {
  readonly kind: 'notes' | 'steps';
  readonly items: readonly Cell[];
}

export interface Field {
  readonly label: string;
  /** A `value` may hold long integers, `output` is what a process wrote, and the last three are for pasting. */
  readonly format: 'text' | 'value' | 'output' | 'code' | 'json' | 'command';
  readonly lines: readonly string[];
  readonly language?: string;
}

export interface Fields {
  readonly kind: 'fields';
  readonly fields: readonly Field[];
}

/** A numbered item with its fields, such as a finding. */
export interface Entry {
  readonly kind: 'entry';
  readonly number: number;
  readonly title: string;
  /** These two stand beside the title where the fields are folded away. */
  readonly status: Cell;
  readonly gist: string;
  readonly isOpen: boolean;
  readonly fields: readonly Field[];
}

export interface Group {
  readonly kind: 'group';
  readonly title: string;
  /** How it starts, in a medium that can fold. Absent for a plain heading. */
  readonly fold?: 'open' | 'closed' | undefined;
  readonly blocks: Blocks;
}

/** Several views of one thing. The page shows one at a time, and the other media all in turn. */
export interface Tabs {
  readonly kind: 'tabs';
  readonly menus: readonly string[];
  /** Each has a key for each menu. */
  readonly tabs: readonly { readonly keys: readonly string[]; readonly title?: string; readonly blocks: Blocks }[];
  readonly initial?: number;
}

export interface SideBySide {
  readonly kind: 'side-by-side';
  readonly columns: readonly Blocks[];
}

export function flattened(blocks: Blocks): Block[] {
  if (!blocks) return [];
  return 'kind' in blocks ? [blocks] : blocks.flatMap(flattened);
}

export const paragraph = (text: string, opening?: string): Paragraph => ({ kind: 'paragraph', text, opening });

export function notes(...given: readonly (Cell | string | false | undefined)[]): List | undefined {
  const items = given.flatMap((item) => (typeof item === 'string' ? { text: item } : item || []));
  return items.length > 0 ? { kind: 'notes', items } : undefined;
}

export function group(title: string, blocks: Blocks, fold?: Group['fold']): Group | undefined {
  return flattened(blocks).length > 0 ? { kind: 'group', title, fold, blocks } : undefined;
}

/** A table under its own title. */
export const titled = (table: Table | undefined, fold?: Group['fold']): Group | undefined =>
  table && group(table.title, table, fold);
