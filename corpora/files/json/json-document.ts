/** One whole JSON value, such as a configuration, in the dialect of the case files. */

import { InputError, quote } from '../errors.ts';
import { type JsonEvents, jsonParser } from './json-grammar.ts';

type Entry = [key: string | number, value: unknown];

const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)$/;

function literal(word: string): unknown {
  if (LITERAL.test(word)) return JSON.parse(word);
  const quotes = /^[“„‘]/.test(word) ? 'straight quotes' : 'quotes';
  throw new InputError(`invalid JSON: ${quote(word)} is no number, and text needs ${quotes}`);
}

/** Builds the value, and shows `visit` the path and the line of each value in it. */
function build(text: string, visit?: (path: readonly PropertyKey[], line: number) => void): unknown {
  const top: Entry[] = [];
  const open: Array<{ isArray: boolean; entries: Entry[] }> = [];
  const path: Array<string | number> = [];
  const enter = (key: string | undefined, line: number): void => {
    if (top.length > 0) throw new InputError('invalid JSON: a second value follows the first');
    path.push(key ?? open.at(-1)?.entries.length ?? 0);
    visit?.(path.slice(1), line);
  };
  const leave = (value: unknown): void => void (open.at(-1)?.entries ?? top).push([path.pop() ?? 0, value]);
  const events: JsonEvents = {
    open(kind, key, line): void {
      enter(key, line);
      open.push({ isArray: kind === 'array', entries: [] });
    },
    scalar(word, quoted, key, line): void {
      enter(key, line);
      leave(quoted ? word : literal(word));
    },
    close(): void {
      const { isArray, entries = [] } = open.pop() ?? {};
      leave(isArray ? entries.map(([, value]) => value) : Object.fromEntries(entries));
    },
  };
  const parser = jsonParser(events);
  parser.write(text);
  parser.end();
  if (top[0] === undefined) throw new InputError('the file is empty', 1);
  return top[0][1];
}

/** Throws an `InputError` with its line. Strict JSON, which every report is, goes to the far faster built-in parser. */
export function parseDocument(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return build(text);
  }
}

/** The line of the value at `wanted`, or of the innermost value round it that exists. */
export function lineOfValue(text: string, wanted: readonly PropertyKey[]): number {
  let found = 1;
  try {
    build(text, (path, line) => {
      if (path.every((key, depth) => key === wanted[depth])) found = line;
    });
  } catch (error) {
    // Strict JSON may be a lone scalar, or nested beyond our limit.
    if (!(error instanceof InputError)) throw error;
  }
  return found;
}
