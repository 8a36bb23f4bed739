/**
 * Tables pasted from the tests of a program in C, Go, Java, Python, Rust and the like. They are JSON in other brackets,
 * so each is respelt and handed to the JSON reader. Nothing is evaluated.
 */

import { operationNamed } from '../columns/column-names.ts';
import { type Layout, layoutOf, reviewLayout } from '../columns/layout.ts';
import { shapeKeeper } from '../columns/row-building.ts';
import { headerLayout, isWords } from '../columns/row-shape.ts';
import { INTEGER_TYPE, isTypeName } from '../columns/type-names.ts';
import { InputError, quote } from '../errors.ts';
import type { Emit, Note, Reader } from '../rows.ts';
import { byLine } from '../text/lines.ts';
import { JsonGrammar } from './json-grammar.ts';
import { CaseCollector } from './json-reader.ts';
import { JsonTokenizer, type TokenKind, type TokenSink } from './json-tokens.ts';

export interface SourceTable {
  /** The text before the table's opening bracket, with its comments blanked. Empty for bare rows. */
  readonly declaration: string;
  readonly header: Layout | undefined;
}

const COMMENT = /\/\*[\s\S]*?\*\/|(?:\/\/|#(?!\[)|```).*/g;
/** Not the length of an array, as in `[3]` and `[u64; 3]`. */
const FIRST_NUMBER = /(?<![\w.])(?<!; ?)\d(?!\d*\])/;
/** Up to the table's own opening bracket. */
const DECLARATION =
  /^(?!\s*[([{#])[\s\S]*(?:=|struct\s*\{[^{}]*\}|parametrize\([^=]{0,200}?["')\]],|\b(?:return|in|each))(?=[\w\s&.:!<>]*[([{])/;
/** As in `big.NewInt(4)`, `new BigInteger("4")` and `BigUint::from(4u8)`. */
const CONSTRUCTOR = new RegExp(
  `(?<![\\w.])(?:new )?(?:big\\.NewInt|(?:JSBI\\.)?(?:${INTEGER_TYPE}|integer|bn)(?:(?:\\.|::)(?:valueOf|parse|from))?)` +
    '\\((["\']?-?\\w+["\']?)\\)',
  'gi',
);
/** The name before a bracket: a type before a brace, or a call that only gathers its arguments. */
const GATHERER =
  /(?<![\w.])(?:new )?(?:\[\]\*?)?[a-z](?:[\w.]|::){0,60}(?:\[\]){0,3} ?(?=\{)|(?<![\w.])(?:new )?(?:(?:\w{1,30}(?:\.|::))?(?:\w{0,30}case|(?:inline)?data(?:row)?|row|param|arg(?:ument)?s|(?:make_)?(?:tuple|pair)|of|aslist|(?:list|array)(?:of)?)(?=\()|vec!|@\w*Source)|&(?=[([{])|#(?=\[)/gi;
/** A lone small L is left out, being more often a slip for 1. */
const SUFFIX = /^(-?\d[\da-fA-FxX_']*?)_?(?:L|[uU][lL]{0,2}|(?:ll|LL)[uU]?|[lL][uU]|[iu](?:8|16|32|64|128|size)|_mpz)$/;
/** JUnit writes a row as one string. "1,234" is a number. */
const QUOTED_ROW = /"(?!-?\d{1,3}(?:,\d{2,3}){0,99},\d{3}")(-?\d+(?:, ?-?\d+){1,9})"/g;
/** What JSON lacks: round brackets, a list in braces, a suffix, a closing semicolon. */
const NOT_JSON = /\(|\{\s*(?:[-\w"]+\s*,|"?-?\w{1000})|\d_?[uUL]|\d(?:ll|i\d)|[\]}];/;
/** As in `(12, 18) = 6`, which is plain text. */
const RESULT_OUTSIDE = /[)\]}][ \t]*[-=:→\d]/;
const RESPELT: Readonly<Record<string, string>> = { '(': '{', ')': '}', '=': ':', ';': ',' };

/** The columns' names, from a struct's fields, a quoted list such as pytest's, or a comment. */
function declaredLayout(top: string): Layout | undefined {
  const lists = [...top.matchAll(/struct[\w\s]*\{([^{}]*)\}|parametrize\(([^=]*)|(?:\/\/|#)(.*,.*)/g)].reverse();
  return lists
    .map(([, fields, quoted, comment]) => {
      const words = (fields?.replace(COMMENT, '') ?? quoted ?? comment ?? '').match(/[a-z][\w.]*(?: ?\*)?/gi) ?? [];
      const layout = (comment === undefined ? layoutOf : headerLayout)(
        words.filter((word) => !isTypeName(word) && word !== 'const'),
      );
      return layout?.guessed || (comment !== undefined && layout?.unknown.length) ? undefined : layout;
    })
    .find((layout) => layout !== undefined);
}

function plainNumber(word: string, line: number): string {
  const number = SUFFIX.exec(word)?.[1] ?? word;
  if (/^-?0\d+$/.test(number)) throw new InputError(`${quote(word)} may be octal; write it in decimal`, line);
  return number.replace(/^\.(?=[a-z])/i, '');
}

/** Passes tokens on two behind, since only a colon after its first word tells a record from a list. */
function asJson(sink: TokenSink, dropsLabels: boolean, note: Note): TokenSink {
  const ahead: Array<{ kind: TokenKind; text: string; line: number }> = [];
  const closers: TokenKind[] = [];
  return (...[kind, text, line]) => {
    if (ahead.push({ kind, text, line }) < 3) return;
    const [token, next, afterNext] = [ahead.shift(), ...ahead];
    if (!token || !next || !afterNext) return;
    if (token.kind === '{' || token.kind === '[') {
      const isRecord = afterNext.kind === ':';
      closers.push(isRecord ? '}' : ']');
      sink(isRecord ? '{' : '[', token.text, token.line);
      const isName = isWords(next.text) || /^[g-z]$/i.test(next.text);
      const isLabel = next.kind === 'string' && isName && !operationNamed(next.text);
      if (dropsLabels && isLabel && afterNext.kind === ',') {
        note('ignored: the names that begin rows');
        ahead.length = 0;
      }
    } else if (token.kind === '}' || token.kind === ']') {
      // The brackets that the declaration opened close too.
      const closer = closers.pop();
      if (closer) sink(closer, token.text, token.line);
    } else if (closers.length === 0) {
      if (token.kind === ',') return;
      throw new InputError(
        `expected a row in brackets but found ${quote(token.text)}; keep only the table`,
        token.line,
      );
    } else if (token.kind !== 'word') sink(token.kind, token.text, token.line);
    else if (next.kind === '{' || next.kind === 'word') {
      throw new InputError(`${quote(token.text)} begins an expression, which is not run; write its value`, token.line);
    } else sink('word', plainNumber(token.text, token.line), token.line);
  };
}

/** Undefined unless `opening`, the start of the file, is a table in brackets, with or without its declaration. */
export function findSourceTable(opening: string): SourceTable | undefined {
  const code = opening.replace(COMMENT, (comment) => comment.replace(/./g, ' ')).replace(QUOTED_ROW, '($1)');
  const firstNumber = code.search(FIRST_NUMBER);
  if (firstNumber < 0) return undefined;
  const declaration = DECLARATION.exec(code.slice(0, firstNumber))?.[0] ?? '';
  if (!/^\s*[([{]/.test(code.slice(declaration.length, firstNumber).replace(GATHERER, ''))) return undefined;
  const marks = code.replace(/"[^"\n]*"|'[^'\n]*'/g, '""');
  if (declaration === '' && (!NOT_JSON.test(marks) || RESULT_OUTSIDE.test(marks))) return undefined;
  return { declaration, header: declaredLayout(opening.slice(0, firstNumber)) };
}

export function sourceTableReader({ declaration, header }: SourceTable, note: Note): Reader {
  const declared = declaration.split('\n');
  return {
    format: 'source',
    parser(emit) {
      if (declaration !== '') note(`the table's declaration ends on line ${declared.length}`);
      if (header) {
        note(`the columns are named ${quote(header.names.join(', '))}`);
        reviewLayout(header, note);
      }
      const keepShape = shapeKeeper();
      const take: Emit = (row) => {
        if (!header && !(row.operands.length > 2 && row.expected.length > 0)) keepShape(row);
        emit(row);
      };
      const grammar = new JsonGrammar(new CaseCollector(take, note, header), 'table');
      const tokenizer = new JsonTokenizer(asJson((...token) => grammar.read(...token), header === undefined, note));
      return byLine({
        read({ number, text }): void {
          const rest = number > declared.length ? text : text.slice(declared[number - 1]?.length);
          const plain = rest.replace(QUOTED_ROW, '($1)').replace(CONSTRUCTOR, '$1').replace(GATHERER, '');
          tokenizer.write(`${plain.replace(/[()=;]/g, (mark) => RESPELT[mark] ?? mark)}\n`);
        },
        end(): void {
          // Pushes the last two tokens through.
          tokenizer.write(',,');
          tokenizer.end();
          grammar.end();
        },
      });
    },
  };
}
