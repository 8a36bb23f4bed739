/** Reads one operand: an integer as a case file would spell it, or else an expression. */
import type { Fraction } from '../../algorithms/applications/fraction.ts';
import { abs, sizeOf } from '../../corpora/core/bits.ts';
import { InputError } from '../../corpora/files/errors.ts';
import { parseInteger } from '../../corpora/files/integer-text.ts';
import { BoundsArithmetic, Undecided } from '../spec/expressions/bounds.ts';
import { evaluate, isExact, type Value } from '../spec/expressions/evaluate.ts';
import { power, requireRoom } from '../spec/expressions/exact.ts';
import { parseExpression } from '../spec/expressions/expression.ts';
import { quoted, UsageError } from '../usage-error.ts';
import type { CalcOptions } from './calculations.ts';
import { isExpression, isNumeral } from './words.ts';

export type Interval = [lower: Fraction, upper: Fraction];

export type Real =
  /** Can be had to any number of places. Undefined where so few do not settle a sign. */
  | { readonly kind: 'computed'; readonly text: string; between(places: number): Interval | undefined }
  | { readonly kind: 'fraction'; readonly value: Fraction }
  /** Known only to its last place: somewhere from `lower` to `upper`. */
  | { readonly kind: 'decimal'; readonly value: Fraction; readonly lower: Fraction; readonly upper: Fraction };

const DECIMAL = /^([-−+]?)(\d*)\.(\d+)(\.\.\.|…)?(?:e([-+]?\d+))?$/i;
/** No sign of arithmetic: a fault in it is a typo in a number. */
const PLAIN = /^[-−+]?[\w.,'" ]*$/;
/** Enough to learn whether a value is exact. */
const FIRST_PLACES = 20;

/** Puts the operand before the cause of a fault in it. */
function reading<T>(text: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw new UsageError(error.message);
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    throw new UsageError(`${quoted(text)}: ${error.message}`);
  }
}

function valueIn(text: string, radix: 10 | 16, arithmetic = new BoundsArithmetic(FIRST_PLACES)): Value | undefined {
  return reading(text, () => {
    try {
      const value = evaluate(parseExpression(text, radix), radix, arithmetic);
      if (isExact(value)) requireRoom(sizeOf(value), 0);
      return value;
    } catch (error) {
      if (error instanceof Undecided) return undefined;
      throw error;
    }
  });
}

export function readInteger(text: string, { radix = 10 }: CalcOptions): bigint {
  // A lone "1.000" may mean a thousand, and is refused as it is in a file.
  const isPlain = /^[-−+]?[\d.]*$/.test(text) || (PLAIN.test(text) && !isExpression(text, radix));
  if (isPlain || isNumeral(text, radix)) return reading(text, () => parseInteger(text, radix));
  const value = valueIn(text, radix);
  if (value && isExact(value) && value[1] === 1n) return value[0];
  throw new UsageError(`${quoted(text)} is not ${value && isExact(value) ? '' : 'known to be '}an integer`);
}

export function readPositive(what: string, text: string, options: CalcOptions): bigint {
  const value = readInteger(text, options);
  if (value < 1n) throw new UsageError(`${what} must be at least 1, not ${quoted(text)}`);
  return value;
}

/** Rounded digits are good to half a unit either way. With dots after them they may have been cut off instead. */
function readDecimal([, sign, whole = '', decimals = '', dots, exponent = '0']: RegExpExecArray): Real {
  const shift = BigInt(exponent) - BigInt(decimals.length);
  const factor = power(10n, abs(shift));
  const twice = 2n * BigInt(whole + decimals);
  const at = (halves: bigint): Fraction => (shift < 0n ? [halves, 2n * factor] : [halves * factor, 2n]);
  const [inner, outer] = [twice - 1n, twice + (dots ? 2n : 1n)];
  return sign === '' || sign === '+'
    ? { kind: 'decimal', value: at(twice), lower: at(inner), upper: at(outer) }
    : { kind: 'decimal', value: at(-twice), lower: at(-outer), upper: at(-inner) };
}

function readComputed(text: string, radix: 10 | 16): Real {
  const first = valueIn(text, radix);
  if (first && isExact(first)) return { kind: 'fraction', value: first };
  function between(places: number): Interval | undefined {
    const arithmetic = new BoundsArithmetic(places);
    const value = valueIn(text, radix, arithmetic);
    if (value === undefined || isExact(value)) return value && [value, value];
    return [
      [value.lower, arithmetic.scale],
      [value.upper, arithmetic.scale],
    ];
  }
  return { kind: 'computed', text, between };
}

/** From one argument, or from a numerator and a denominator. */
export function readReal(args: readonly string[], options: CalcOptions): Real {
  const { radix = 10 } = options;
  const [text = '', second] = args.map((word) => word.trim());
  const decimal = second === undefined && DECIMAL.exec(text);
  if (decimal) return reading(text, () => readDecimal(decimal));
  const [p = '', q = '1', ...rest] = second === undefined ? text.split('/') : [text, second];
  // "3,141" would otherwise be read as an integer in groups of three.
  const hasDecimalComma = second === undefined && /^[^,/]*,[^,/]*$/.test(text);
  const isFraction = second !== undefined || (rest.length === 0 && isNumeral(p, radix) && isNumeral(q, radix));
  if (isFraction && !hasDecimalComma) {
    return { kind: 'fraction', value: [readInteger(p, options), readPositive('the denominator', q, options)] };
  }
  if (PLAIN.test(text) && (hasDecimalComma || !isExpression(text, radix))) {
    const forms = 'pi, a decimal such as 365.2421898, a fraction as P/Q or P Q, or an expression such as sqrt(2)';
    throw new UsageError(`${quoted(text)} is not a real number that calc reads. Choices: ${forms}`);
  }
  return readComputed(text, radix);
}
