/**
 * Splits JSON into tokens as it streams. A strict parser will not do: numbers must stay text to stay exact, errors need
 * their line, and people paste in comments, `123n`, `0x1f` and single quotes.
 */

import { InputError } from '../errors.ts';
import { MAX_CASE_CHARACTERS } from '../limits.ts';

/** A `word` is anything unquoted: a number, `null`, a bare key. */
export type TokenKind = '{' | '}' | '[' | ']' | ',' | ':' | 'string' | 'word';
export type TokenSink = (kind: TokenKind, text: string, line: number) => void;

type State = 'between' | 'word' | 'string' | 'escape' | 'slash' | 'line-comment' | 'block-comment' | 'block-star';

const WORD_END = /[\s{}[\],:"/#]/g;
const STRING_END: Readonly<Record<string, RegExp>> = { '"': /["\\\n]/g, "'": /['\\\n]/g };
const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

export function withoutEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(u[\da-fA-F]{4}|["'\\/bfnrt])/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}

/** The index of the first match of a one-character pattern from `start` on, or the chunk's length. */
function indexFrom(pattern: RegExp, chunk: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(chunk) ? pattern.lastIndex - 1 : chunk.length;
}

/** Keeps its state between chunks, so that no character is read twice however long a token is. */
export class JsonTokenizer {
  readonly #emit: TokenSink;
  #state: State = 'between';
  #text = '';
  #quote = '"';
  #line = 1;
  #commentLine = 1;

  constructor(emit: TokenSink) {
    this.#emit = emit;
  }

  get line(): number {
    return this.#line;
  }

  write(chunk: string): void {
    for (let at = 0; at < chunk.length; ) {
      if (this.#state === 'between') at = this.#between(chunk, at);
      else if (this.#state === 'word') at = this.#word(chunk, at);
      else if (this.#state === 'string' || this.#state === 'escape') at = this.#string(chunk, at);
      else this.#comment(chunk.charAt(at++));
    }
    if (this.#text.length > MAX_CASE_CHARACTERS) {
      throw new InputError(`a value is beyond the limit of ${MAX_CASE_CHARACTERS} characters`);
    }
  }

  end(): void {
    this.write(' ');
    if (this.#state === 'string') throw new InputError('invalid JSON: a string is not closed');
    if (this.#state === 'block-comment')
      throw new InputError('invalid JSON: a comment is not closed', this.#commentLine);
  }

  #between(chunk: string, at: number): number {
    const character = chunk.charAt(at);
    switch (character) {
      case '\n':
        this.#line++;
        break;
      case ' ':
        break;
      case '{':
      case '}':
      case '[':
      case ']':
      case ',':
      case ':':
        this.#emit(character, character, this.#line);
        break;
      case '"':
      case "'":
        this.#state = 'string';
        this.#quote = character;
        break;
      case '#':
        this.#state = 'line-comment';
        break;
      case '/':
        this.#state = 'slash';
        break;
      default:
        if (character.trim() === '') break;
        this.#state = 'word';
        return at;
    }
    return at + 1;
  }

  #word(chunk: string, at: number): number {
    const end = indexFrom(WORD_END, chunk, at);
    this.#text += chunk.slice(at, end);
    if (end < chunk.length) this.#finish('word', this.#text);
    return end;
  }

  #string(chunk: string, at: number): number {
    const escaped = this.#state === 'escape' && chunk[at] !== '\n';
    const end = indexFrom(STRING_END[this.#quote] as RegExp, chunk, escaped ? at + 1 : at);
    const stop = chunk.charAt(end);
    if (stop === '\n') throw new InputError('invalid JSON: a string is not closed');
    this.#text += chunk.slice(at, stop === '\\' ? end + 1 : end);
    this.#state = stop === '\\' ? 'escape' : 'string';
    if (stop === this.#quote) this.#finish('string', withoutEscapes(this.#text));
    return end + 1;
  }

  #comment(character: string): void {
    if (this.#state === 'slash') {
      if (character !== '/' && character !== '*') throw new InputError('invalid JSON: unexpected "/"');
      this.#state = character === '/' ? 'line-comment' : 'block-comment';
      this.#commentLine = this.#line;
    } else if (this.#state === 'line-comment') {
      if (character === '\n') this.#state = 'between';
    } else if (this.#state === 'block-star' && character === '/') this.#state = 'between';
    else this.#state = character === '*' ? 'block-star' : 'block-comment';
    if (character === '\n') this.#line++;
  }

  #finish(kind: TokenKind, text: string): void {
    this.#state = 'between';
    this.#text = '';
    // Markdown's fences come along when JSON is copied from a page.
    if (kind !== 'word' || !/^```[a-z]*$/.test(text)) this.#emit(kind, text, this.#line);
  }
}
