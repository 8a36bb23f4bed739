/** The value of an expression: exact wherever every step is rational, and otherwise between bounds. */
import type { Fraction } from '../../../algorithms/applications/fraction.ts';
import { abs } from '../../../corpora/core/bits.ts';
import { parseInteger, type Radix } from '../../../corpora/files/integer-text.ts';
import { type Bounds, type BoundsArithmetic, negated } from './bounds.ts';
import * as exact from './exact.ts';
import { type Expression, parseExpression } from './expression.ts';

export type Value = Fraction | Bounds;

const GOLDEN_RATIO = parseExpression('(1+sqrt(5))/2');
const HIGHEST_ROOT = 1000n;

export const isExact = (value: Value): value is Fraction => Array.isArray(value);

function integerOf(value: Value, what: string, least?: bigint): bigint {
  if (isExact(value) && value[1] === 1n && value[0] >= (least ?? value[0])) return value[0];
  throw new RangeError(`${what} must be an integer${least === undefined ? '' : ` of at least ${least}`}`);
}

function literal(text: string, radix: Radix, mostBits?: number): Fraction {
  if (radix === 10 && /^0[bo]/.test(text)) return [BigInt(text), 1n];
  const decimal = radix === 10 && /[.e]/.test(text) && /^([\d_]*)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(text);
  if (!decimal) return [parseInteger(text, radix), 1n];
  const [, whole = '', decimals = '', exponent = '0'] = decimal;
  const shift = BigInt(exponent) - BigInt(decimals.length);
  const factor = exact.power(10n, abs(shift), mostBits);
  return exact.times([parseInteger(whole + decimals), 1n], shift < 0n ? [1n, factor] : [factor, 1n], mostBits);
}

/** Throws a RangeError whose message is the cause, or `Undecided`. Without `reals`, every step must be exact. */
export function evaluate(whole: Expression, radix: Radix, reals?: BoundsArithmetic, mostBits?: number): Value {
  function inexact(): BoundsArithmetic {
    if (!reals) throw new RangeError('a part of it is irrational');
    return reals;
  }

  const bounds = (x: Value): Bounds => (isExact(x) ? inexact().of(x) : x);
  const negate = (x: Value): Value => (isExact(x) ? [-x[0], x[1]] : negated(x));
  const invert = (x: Value): Value => (isExact(x) ? exact.reciprocal(x) : inexact().reciprocal(x));
  const times = (x: Value, y: Value): Value =>
    isExact(x) && isExact(y) ? exact.times(x, y, mostBits) : inexact().times(bounds(x), bounds(y));

  function plus(x: Value, y: Value): Value {
    if (isExact(x) && isExact(y)) return exact.plus(x, y, mostBits);
    const [a, b] = [bounds(x), bounds(y)];
    return { lower: a.lower + b.lower, upper: a.upper + b.upper };
  }

  function root(x: Value, n: bigint): Value {
    if (n > HIGHEST_ROOT) throw new RangeError(`an exponent's denominator may be at most ${HIGHEST_ROOT}`);
    if (isExact(x) && x[0] < 0n) {
      if (n % 2n === 0n) throw new RangeError('it takes an even root of a negative number');
      return negate(root(negate(x), n));
    }
    if (isExact(x)) {
      const [p, q] = [exact.floorRoot(x[0], n), exact.floorRoot(x[1], n)];
      if (p ** n === x[0] && q ** n === x[1]) return [p, q];
    }
    return inexact().root(bounds(x), n);
  }

  function power(x: Value, exponent: Value): Value {
    if (!isExact(exponent)) throw new RangeError('an exponent must be an integer or a fraction');
    const [p, q] = exponent;
    if (p < 0n) return power(invert(x), [-p, q]);
    const base = q === 1n ? x : root(x, q);
    return isExact(base)
      ? [exact.power(base[0], p, mostBits), exact.power(base[1], p, mostBits)]
      : inexact().power(base, p);
  }

  function remainder(x: Value, y: Value): Value {
    const [a, m] = [integerOf(x, 'the number before %'), integerOf(y, 'the number after %', 1n)];
    return [((a % m) + m) % m, 1n];
  }

  function value(node: Expression): Value {
    switch (node.kind) {
      case 'number':
        return literal(node.text, radix, mostBits);
      case 'pi':
        return inexact().pi();
      case 'e':
        return inexact().e();
      case 'phi':
        return value(GOLDEN_RATIO);
      case 'negate':
        return negate(value(node.of));
      case 'sqrt':
      case 'cbrt':
        return root(value(node.of), node.kind === 'sqrt' ? 2n : 3n);
      case 'fib':
        return [exact.fibonacci(integerOf(value(node.of), 'the index of fib', 0n), mostBits), 1n];
      case '!':
        return [exact.factorial(integerOf(value(node.of), 'the number before !', 0n), mostBits), 1n];
      case '+':
        return plus(value(node.left), value(node.right));
      case '-':
        return plus(value(node.left), negate(value(node.right)));
      case '*':
        return times(value(node.left), value(node.right));
      case '/':
        return times(value(node.left), invert(value(node.right)));
      case '%':
        return remainder(value(node.left), value(node.right));
      case '^':
        return power(value(node.left), value(node.right));
      case '<<':
        return times(value(node.left), [exact.power(2n, integerOf(value(node.right), 'a shift', 0n), mostBits), 1n]);
    }
  }

  return value(whole);
}
