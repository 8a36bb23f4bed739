/**
 * JSON and JSON Lines. A case is an array of numbers, or an object that names its operands; any other array or object
 * only holds cases, and forgets each as it ends, so memory does not grow with the file.
 */

import { isOperationName, type OperationName, SIGNATURES } from '../../core/signatures.ts';
import { normalizeName, operationNamed, type Role, roleOf } from '../columns/column-names.ts';
import { type Layout, layoutCache, noOperands, reviewLayout } from '../columns/layout.ts';
import {
  type Cell,
  namedRow,
  positionalRow,
  requireOperation,
  statedRow,
  withoutRemark,
} from '../columns/row-building.ts';
import { headerLayout, isPlainlyCase } from '../columns/row-shape.ts';
import { InputError, onLine, quote } from '../errors.ts';
import { MAX_CASE_CHARACTERS, MAX_CASE_VALUES, MAX_COLUMNS } from '../limits.ts';
import type { Emit, Note, Reader, TextRow } from '../rows.ts';
import { type JsonEvents, jsonParser } from './json-grammar.ts';

const OPERATION_KEY = /^(?:op|operation|function)$/i;
const JSON_WORD = /^(?:true|false|null|-?Infinity)$/;
const HEADER_KEY = /^(?:columns|headers?|fields)$/i;

/** An array or object that is still open. */
interface Frame {
  readonly isArray: boolean;
  readonly key: string | undefined;
  readonly line: number;
  readonly keys: string[];
  readonly cells: Cell[];
  /** The line of each cell. */
  readonly lines: number[];
  characters: number;
  holdsCases: boolean;
  /** Applies to the cases inside: `{"lcm": [...]}`, or `{"operation": "lcm", "cases": [...]}`. */
  operation: OperationName | undefined;
  /** From a first row such as `["a", "b"]`, or from pandas' `columns`, for the arrays after it. */
  header: Layout | undefined;
  /** A first element that is a list of numbers: a case, unless the next makes this `[[12, 18], 6]`. */
  pending: Frame | undefined;
}

function newFrame(isArray: boolean, key: string | undefined, line: number, operation?: OperationName): Frame {
  const unset = { header: undefined, pending: undefined };
  return { isArray, key, line, keys: [], cells: [], lines: [], characters: 0, holdsCases: false, operation, ...unset };
}

const roleOfKey = (key: string | undefined): Role | undefined => (key ? roleOf(normalizeName(key)) : undefined);

/** An unquoted number is decimal even in a file of hex strings; the `n` says so to the later stages. */
function wordToCell(word: string): string {
  if (/^-?\d+$/.test(word)) return `${word}n`;
  return /^-?\d+e\d+$/i.test(word) ? word.replace(/e/i, '$&+') : word;
}

export class CaseCollector implements JsonEvents {
  readonly #take: Emit;
  readonly #note: Note;
  readonly #layoutOf: ReturnType<typeof layoutCache>;
  readonly #header: Layout | undefined;
  readonly #outer: Frame[] = [];
  /** The file itself is an array of its top-level values. */
  #frame = newFrame(true, undefined, 1);
  /** How deep the reader is inside a value that it ignores. */
  #skipping = 0;

  /** `header` names the columns of every list. */
  constructor(take: Emit, note: Note, header?: Layout) {
    this.#take = take;
    this.#header = header;
    this.#note = note;
    this.#layoutOf = layoutCache((layout) => reviewLayout(layout, note));
  }

  open(kind: 'array' | 'object', key: string | undefined, line: number): void {
    const parent = this.#frame;
    if (this.#skipping > 0 || this.#isAnnotation(key, parent)) {
      if (this.#skipping++ === 0) this.#add(parent, key, '', line);
      return;
    }
    if (parent.isArray && parent.cells.length > 0) throw mixedArray(parent);
    this.#flushPending(parent);
    this.#outer.push(parent);
    const operation = (key === undefined ? undefined : operationNamed(key)) ?? parent.operation;
    this.#frame = newFrame(kind === 'array', key, line, operation);
    if (!parent.isArray) this.#frame.header = parent.header;
  }

  scalar(text: string, quoted: boolean, key: string | undefined, line: number): void {
    if (this.#skipping > 0) return;
    const frame = this.#frame;
    if (frame.isArray && frame.holdsCases) throw new InputError(`expected a case but found ${quote(text)}`, line);
    this.#add(frame, key, quoted ? text.trim() : wordToCell(text), line);
    if (key !== undefined && OPERATION_KEY.test(key) && text !== 'null' && text !== '') {
      if (frame.holdsCases) throw new InputError(`${quote(key)} must come before the cases that it applies to`, line);
      frame.operation = requireOperation(text);
    }
  }

  close(): void {
    if (this.#skipping > 0) {
      this.#skipping--;
      return;
    }
    const frame = this.#frame;
    const parent = this.#outer.pop() ?? frame;
    this.#frame = parent;
    onLine(frame.line, () => (frame.isArray ? this.#closeArray(frame, parent) : this.#closeObject(frame, parent)));
    parent.holdsCases ||= frame.holdsCases;
  }

  /** A list or object that describes a case or the file, such as `tags` or `steps`. */
  #isAnnotation(key: string | undefined, parent: Frame): boolean {
    if (key === undefined) return false;
    const role = roleOfKey(key);
    if (role === 'label') return !/^(?:test|case|row)/i.test(key);
    return (
      role === undefined && key.length > 2 && !parent.holdsCases && parent.keys.some((name) => /^[ax]$/i.test(name))
    );
  }

  #add(frame: Frame, key: string | undefined, cell: Cell, line: number, characters: number = cell.length): void {
    if (key !== undefined) frame.keys.push(key);
    frame.lines.push(line);
    frame.characters += characters + (key?.length ?? 0);
    const limit = frame.isArray ? MAX_CASE_VALUES : MAX_COLUMNS;
    if (frame.cells.push(cell) > limit || frame.characters > MAX_CASE_CHARACTERS) {
      throw new InputError(
        `the case is beyond the limit of ${limit} values or ${MAX_CASE_CHARACTERS} characters`,
        line,
      );
    }
  }

  #emit(row: TextRow, frame: Frame, parent: Frame): void {
    const { cells, lines } = frame;
    if (lines.at(-1) !== row.line) row.lineOf = (text) => lines[cells.indexOf(text)];
    this.#take(row);
    parent.holdsCases = true;
  }

  #flushPending(frame: Frame): void {
    const { pending } = frame;
    if (pending === undefined) return;
    frame.pending = undefined;
    onLine(pending.line, () => this.#emitList(pending, frame));
  }

  #takeHeader(list: Frame, parent: Frame): boolean {
    const header = parent.holdsCases ? undefined : headerLayout(list.cells as string[]);
    if (header === undefined) return false;
    reviewLayout(header, this.#note);
    this.#note(`line ${list.line} is the header`);
    parent.header = header;
    return true;
  }

  #emitList(list: Frame, parent: Frame): void {
    const cells = list.cells as string[];
    const header = parent.header ?? this.#header;
    if (this.#takeHeader(list, parent)) {
      parent.holdsCases = true;
    } else if (header === undefined) {
      const numbers = cells.some((cell) => JSON_WORD.test(cell)) ? cells : withoutRemark(cells, 3, false, this.#note);
      this.#emit(positionalRow(numbers, list.line, this.#note, list.operation), list, parent);
    } else if (cells.length > header.names.length) {
      throw new InputError(`the row has ${cells.length} values but the header has ${header.names.length}`);
    } else this.#emitNamed(header, list, parent);
  }

  #emitNamed(layout: Layout, frame: Frame, parent: Frame): void {
    const row = namedRow(layout, frame.cells, frame.line, frame.operation);
    row.operation ??= frame.operation;
    this.#emit(row, frame, parent);
  }

