/**
 * Stored files may hold more than JSONC allows: single quotes, bare keys, `#` comments, Markdown's fences, any Unicode
 * space, and tabs or lone backslashes in a string. These are respelt, and every value stays on its line.
 */
import { withoutEscapes } from '../../corpora/files/json/json-tokens.ts';

/** A comment, a string or a word is matched whole, so that nothing inside it is taken for a token. */
const TOKEN =
  /(?:\/\/|#)[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^\n][^'\\\n]*)*'?|[^\s{}[\],:"/#]+|[^\S\n ]/g;
const BEFORE_COLON = /(?:\s|(?:\/\/|#)[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*:/y;
const CLOSED_STRING = /^(["'])[^\\]*(?:\\[^\n][^\\]*)*\1$/;

function respelt(token: string, offset: number, text: string): string {
  if (token.startsWith('/')) return token;
  if (/^(?:#|\s|```[a-z]*$)/.test(token)) return ' ';
  if (CLOSED_STRING.test(token)) return JSON.stringify(withoutEscapes(token.slice(1, -1)));
  if (/^["']/.test(token)) return '"';
  BEFORE_COLON.lastIndex = offset + token.length;
  return BEFORE_COLON.test(text) ? JSON.stringify(token) : token;
}

/** A comma after the whole value goes too: it comes along when the value is copied out of another. */
export const asJsonc = (text: string): string => text.replace(TOKEN, respelt).replace(/(?<=[\]}]),(?=\s*$)/, '');
