import type { Arithmetic, DigitWindow } from './arithmetic.ts';
import type { Single, Word } from './word.ts';

/** After this many words of leading zeros, measuring the operand afresh is cheaper than sliding on. */
const MOST_EMPTY_SLIDES = 4;

function bitsOfNumber(value: number): number {
  return value >= 2 ** 32 ? 64 - Math.clz32(value / 2 ** 32) : 32 - Math.clz32(value);
}

function lengthOf(value: Single, radix: 2 | 10): number {
  if (radix === 10) return value > 0 ? String(value).length : 0;
  if (typeof value === 'number') return bitsOfNumber(value);
  let length = 0;
  let top = value;
  for (; top >= 1n << 52n; top >>= 52n) length += 52;
  return length + bitsOfNumber(Number(top));
}

function powerOfTen<T>(arithmetic: Arithmetic<T>, exponent: number): T {
  return exponent <= 15 ? arithmetic.fromNumber(10 ** exponent) : arithmetic.from(10n ** BigInt(exponent));
}

/**
 * Finding the length of a big integer can cost as much as a step of Euclid's algorithm. The operands only shrink,
 * so this window measures once and then slides down by the leading zeros that it sees.
 */
class SlidingWindow<T> implements DigitWindow<T> {
  private readonly arithmetic: Arithmetic<T>;
  private readonly word: Word;
  /** How many low digits are cut off; −1 before the first measurement. */
  private cut = -1;
  /** 10^cut. Binary windows shift instead. */
  private divisor: T;

  constructor(arithmetic: Arithmetic<T>, word: Word) {
    this.arithmetic = arithmetic;
    this.word = word;
    this.divisor = arithmetic.one;
  }

  align(largest: T): boolean {
    const { radix, digits } = this.word;
    if (this.cut < 0) this.measure(largest);
    for (let emptySlides = 1; this.cut > 0; emptySlides++) {
      const length = lengthOf(this.read(largest), radix);
      if (length < digits) this.slide(Math.min(digits - length, this.cut));
      if (length > 0) break;
      if (emptySlides === MOST_EMPTY_SLIDES) this.measure(largest);
    }
    return this.cut > 0;
  }

  read(value: T): Single {
    const { arithmetic, word } = this;
    const top = word.radix === 2 ? arithmetic.shiftRight(value, this.cut) : arithmetic.quotient(value, this.divisor);
    return word.fitsNumber ? arithmetic.toNumber(top) : arithmetic.toBigInt(top);
  }

  /** Leaves the window at or just above the leading digit: 0.30103 exceeds log₁₀ 2. */
  private measure(largest: T): void {
    const { radix, digits } = this.word;
    const bits = this.arithmetic.bitLength(largest);
    this.cut = Math.max(0, (radix === 2 ? bits : Math.ceil(bits * 0.30103)) - digits);
    if (radix === 10) this.divisor = powerOfTen(this.arithmetic, this.cut);
  }

  private slide(digits: number): void {
    const { arithmetic } = this;
    this.cut -= digits;
    if (this.word.radix === 10) this.divisor = arithmetic.quotient(this.divisor, powerOfTen(arithmetic, digits));
  }
}

/**
 * Leading digits by shifting or dividing, for any back end.
 * @example const mine: Arithmetic<Big> = { ...methods, leadingDigits: (word) => slidingWindow(mine, word) };
 */
export function slidingWindow<T>(arithmetic: Arithmetic<T>, word: Word): DigitWindow<T> {
  return new SlidingWindow(arithmetic, word);
}