  #closeArray(frame: Frame, parent: Frame): void {
    if (frame.pending && frame.cells.length > 0) {
      this.#emit(
        statedRow(frame.pending.cells as string[], frame.cells as string[], frame.line, frame.operation),
        frame,
        parent,
      );
      return;
    }
    this.#flushPending(frame);
    if (frame.holdsCases) return;
    const atTop = this.#outer.length === 0;
    if (HEADER_KEY.test(frame.key ?? '') && this.#takeHeader(frame, parent)) return;
    if (!parent.isArray) this.#add(parent, frame.key, frame.cells as string[], frame.line, frame.characters);
    else if (atTop && frame.cells.length === 0) this.#note(`line ${frame.line} holds an empty list`);
    else if (atTop || parent.holdsCases) this.#emitList(frame, parent);
    else parent.pending = frame;
  }

  #closeObject(frame: Frame, parent: Frame): void {
    if (frame.holdsCases) {
      this.#closeWrapper(frame);
      return;
    }
    const role = roleOfKey(frame.key);
    const mayHaveParts = role === 'result' || (role && isOperationName(role) && SIGNATURES[role].gives === 'triple');
    if (role === 'operands' || (mayHaveParts && frame.keys.some(namesResult))) {
      // As in {"input": {"a": 12, "b": 18}, "expected": {"gcd": 6}}.
      frame.cells.forEach((cell, index) => {
        this.#add(parent, frame.keys[index], cell, frame.lines[index] ?? frame.line);
      });
      return;
    }
    const layout = this.#layoutOf(frame.keys);
    // Under a key, {"name": "x", "version": 2, "year": 2024} describes the file and is no case.
    if (layout && (parent.isArray || !layout.guessed || layout.results.length > 0))
      this.#emitNamed(layout, frame, parent);
    else if (role !== undefined && role !== 'label')
      throw new InputError(`${quote(frame.key ?? '')} holds no known key`);
    else if (!parent.isArray && !frame.keys.some(belongsToCase) && !frame.cells.some(isListOfNumbers)) {
      this.#note(`ignored: ${quote(frame.key ?? '')}`);
    } else if (!parent.holdsCases && frame.cells.some((cell) => Array.isArray(cell) && cell.length === 0)) {
      throw new InputError('no cases: the list is empty');
    } else throw noOperands(frame.keys);
  }

  #closeWrapper({ keys, cells }: Frame): void {
    const stray = keys.find(
      (key, index) =>
        /^[ab]$/i.test(key) || (isListOfNumbers(cells[index]) && (namesResult(key) || roleOfKey(key) === 'result')),
    );
    if (stray !== undefined)
      throw new InputError(`${quote(stray)} stands beside a list of cases, and is not one itself`);
    const ignored = keys.filter((key) => !OPERATION_KEY.test(key));
    if (ignored.length > 0) this.#note(`ignored: ${ignored.slice(0, 10).map(quote).join(', ')}`);
  }
}

const namesResult = (key: string): boolean => /^[gd]$/i.test(key) || operationNamed(key) !== undefined;
const belongsToCase = (key: string): boolean => key.length === 1 || namesResult(key);
const isListOfNumbers = (cell: Cell | undefined): boolean => Array.isArray(cell) && isPlainlyCase(cell);

function mixedArray({ cells, lines }: Frame): InputError {
  return new InputError(`expected a case but found ${quote(String(cells[0]).replace(/(?<=\d)n$/, ''))}`, lines[0]);
}

export function jsonReader(format: 'json' | 'jsonl', note: Note): Reader {
  return { format, parser: (emit) => jsonParser(new CaseCollector(emit, note)) };
}
