import type { Fraction } from '../../algorithms/applications/fraction.ts';
import { InputError } from '../../corpora/files/errors.ts';
import { parseInteger } from '../../corpora/files/integer-text.ts';
import { quoted, UsageError } from '../usage-error.ts';
import type { CalcOptions } from './calculations.ts';

export type Real =
  | { readonly kind: 'pi' }
  | { readonly kind: 'fraction'; readonly value: Fraction }
  /** Known only to its last place: somewhere from `lower` to `upper`. */
  | { readonly kind: 'decimal'; readonly value: Fraction; readonly lower: Fraction; readonly upper: Fraction };

const DECIMAL = /^([-−+]?)(\d*)\.(\d+)(\.\.\.|…)?$/;

export function readInteger(text: string, { radix }: CalcOptions): bigint {
  try {
    return parseInteger(text, radix);
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
}

export function readPositive(what: string, text: string, options: CalcOptions): bigint {
  const value = readInteger(text, options);
  if (value < 1n) throw new UsageError(`${what} must be at least 1, not ${quoted(text)}`);
  return value;
}

/** Rounded digits are good to half a unit either way. With dots after them they may have been cut off instead. */
function readDecimal([, sign, whole = '', decimals = '', dots]: RegExpExecArray): Real {
  const [twice, scale] = [2n * BigInt(whole + decimals), 2n * 10n ** BigInt(decimals.length)];
  const [inner, outer] = [twice - 1n, twice + (dots ? 2n : 1n)];
  return sign === '' || sign === '+'
    ? { kind: 'decimal', value: [twice, scale], lower: [inner, scale], upper: [outer, scale] }
    : { kind: 'decimal', value: [-twice, scale], lower: [-outer, scale], upper: [-inner, scale] };
}

/** From one argument, or from a numerator and a denominator. */
export function readReal(args: readonly string[], options: CalcOptions): Real {
  const [first = '', second] = args.map((text) => text.trim());
  if (second === undefined) {
    if (/^(pi|π)$/i.test(first)) return { kind: 'pi' };
    const decimal = DECIMAL.exec(first);
    if (decimal) return readDecimal(decimal);
  }
  const [p = '', q = '1', ...rest] = second === undefined ? first.split('/') : [first, second];
  const isWord = options.radix !== 16 && /^[a-z]+$/i.test(p);
  // "3,141" would otherwise be read as an integer in groups of three.
  const hasDecimalComma = second === undefined && /^[^,/]*,[^,/]*$/.test(first);
  if (rest.length > 0 || isWord || hasDecimalComma) {
    const forms = 'pi, a decimal such as 365.2421898, an integer, or a fraction as P/Q or P Q';
    throw new UsageError(`${quoted(args.join(' '))} is not a real number that calc reads. Choices: ${forms}`);
  }
  return { kind: 'fraction', value: [readInteger(p, options), readPositive('the denominator', q, options)] };
}
