/** Names the formats that we do not read. A reader's own complaint about such a file would point at the wrong cause. */

import { InputError } from './errors.ts';

/** A line that gives the format away, and what to say. */
const UNREAD: ReadonlyArray<[RegExp, string]> = [
  [/^\w+(?::(?:"[^"]*"|-?\w+))*:"\w*"(?::|$)/, 'Mbed TLS test data (name:"6e":"2c":"16")'],
  [/^-?\w+(?::-?\w+){1,9}:-?\d\w*$|^-?\d\w*:-?\d\w*$/, 'a table with colons between its cells'],
  [/^- +(?:\w+:|[[{])|^%YAML/, 'YAML'],
  [/^\[\[[a-z][\w.]*\]\]$/i, 'TOML'],
  [/^(?:insert into|create table)\b/i, 'SQL'],
  [/^\\(?:begin|documentclass|hline|toprule)|&.*\\\\$/, 'LaTeX'],
  [/^-----BEGIN /, 'a PEM key or certificate'],
  [/^<[!?/a-z].*>/i, 'HTML or XML'],
  [/^(?:[\w.]+\.)?(?:assert|expect|require|check)\w*!?[ (.].*\(/i, 'a program with assertions'],
];

/** A test's name or a key may stand between the line that shows the format and the line that was refused. */
const NEARBY_LINES = 2;

/** `error`, or a better one where the lines round it, in `opening`, are in a format that we know and do not read. */
export function withFormatNamed(error: InputError, opening: string): InputError {
  const { line: refused, message } = error;
  if (refused === undefined) return error;
  for (const [index, text] of opening.split('\n').entries()) {
    const line = index + 1;
    if (Math.abs(line - refused) > NEARBY_LINES && !message.startsWith('no cases')) continue;
    const shortened = text
      .trim()
      .replace(/\w{64,}/g, '0')
      .slice(0, 1000);
    const format = UNREAD.find(([sign]) => sign.test(shortened))?.[1];
    if (format === undefined) continue;
    return new InputError(`this looks like ${format}, a format that is not read; save the cases as CSV or JSON`, line);
  }
  return error;
}
