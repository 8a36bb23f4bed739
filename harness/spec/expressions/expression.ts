/**
 * Parses an operand such as `2^127-1` or `(1+sqrt(5))/2`. Nothing is computed here, and nothing is ever run as code.
 *
 * shift = sum {"<<" sum};              sum = product {("+" | "-") product};
 * product = signed {["*" | "/" | "%"] signed};   signed = {"+" | "-"} power;
 * power = atom ["!"] ["^" signed];     atom = number | constant | function atom | "(" shift ")".
 */
import { quoted } from '../../usage-error.ts';

export const CONSTANTS = ['pi', 'e', 'phi'] as const;
export const FUNCTIONS = ['sqrt', 'cbrt', 'fib'] as const;

export type Operator = '+' | '-' | '*' | '/' | '%' | '^' | '<<';
export type Expression =
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: (typeof CONSTANTS)[number] }
  | { readonly kind: (typeof FUNCTIONS)[number] | 'negate' | '!'; readonly of: Expression }
  | { readonly kind: Operator; readonly left: Expression; readonly right: Expression };

/** Bounds the depth of the recursion, here and in evaluating. */
const MOST_TOKENS = 1000;
const NAMES = /pi|phi|sqrt|cbrt|fibonacci|fib(?![a-z])/;
const NUMBERS = {
  10: /0x[\da-f_]+n?|0b[01]+|0o[0-7]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:e[-+]?\d+|n)?/,
  16: /(?:0x)?[\da-f][\da-f_]*n?/,
};
const SPELLINGS: Readonly<Record<string, string>> = {
  '**': '^',
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  '{': '(',
  '}': ')',
  '√': 'sqrt',
  '∛': 'cbrt',
  π: 'pi',
  φ: 'phi',
  fibonacci: 'fib',
};

function tokensOf(text: string, radix: 10 | 16): string[] {
  const plain = text.toLowerCase().replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize('NFKC')} `);
  const pattern = new RegExp(`${NAMES.source}|${NUMBERS[radix].source}|[a-z]+|\\*\\*|<<|\\S`, 'gu');
  const tokens: string[] = [];
  for (const [token] of plain.matchAll(pattern)) {
    if (tokens.push(Object.hasOwn(SPELLINGS, token) ? (SPELLINGS[token] as string) : token) > MOST_TOKENS) {
      throw new SyntaxError(`an expression may have at most ${MOST_TOKENS} numbers and signs`);
    }
  }
  return tokens;
}

/** Throws a SyntaxError that says where reading stopped. */
export function parseExpression(text: string, radix: 10 | 16 = 10): Expression {
  const tokens = tokensOf(text, radix);
  const number = new RegExp(`^(?:${NUMBERS[radix].source})$`);
  let position = 0;

  function take<T extends string>(...choices: readonly T[]): T | undefined {
    const found = choices.find((choice) => choice === tokens[position]);
    if (found) position++;
    return found;
  }

  function expected(what: string): SyntaxError {
    const [found, before] = [tokens[position], tokens[position - 1]];
    const place = before === undefined ? '' : ` after ${quoted(before)}`;
    return new SyntaxError(`expected ${what}${place}, but found ${found === undefined ? 'the end' : quoted(found)}`);
  }

  function chain(operand: () => Expression, operator: () => Operator | undefined): Expression {
    let left = operand();
    for (let kind = operator(); kind; kind = operator()) left = { kind, left, right: operand() };
    return left;
  }

  /** As in `2pi` and `3(4+5)`. A number cannot follow without a sign: `12 18` is two operands. */
  const implied = (): '*' | undefined =>
    /^(?:\(|pi|phi|sqrt|cbrt|fib)$/.test(tokens[position] ?? '') ? '*' : undefined;
  const product = (): Expression => chain(signed, () => take('*', '/', '%') ?? implied());
  const sum = (): Expression => chain(product, () => take('+', '-'));
  const shift = (): Expression => chain(sum, () => take('<<'));

  function signed(): Expression {
    const sign = take('+', '-');
    if (sign) return sign === '-' ? { kind: 'negate', of: signed() } : signed();
    const base = atom();
    const left: Expression = take('!') ? { kind: '!', of: base } : base;
    return take('^') ? { kind: '^', left, right: signed() } : left;
  }

  function atom(): Expression {
    if (number.test(tokens[position] ?? '')) return { kind: 'number', text: tokens[position++] as string };
    const constant = take(...CONSTANTS);
    if (constant) return { kind: constant };
    const name = take(...FUNCTIONS);
    if (name) return { kind: name, of: atom() };
    if (!take('(')) throw expected(`a number, "(" or one of ${[...CONSTANTS, ...FUNCTIONS].join(', ')}`);
    const inner = shift();
    if (!take(')')) throw expected('")"');
    return inner;
  }

  const whole = shift();
  if (position < tokens.length) throw expected('an operator');
  return whole;
}
