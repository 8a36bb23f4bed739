/** The `Key = value` stanzas of BoringSSL and Botan. A line such as `a=12, b=18` holds several keys. */

import type { OperationName } from '../case.ts';
import { normalizeName, operationNamed, roleOf } from './column-names.ts';
import { atLine, InputError, quote } from './errors.ts';
import { layoutCache, noOperands, reviewLayout } from './layout.ts';
import { MAX_CASE_CHARACTERS, MAX_COLUMNS } from './limits.ts';
import { isFiller, type Line, readLines, type TextStream, withoutTrailingComment } from './lines.ts';
import { namedRow } from './row-building.ts';
import type { Note, Reader, TextRow } from './rows.ts';

const KEY = /^\s*([a-z][\w ]{0,40}(?:\([a-z, ]{1,20}\)\s*)?)\s*[=:](?!["]?>)/i;
const FURTHER_KEY = /[,;\s](?=[a-z]\w{0,40} ?=)/i;
export const SECTION = /^\s*\[([a-z][^\],]*)\]\s*$/i;

/** Whether a line gives a number to a key. */
export function isAssignment(text: string): boolean {
  const key = KEY.exec(text);
  return key !== null && /^\s*["']?[-+−]?(?:\d|[\da-f]+\b)/i.test(text.slice(key[0].length));
}

class StanzaParser {
  readonly #note: Note;
  readonly #layoutOf: ReturnType<typeof layoutCache>;
  #rows: TextRow[] = [];
  #keys: string[] = [];
  #values: string[] = [];
  #lines: number[] = [];
  #characters = 0;
  #begun = false;
  /** From a heading such as Botan's `[GCD]`: what a plain `Output` is the result of. */
  #section: OperationName | undefined;

  constructor(note: Note) {
    this.#note = note;
    this.#layoutOf = layoutCache((layout) => {
      // Stanzas of other tests, `Sum = …` beside A and B, must not pass for cases.
      const [unknown] = layout.unknown;
      if (unknown === undefined) return reviewLayout(layout, note);
      throw new InputError(`unknown key ${quote(layout.names[unknown] ?? '')}`, this.#lines[unknown]);
    });
  }

  read({ number, text }: Line): void {
    const key = KEY.exec(text);
    if (key) this.#assignAll(key, text, number);
    else if (/^[\s-]*$/.test(text)) this.endStanza();
    else if (!isFiller(text)) this.#readHeading(text, number);
  }

  endStanza(): void {
    const [line] = this.#lines;
    if (line === undefined) return;
    try {
      const layout = this.#layoutOf(this.#keys);
      if (layout) {
        this.#rows.push({ ...namedRow(layout, this.#values, line, this.#section), lineOf: this.#lineFinder() });
        this.#begun = true;
      } else if (!this.#begun && this.#keys.every((key) => key.length > 3 && !isCaseKey(key))) {
        this.#note(`line ${line} is taken for a title: ${quote(`${this.#keys[0]}: ${this.#values[0]}`)}`);
      } else throw noOperands(this.#keys);
    } catch (error) {
      throw atLine(error, line);
    }
    [this.#keys, this.#values, this.#lines, this.#characters] = [[], [], [], 0];
  }

  takeRows(): TextRow[] {
    return this.#rows.splice(0);
  }

  #lineFinder(): (text: string) => number | undefined {
    const [values, lines] = [this.#values, this.#lines];
    return (text) => lines[values.indexOf(text)];
  }

  #readHeading(text: string, line: number): void {
    const section = SECTION.exec(withoutTrailingComment(text))?.[1];
    if (section !== undefined) {
      this.endStanza();
      this.#section = operationNamed(section);
    } else if (this.#begun || this.#keys.length > 0 || /^\s*(?:\w+\s+)?[-+]?\d\w*[\s,\d]*$/.test(text)) {
      throw new InputError(`expected "Key = value" but found ${quote(text.trim())}`, line);
    } else this.#note(`line ${line} is taken for a title: ${quote(text.trim())}`);
  }

  #assignAll(match: RegExpExecArray, text: string, line: number): void {
    const key = (match[1] ?? '').trim();
    const rest = withoutTrailingComment(text.slice(match[0].length));
    if (!rest.includes('=') || roleOf(normalizeName(key)) === 'label') {
      this.#assign(key, rest, line);
      return;
    }
    const [value = '', ...others] = rest.split(FURTHER_KEY, MAX_COLUMNS + 1);
    this.#assign(key, value, line);
    for (const other of others) {
      const sign = other.indexOf('=');
      this.#assign(other.slice(0, sign).trim(), other.slice(sign + 1), line);
    }
  }

  #assign(key: string, text: string, line: number): void {
    // Where no blank line separates stanzas, the first key begins each. Any other repeat would overwrite a value.
    if (key === this.#keys[0] && this.#keys.length > 1) this.endStanza();
    else if (this.#keys.includes(key)) throw new InputError(`${quote(key)} appears twice in one stanza`, line);
    const value = text.trim().replace(/[,;]$/, '');
    if (value === '' && isCaseKey(key)) throw new InputError(`no value for ${quote(key)}`, line);
    this.#characters += value.length;
    if (this.#characters > MAX_CASE_CHARACTERS || this.#keys.length >= MAX_COLUMNS) {
      throw new InputError(
        `the stanza is beyond the limit of ${MAX_COLUMNS} keys or ${MAX_CASE_CHARACTERS} characters`,
        line,
      );
    }
    this.#keys.push(key);
    this.#values.push(value);
    this.#lines.push(line);
  }
}

function isCaseKey(key: string): boolean {
  const role = roleOf(normalizeName(key));
  return role !== undefined && role !== 'label';
}

export function stanzaReader(text: TextStream, note: Note): Reader {
  return {
    format: 'stanzas',
    async *rows(): AsyncIterable<TextRow[]> {
      const parser = new StanzaParser(note);
      for await (const lines of readLines(text())) {
        for (const line of lines) parser.read(line);
        yield parser.takeRows();
      }
      parser.endStanza();
      yield parser.takeRows();
    },
  };
}
