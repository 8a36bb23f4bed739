/** A machine word: a number of bits (`32`) or of decimal digits (`'4d'`). */
export type WordSize = number | `${number}d`;

/** A single-precision integer: a number where the word fits one exactly, a bigint otherwise. */
export type Single = number | bigint;

export interface Word {
  readonly size: WordSize;
  readonly radix: 2 | 10;
  readonly digits: number;
  /** radix^digits, the first integer that does not fit. */
  readonly base: bigint;
  /** Whether base ≤ 2^53, so that every integer up to it is an exact JavaScript number. */
  readonly fitsNumber: boolean;
}

/** Far beyond any register, so that an experiment can ask what word a given saving would take. */
const MOST_DIGITS = { 2: 1024, 10: 308 } as const;

export const WORD_CHOICES = '1 to 1,024 bits, or 1d to 308d for decimal digits';

/** Undefined for anything but a valid size, given as a number or as text. */
export function findWord(size: unknown): Word | undefined {
  const match = typeof size === 'number' || typeof size === 'string' ? /^([1-9]\d*)(d?)$/.exec(String(size)) : null;
  if (!match) return undefined;
  const radix = match[2] ? 10 : 2;
  const digits = Number(match[1]);
  if (digits > MOST_DIGITS[radix]) return undefined;
  const base = BigInt(radix) ** BigInt(digits);
  return { size: radix === 10 ? `${digits}d` : digits, radix, digits, base, fitsNumber: base <= 2n ** 53n };
}

export function requireWord(caller: string, size: WordSize): Word {
  const word = findWord(size);
  if (!word) throw new RangeError(`${caller}: word must be ${WORD_CHOICES}, not ${String(size).slice(0, 40)}`);
  return word;
}

/** "32 bits", "4 digits". */
export function describeWord({ radix, digits }: Word): string {
  return `${digits} ${radix === 10 ? 'digit' : 'bit'}${digits === 1 ? '' : 's'}`;
}
