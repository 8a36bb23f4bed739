/** Integers as people and spreadsheets write them. Whatever could mean two different values is refused. */

import { NumberError, quote } from './errors.ts';
import { MAX_OPERAND_BITS } from './limits.ts';

export type Radix = 10 | 16;

/** An integer with its decoration removed. */
export interface Numeral {
  readonly negative: boolean;
  readonly digits: string;
  /** Present where the spelling fixes it, as `0x1f`, `31n` and `1,234` do. */
  readonly radix?: Radix;
}

const BARE_DIGITS = /^[\da-f]+$/i;
const PLAIN_DECIMAL = /^-?\d+$/;
const MINUS_SIGNS = /^[-\u2010-\u2014\u2212\ufe63]/;
const INVISIBLE_MARKS = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const GROUP_MARK = /[,.'’ \u00a0\u2007\u2009\u202f]/;
const SCIENTIFIC = /^\d+(?:[.,]\d*)?e[-+]?\d+$/i;
/** Not three zeros: `12.000` is twelve in one country and twelve thousand in the next. */
const ZERO_FRACTION = /[.,](?:0{1,2}|0{4,20})$/;
/** A double holds every integer below 2⁵³, so no longer number written as a float can be trusted. */
const FIRST_INEXACT_DOUBLE = 2 ** 53;

/** As nearly every number of a long file is. */
export const isPlainDecimal = (text: string): boolean => PLAIN_DECIMAL.test(text);

/** Removes quotes, and the `="…"` and leading apostrophe that keep a spreadsheet from rounding a number. */
function unwrap(text: string): string {
  const visible = text
    .replace(INVISIBLE_MARKS, '')
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .trim();
  const quoted = /^(?:=?"(.*)"|'(.*)'|“(.*)”|‘(.*)’|`(.*)`|['‘’](.*))$/s.exec(visible);
  return (quoted?.slice(1).find((inner) => inner !== undefined) ?? visible).trim();
}

function withoutUnderscores(text: string): string | undefined {
  const digits = text.replaceAll('_', '');
  return BARE_DIGITS.test(digits) && !/^_|__|_$/.test(text) ? digits : undefined;
}

/** Joins groups of three (or India's groups of two before the last), so that `12,34` and `1.5` stay errors. */
function withoutGroupMarks(text: string): string | undefined {
  const mark = GROUP_MARK.exec(text)?.[0];
  if (mark === undefined) return /^\d+$/.test(text) ? text : undefined;
  const [first = '', ...groups] = text.split(mark);
  if (!/^[1-9]\d{0,2}$/.test(first) || !/^\d{3}$/.test(groups.at(-1) ?? '')) return undefined;
  if (mark === '.' && groups.length === 1) return undefined;
  const middle = groups.slice(0, -1);
  const indian = mark === ',' && first.length < 3 && middle.every((group) => /^\d{2}$/.test(group));
  return indian || middle.every((group) => /^\d{3}$/.test(group)) ? first + groups.join('') : undefined;
}

function refusal(text: string, body: string): NumberError {
  if (text.trim() === '') return new NumberError(text, 'a number is missing');
  const shown = quote(text.trim());
  if (SCIENTIFIC.test(body)) {
    return new NumberError(
      text,
      `${shown} is in scientific notation, so its digits may have been rounded away; ` +
        'write every digit (in a spreadsheet, format the column as text before entering them)',
    );
  }
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(body)) {
    return new NumberError(
      text,
      `${shown} is ambiguous: the dot may group digits or begin a fraction; write digits only`,
    );
  }
  const stray = body.length > 20 ? /[^\da-fx]/i.exec(body) : null;
  return new NumberError(
    text,
    `${shown} is not an integer${stray ? `: ${quote(stray[0])} at digit ${stray.index + 1}` : ''}`,
  );
}

/** NumPy writes 12 as `1.200000000000000000e+01`. Nothing is lost where the digits reach the units place. */
function withoutExponent(body: string): string | undefined {
  const [, lead, decimals = '', exponent] = /^(\d)(?:[.,](\d{1,30}))?e\+?(\d{1,3})$/i.exec(body) ?? [];
  const places = Number(exponent);
  if (lead === undefined || decimals.length < places || /[^0]/.test(decimals.slice(places))) return undefined;
  const digits = lead + decimals.slice(0, places);
  // A spreadsheet keeps only 15 digits.
  return digits.length <= 15 ? digits : undefined;
}

function formattedDecimal(text: string, body: string): string {
  const fraction = ZERO_FRACTION.exec(body)?.[0] ?? '';
  const whole = body.slice(0, body.length - fraction.length);
  // In `1,000,00` the last group has lost a digit: one mark cannot both group digits and begin a fraction.
  const digits = fraction !== '' && whole.includes(fraction.charAt(0)) ? undefined : withoutGroupMarks(whole);
  if (digits === undefined) throw refusal(text, body);
  if (fraction !== '' && Number(digits) >= FIRST_INEXACT_DOUBLE) {
    throw new NumberError(
      text,
      `${quote(text.trim())} was saved as a floating-point number, so its digits may have been rounded away; ` +
        'save it as an integer or as text',
    );
  }
  return digits;
}

/** Finds the sign and digits without converting them, so a file can be scanned before its radix is known. */
export function scanNumeral(text: string): Numeral {
  if (BARE_DIGITS.test(text)) return { negative: false, digits: text };
  const plain = /^(-?)(\d+)(n?)$/.exec(text);
  if (plain) {
    const negative = plain[1] === '-';
    const digits = plain[2] ?? '';
    return plain[3] === 'n' ? { negative, digits, radix: 10 } : { negative, digits };
  }
  const signed = unwrap(text);
  const negative = MINUS_SIGNS.test(signed);
  const body = negative || signed.startsWith('+') ? signed.slice(1) : signed;
  const prefixed = /^0x/i.test(body);
  const suffixed = body.endsWith('n');
  const digits = withoutUnderscores(body.slice(prefixed ? 2 : 0, suffixed ? -1 : undefined));
  if (digits === undefined)
    return { negative, digits: withoutExponent(body) ?? formattedDecimal(text, body), radix: 10 };
  if (prefixed) return { negative, digits, radix: 16 };
  if (suffixed && /\D/.test(digits)) throw refusal(text, body);
  return suffixed ? { negative, digits, radix: 10 } : { negative, digits };
}

function tooLarge(digits: string, maxBits: number): NumberError {
  return new NumberError(digits, `${quote(digits)} is beyond the limit of ${maxBits} (2^${Math.log2(maxBits)}) bits`);
}

/** Refuses by length alone, since converting ten million digits takes seconds. Returns an upper bound on the bits. */
export function requireLength(digits: string, radix: Radix, maxBits: number): number {
  if (digits.length * 4 <= maxBits) return digits.length * 4;
  const start = digits.search(/[^0]/);
  const length = start < 0 ? 0 : digits.length - start;
  if ((length - 1) * Math.log2(radix) >= maxBits) throw tooLarge(digits, maxBits);
  return length * Math.log2(radix);
}

function notDecimal(text: string, digits: string): NumberError {
  if (SCIENTIFIC.test(digits))
    return new NumberError(text, `${refusal(text, digits).message}; if it is hex, pass --radix 16`);
  const stray = digits.search(/\D/);
  return new NumberError(
    text,
    `${quote(text.trim())} is not a decimal integer: ${quote(digits.charAt(stray))} at digit ${stray + 1}; ` +
      'if it is hex, write 0x before it or pass --radix 16',
  );
}

/**
 * Reads one integer. `radix` applies only where the spelling does not fix it. Throws an error whose message is the cause.
 *
 * @example parseInteger('−1,234') // -1234n
 * @example parseInteger('ff', 16) // 255n
 */
export function parseInteger(text: string, radix: Radix = 10, maxBits: number = MAX_OPERAND_BITS): bigint {
  // A digit has fewer than 4 bits.
  if (radix === 10 && 4 * text.length <= maxBits && isPlainDecimal(text)) return BigInt(text);
  const { negative, digits, radix: base = radix } = scanNumeral(text);
  if (base === 10 && /\D/.test(digits)) throw notDecimal(text, digits);
  const bits = requireLength(digits, base, maxBits);
  const magnitude = BigInt(base === 16 ? `0x${digits}` : digits);
  if (bits > maxBits && magnitude >> BigInt(maxBits) !== 0n) throw tooLarge(digits, maxBits);
  return negative ? -magnitude : magnitude;
}
