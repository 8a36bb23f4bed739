/** The `Key = value` stanzas of BoringSSL and Botan. A line such as `a=12, b=18` holds several keys. */

import type { OperationName } from '../core/signatures.ts';
import { normalizeName, operationNamed, roleOf } from './columns/column-names.ts';
import { layoutCache, noOperands, reviewLayout } from './columns/layout.ts';
import { namedRow } from './columns/row-building.ts';
import { InputError, onLine, quote } from './errors.ts';
import { MAX_CASE_CHARACTERS, MAX_COLUMNS } from './limits.ts';
import type { Emit, Note, Reader } from './rows.ts';
import { byLine, isFiller, type Line, type LineParser, withoutTrailingComment } from './text/lines.ts';

const KEY = /^\s*([a-z][\w ]{0,40}(?:\([a-z, ]{1,20}\)\s*)?)\s*[=:](?!["]?>)/i;
const FURTHER_KEY = /[,;\s](?=[a-z]\w{0,40} ?=)/i;
export const SECTION = /^\s*\[([a-z][^\],]*)\]\s*$/i;

/** Whether a line gives a number to a key. */
export function isAssignment(text: string): boolean {
  const key = KEY.exec(text);
  return key !== null && /^\s*["']?[-+−]?(?:\d|[\da-f]+\b)/i.test(text.slice(key[0].length));
}

class StanzaParser implements LineParser {
  readonly #emit: Emit;
  readonly #note: Note;
  readonly #layoutOf: ReturnType<typeof layoutCache>;
  #keys: string[] = [];
  #values: string[] = [];
  #lines: number[] = [];
  #characters = 0;
  #begun = false;
  /** From a heading such as Botan's `[GCD]`: what a plain `Output` is the result of. */
  #section: OperationName | undefined;

  constructor(emit: Emit, note: Note) {
    this.#emit = emit;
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
    else if (/^[\s-]*$/.test(text)) this.end();
    else if (!isFiller(text)) this.#readHeading(text, number);
  }

  /** Ends the stanza. */
  end(): void {
    const [keys, values, lines] = [this.#keys, this.#values, this.#lines];
    const [line] = lines;
    if (line === undefined) return;
    onLine(line, () => {
      const layout = this.#layoutOf(keys);
      if (layout) {
        this.#emit({ ...namedRow(layout, values, line, this.#section), lineOf: (text) => lines[values.indexOf(text)] });
        this.#begun = true;
      } else if (!this.#begun && keys.every((key) => key.length > 3 && !isCaseKey(key))) {
        this.#note(`line ${line} is taken for a title: ${quote(`${keys[0]}: ${values[0]}`)}`);
      } else throw noOperands(keys);
    });
    [this.#keys, this.#values, this.#lines, this.#characters] = [[], [], [], 0];
  }

  #readHeading(text: string, line: number): void {
    const section = SECTION.exec(withoutTrailingComment(text))?.[1];
    if (section !== undefined) {
      this.end();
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
    if (key === this.#keys[0] && this.#keys.length > 1) this.end();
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

export function stanzaReader(note: Note): Reader {
  return { format: 'stanzas', parser: (emit) => byLine(new StanzaParser(emit, note)) };
}
