/** Reads the values of options. Ranges and choices are checked where the library takes them. */
import { existsSync } from 'node:fs';
import { quoted, UsageError } from '../usage-error.ts';

function refuse(option: string, expected: string, text: string): never {
  throw new UsageError(`${option} expects ${expected}, not ${quoted(text)}`);
}

/** Separated by commas, and added to what the same option gave before. */
export function listOf<T>(option: string, parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => {
    const items = text.includes(',') && existsSync(text) ? [text] : text.split(',').map((item) => item.trim());
    if (items.includes('')) refuse(option, 'a list separated by commas, with no empty item', text);
    return [...earlier, ...items.map(parse)];
  };
}

export function whole(option: string, example: string): (text: string) => number {
  return (text) => {
    const [, digits, exponent] = /^(\d[\d_]*)$|^2\^(\d{1,2})$/.exec(text) ?? [];
    if (digits === undefined && exponent === undefined) refuse(option, `a whole number such as ${example}`, text);
    return digits === undefined ? 2 ** Number(exponent) : Number(digits.replaceAll('_', ''));
  };
}

/** "1,024" would otherwise be the two sizes 1 and 24. */
export function sizes(text: string, earlier?: number[]): number[] {
  if (/(^|,)\s*0\d/.test(text)) refuse('--bits', 'sizes without digit groups, such as 256,1024', text);
  return listOf('--bits', whole('--bits', '1024 or 2^20'))(text, earlier);
}

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };

/** A bare number is seconds; one so large that it must mean milliseconds is refused, not guessed. */
export function milliseconds(option: string): (text: string) => number {
  return (text) => {
    const [, amount, unit] = /^(\d+\.?\d*|\.\d+) ?(ms|s|min|m|h)?$/.exec(text) ?? [];
    const isDoubtful = unit === undefined && Number(amount) >= 100;
    if (!(Number(amount) > 0) || isDoubtful) refuse(option, 'a time with its unit, such as 500ms, 5s or 2min', text);
    return Math.ceil(Number(amount) * (UNIT_MS[unit ?? 's'] ?? 1));
  };
}

/** The sign is required, since 0.1 could mean 10% or a tenth of one. */
export function fraction(option: string): (text: string) => number {
  return (text) => {
    if (!/^((\d+\.?\d*|\.\d+) ?%|0)$/.test(text)) refuse(option, 'a percentage such as 10%', text);
    return Number.parseFloat(text) / 100;
  };
}

export function shard(text: string): { index: number; count: number } {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? refuse('--shard', 'I/N, such as 2/4', text);
  return { index: Number(index), count: Number(count) };
}

export function radix(text: string): 10 | 16 {
  if (/^(10|dec|decimal)$/i.test(text)) return 10;
  return /^(16|hex)$/i.test(text) ? 16 : refuse('--radix', '10 or 16', text);
}

export function uses(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  // A comma between the arguments of a call ends nothing.
  const pairs = text.split(/,(?![^=]*\))/).map((item) => {
    const [, operation = '', path = ''] =
      /^\s*(\w+)\s*=\s*([^\s=]+|[^=]*\(.*?)\s*$/.exec(item) ??
      refuse('--use', 'OPERATION=EXPORT, such as xgcd=eGcd', text);
    return [operation, path];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}
