/**
 * sum = product {("+" | "-") product};  product = signed {["*" | "/"] signed};  signed = {"+" | "-"} power;
 * power = atom ["^" whole number];      atom = number | letter | "(" sum ")".
 */
import { gcdMany } from '../../fast/index.ts';
import { lowestTerms } from '../fraction.ts';
import { longestInBits, type Polynomial, requireDegree, withoutLeadingZeros } from './polynomial.ts';

/** Integer coefficients over one denominator. */
interface Scaled {
  readonly top: readonly bigint[];
  readonly bottom: bigint;
}

const CALLER = 'parsePolynomial';
const MOST_COEFFICIENT_BITS = 16_384;
const MOST_NESTING = 100;
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+/g;

function reduced(top: readonly bigint[], bottom: bigint): Scaled {
  if (longestInBits([...top, bottom]) > MOST_COEFFICIENT_BITS) {
    throw new RangeError(`${CALLER}: a coefficient may have at most ${MOST_COEFFICIENT_BITS} bits`);
  }
  const common = gcdMany([bottom, ...top]);
  return { top: withoutLeadingZeros(top).map((coefficient) => coefficient / common), bottom: bottom / common };
}

function plus(a: Scaled, b: Scaled): Scaled {
  const length = Math.max(a.top.length, b.top.length);
  const top = Array.from({ length }, (_, i) => (a.top[i] ?? 0n) * b.bottom + (b.top[i] ?? 0n) * a.bottom);
  return reduced(top, a.bottom * b.bottom);
}

function times(a: Scaled, b: Scaled): Scaled {
  requireDegree(CALLER, a.top.length + b.top.length - 2);
  const top = new Array<bigint>(a.top.length + b.top.length).fill(0n);
  for (const [i, left] of a.top.entries()) {
    for (const [j, right] of b.top.entries()) top[i + j] = (top[i + j] as bigint) + left * right;
  }
  return reduced(top, a.bottom * b.bottom);
}

function raised(base: Scaled, exponent: bigint): Scaled {
  if (base.top.length > 1) requireDegree(CALLER, (base.top.length - 1) * Number(exponent));
  let result: Scaled = { top: [1n], bottom: 1n };
  for (const bit of exponent.toString(2)) {
    result = times(result, result);
    if (bit === '1') result = times(result, base);
  }
  return result;
}

function tokensOf(text: string): string[] {
  const plain = text
    .replace(SUPERSCRIPTS, (digits) => `^${digits.normalize('NFKC')} `)
    .replace(/[−–]/g, '-')
    .replace(/[·⋅×]/g, '*')
    .replaceAll('**', '^');
  return plain.match(/\d+(?:\.\d+)?|\.\d+|\p{L}+|\S/gu) ?? [];
}

class Parser {
  private readonly tokens: readonly string[];
  private variable: string | undefined;
  private position = 0;
  private nesting = 0;

  constructor(text: string, variable: string | undefined) {
    this.tokens = tokensOf(text);
    this.variable = variable;
  }

  whole(): Scaled {
    const value = this.sum();
    if (this.next !== '') throw this.expected('an operator');
    return value;
  }

  private get next(): string {
    return this.tokens[this.position] ?? '';
  }

  private take(token: string): boolean {
    const found = this.next === token;
    if (found) this.position++;
    return found;
  }

  private expected(what: string): SyntaxError {
    const found = this.next === '' ? 'the end' : JSON.stringify(this.next.slice(0, 20));
    const before = this.tokens.slice(0, this.position).join('').slice(-20);
    return new SyntaxError(`${CALLER}: expected ${what}${before && ` after "${before}"`}, but found ${found}`);
  }

  /** The sign of a later term is read by `signed`. */
  private sum(): Scaled {
    let value = this.product();
    while (this.next === '+' || this.next === '-') value = plus(value, this.product());
    return value;
  }

  /** A number cannot follow without "*": "x2" and "1 000" are more likely slips than products. */
  private product(): Scaled {
    let value = this.signed();
    for (;;) {
      if (this.take('/')) value = times(value, this.reciprocal());
      else if (this.take('*') || /^[(\p{L}]/u.test(this.next)) value = times(value, this.signed());
      else return value;
    }
  }

  private reciprocal(): Scaled {
    const { top, bottom } = this.signed();
    if (top.length !== 1) throw new SyntaxError(`${CALLER}: a divisor must be a constant other than 0`);
    return { top: [bottom], bottom: top[0] as bigint };
  }

  private signed(): Scaled {
    let negative = false;
    for (; this.next === '+' || this.next === '-'; this.position++) negative = negative !== (this.next === '-');
    const { top, bottom } = this.power();
    return { top, bottom: negative ? -bottom : bottom };
  }

  private power(): Scaled {
    const base = this.atom();
    if (!this.take('^')) return base;
    const closing = this.take('(') ? ')' : this.take('{') ? '}' : undefined;
    if (!/^\d+$/.test(this.next)) throw this.expected('a whole number as the exponent');
    const exponent = BigInt(this.next);
    this.position++;
    if (closing && !this.take(closing)) throw this.expected(`"${closing}"`);
    return raised(base, exponent);
  }

  private atom(): Scaled {
    const token = this.next;
    if (/^\.?\d/.test(token)) {
      const [whole = '', decimals = ''] = token.split('.');
      this.position++;
      return reduced([BigInt(whole + decimals)], 10n ** BigInt(decimals.length));
    }
    if (/^\p{L}$/u.test(token)) this.variable ??= token;
    if (this.variable && this.take(this.variable)) return { top: [0n, 1n], bottom: 1n };
    if (!this.take('(')) throw this.expected(`a number, ${this.variable ?? 'a letter'} or "("`);
    if (++this.nesting > MOST_NESTING)
      throw new RangeError(`${CALLER}: brackets may nest ${MOST_NESTING} deep at most`);
    const inner = this.sum();
    if (!this.take(')')) throw this.expected('")"');
    this.nesting--;
    return inner;
  }
}

/**
 * Reads a polynomial in one letter as people write it: `x^3-4x^2+x+6`, `(x+1)²(x−1)`, `x**2/3 + 0.5`.
 * Division and multiplication go from left to right, so `1/2x` is half of x. Throws a SyntaxError that says where.
 * @param variable The only letter to accept; by default, the first that occurs.
 */
export function parsePolynomial(text: string, variable?: string): Polynomial {
  if (typeof text !== 'string') throw new TypeError(`${CALLER}: text must be a string, not ${typeof text}`);
  const { top, bottom } = new Parser(text, variable).whole();
  return top.map((coefficient) => lowestTerms(coefficient, bottom));
}
