/** JSON with comments and trailing commas, read by jsonc-parser. An error has its line and its cause. */
import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, quote } from '../../corpora/files/errors.ts';
import { MAX_JSON_DEPTH } from '../../corpora/files/limits.ts';
import { asJsonc } from './loose-json.ts';

const OPTIONS = { allowTrailingComma: true };

type ErrorName = ReturnType<typeof printParseErrorCode>;

/** An array or object that is still open. */
interface Bracket {
  readonly closer: string;
  readonly line: number;
}

function causeOf(error: ErrorName, found: string, open: Bracket | undefined): string {
  const expected = (what: string): string => `expected ${what} but found ${quote(found)}`;
  switch (error) {
    case 'UnexpectedEndOfComment':
      return 'a comment is not closed';
    case 'UnexpectedEndOfString':
      return 'a string is not closed';
    case 'EndOfFileExpected':
      return 'a second value follows the first';
    case 'PropertyNameExpected':
      return expected('a key');
    case 'ColonExpected':
      return expected('":"');
    case 'ValueExpected':
      return expected('a value');
    case 'CommaExpected':
    case 'CloseBraceExpected':
    case 'CloseBracketExpected':
      return expected(`"," or "${open?.closer}"`);
    default:
      return `${quote(found)} is no number, and text needs ${/^[“„‘]/.test(found) ? 'straight quotes' : 'quotes'}`;
  }
}

/** Stops at the first fault, where the parser would recover and go on. */
function requireValid(jsonc: string): void {
  const brackets: Bracket[] = [];
  const opening = (closer: string) => (_offset: number, _length: number, row: number) => {
    if (brackets.push({ closer, line: row + 1 }) <= MAX_JSON_DEPTH) return;
    throw new InputError(`the JSON is nested beyond the limit of ${MAX_JSON_DEPTH} levels`, row + 1);
  };
  const closing = (_offset: number, length: number): void => {
    if (length > 0) brackets.pop();
  };
  const onError = (code: number, offset: number, length: number, row: number): never => {
    const open = brackets.at(-1);
    if (length > 0) {
      const cause = causeOf(printParseErrorCode(code), jsonc.slice(offset, offset + length), open);
      throw new InputError(`not valid JSON: ${cause}`, row + 1);
    }
    if (open === undefined) throw new InputError('the file is empty', 1);
    throw new InputError(`not valid JSON: the file ends before the "${open.closer}" for this line`, open.line);
  };
  const [onObjectBegin, onArrayBegin] = [opening('}'), opening(']')];
  visit(jsonc, { onObjectBegin, onArrayBegin, onObjectEnd: closing, onArrayEnd: closing, onError }, OPTIONS);
}

/** Throws an `InputError`. Strict JSON, which every report is, goes to the far faster built-in parser. */
export function parseJsonc(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const jsonc = asJsonc(text);
    requireValid(jsonc);
    const tree = parseTree(jsonc, [], OPTIONS);
    return tree && getNodeValue(tree);
  }
}

/** The line of the value at `path`, or of the innermost value round it that exists. */
export function lineOfValue(text: string, path: readonly PropertyKey[]): number {
  const jsonc = asJsonc(text);
  try {
    requireValid(jsonc);
  } catch (error) {
    // Strict JSON may be nested beyond the limit.
    if (error instanceof InputError) return error.line ?? 1;
    throw error;
  }
  let node = parseTree(jsonc, [], OPTIONS);
  for (const key of path) {
    const inner = node && typeof key !== 'symbol' ? findNodeAtLocation(node, [key]) : undefined;
    if (inner === undefined) break;
    node = inner;
  }
  return jsonc.slice(0, node?.offset ?? 0).split('\n').length;
}
