/** Checks the order of JSON's tokens and reports the values. Allows trailing commas and many values at the top. */

import { InputError, onLine, quote } from '../errors.ts';
import { MAX_JSON_DEPTH } from '../limits.ts';
import type { Parser } from '../rows.ts';
import { JsonTokenizer, type TokenKind } from './json-tokens.ts';

/** `key` is undefined outside an object. */
export interface JsonEvents {
  open(kind: 'array' | 'object', key: string | undefined, line: number): void;
  scalar(text: string, quoted: boolean, key: string | undefined, line: number): void;
  close(): void;
}

export class JsonGrammar {
  readonly #events: JsonEvents;
  readonly #open: Array<{ closer: ']' | '}'; line: number }> = [];
  readonly #subject: string;
  #awaited: 'value' | 'key' | ':' | ',' = 'value';
  #key: string | undefined;

  constructor(events: JsonEvents, subject = 'JSON') {
    this.#subject = subject;
    this.#events = events;
  }

  read(kind: TokenKind, text: string, line: number): void {
    const closer = this.#open.at(-1)?.closer;
    const scalar = kind === 'string' || kind === 'word';
    if (kind === closer && this.#key === undefined) {
      this.#open.pop();
      this.#events.close();
      this.#awaited = ',';
    } else if (kind === this.#awaited) {
      this.#awaited = kind === ',' && closer === '}' ? 'key' : 'value';
    } else if (this.#awaited === 'key' && scalar) {
      this.#key = text;
      this.#awaited = ':';
    } else if ((this.#awaited === 'value' || closer === undefined) && (kind === '[' || kind === '{')) {
      this.#begin(kind, line);
    } else if (this.#awaited === 'value' && scalar && closer !== undefined) {
      this.#events.scalar(text, kind === 'string', this.#key, line);
      this.#key = undefined;
      this.#awaited = ',';
    } else {
      const awaited = { value: 'a value', key: 'a key', ':': '":"', ',': `"," or "${closer}"` }[this.#awaited];
      const opened = this.#open.at(-1)?.line ?? line;
      const found = `${quote(text)}${opened === line ? '' : `, inside the value that begins on line ${opened}`}`;
      throw new InputError(
        `invalid ${this.#subject}: expected ${closer ? awaited : '"[" or "{"'} but found ${found}`,
        line,
      );
    }
  }

  end(): void {
    const open = this.#open.at(-1);
    if (open)
      throw new InputError(
        `invalid ${this.#subject}: the file ends before the "${open.closer}" for this line`,
        open.line,
      );
  }

  #begin(kind: '[' | '{', line: number): void {
    if (this.#open.push({ closer: kind === '[' ? ']' : '}', line }) > MAX_JSON_DEPTH) {
      throw new InputError(`the ${this.#subject} is nested beyond the limit of ${MAX_JSON_DEPTH} levels`, line);
    }
    this.#events.open(kind === '[' ? 'array' : 'object', this.#key, line);
    this.#key = undefined;
    this.#awaited = kind === '[' ? 'value' : 'key';
  }
}

export function jsonParser(events: JsonEvents): Parser {
  const grammar = new JsonGrammar(events);
  const tokenizer = new JsonTokenizer((kind, token, line) => grammar.read(kind, token, line));
  const line = (): number => tokenizer.line;
  return {
    write: (chunk) => onLine(line, () => tokenizer.write(chunk)),
    end(): void {
      onLine(line, () => tokenizer.end());
      grammar.end();
    },
  };
}
