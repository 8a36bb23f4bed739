/** A row on its way from a reader (`TextRow`) to the harness (`FileCase`). */

import type { OperationName } from '../core/signatures.ts';

/** By operation. Null where the file says that no result exists. */
export type Expected = Partial<Record<OperationName, bigint | bigint[] | null>>;

export interface FileCase {
  line: number;
  /** More than two make a `gcdMany` case, and `expected.gcd` is then the gcd of all. */
  operands: bigint[];
  /** Only where the row names one. Otherwise every operation whose domain admits the operands applies. */
  operation?: OperationName;
  expected: Expected;
}

export interface StatedResult {
  /** Never the list form of another: the gcd of a list is stated as a gcd. */
  readonly operation: OperationName;
  /** As many as the operation gives. None says that no result exists. */
  readonly texts: string[];
}

/** Still text, because the radix is known only when the whole file has been seen. */
export interface TextRow {
  line: number;
  operands: string[];
  operation: OperationName | undefined;
  /** At most one for each operation. */
  expected: StatedResult[];
  /** Added to the message when the expected value is wrong, where the fault may lie in how the columns were read. */
  advice?: string;
  /** Where a case spans lines: the line that one of its numbers stands on. */
  lineOf?: (text: string) => number | undefined;
}

/** Records a choice made in reading the file, for the user to see. Repeats are dropped. */
export type Note = (text: string) => void;

export type Emit = (row: TextRow) => void;

/** Is given a file's text piece by piece. */
export interface Parser {
  write(chunk: string): void;
  end(): void;
}

export interface Reader {
  readonly format: 'text' | 'csv' | 'tsv' | 'markdown' | 'json' | 'jsonl' | 'stanzas' | 'source';
  /** The header says so, as in `a (hex)`. */
  readonly declaresHex?: boolean;
  /** For one pass over the file. It emits each row as soon as the row ends. */
  parser(emit: Emit): Parser;
}

export type OpenReader = (note: Note) => Reader;
