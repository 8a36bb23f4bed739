/** Numbers and users' text, as every renderer writes them. */
import { LIST_OPERATION } from './operations.ts';

/** Spells out control and direction characters, which would act on a terminal or reorder a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function grouped(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

function threeFigures(value: number): string {
  return value >= 99.95 ? grouped(value) : value.toPrecision(3);
}

export function duration(nanoseconds: number): string {
  if (nanoseconds >= 999.5e6) return `${threeFigures(nanoseconds / 1e9)} s`;
  if (nanoseconds >= 999.5e3) return `${threeFigures(nanoseconds / 1e6)} ms`;
  return nanoseconds >= 999.5 ? `${threeFigures(nanoseconds / 1e3)} µs` : `${threeFigures(nanoseconds)} ns`;
}

export function ratio(value: number): string {
  return `${threeFigures(value)}×`;
}

export function percent(fraction: number, decimals = 0): string {
  return `${(100 * fraction).toFixed(decimals).replace(/^-(?=[0.]*$)/, '')}%`;
}

/** Cuts the middle out of each integer above `most` digits, and gives its length. */
export function shortenIntegers(text: string, most = 80): string {
  const kept = Math.min(12, most >> 2);
  return text.replace(/\d+/g, (digits) =>
    digits.length <= most
      ? digits
      : `${digits.slice(0, kept)}…${digits.slice(-kept)} (${grouped(digits.length)} digits)`,
  );
}

export function clipped(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1)}…`;
}

/** A call as it is written in a finding: `gcd(4, 6)`, `gcdMany([4, 6, 8])`. */
export function callText(operation: string, input: readonly string[]): string {
  return operation === LIST_OPERATION ? `${operation}([${input.join(', ')}])` : `${operation}(${input.join(', ')})`;
}

/** One word for a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** What a process wrote, set off from our own lines. */
export function stderrLines(stderr: string, indent: string): string[] {
  return stderr.split('\n').map((line) => `${indent}| ${printable(clipped(line.replaceAll('\t', '    '), 300))}`);
}
