/** Decides, for a whole file, whether numbers without a prefix are decimal or hex. */

import type { Numeral, Radix } from './integer-text.ts';

/** The chance that a random hex digit is one of 0 to 9. */
const DECIMAL_SHARE = 10 / 16;
/** That random hex of each length holds a letter. Past these lengths a double cannot tell it from 1. */
const LETTER_CHANCES = Array.from({ length: 80 }, (_, length) => 1 - DECIMAL_SHARE ** length);
/** A slip of the finger adds a letter or two to a number, not this many. */
const LETTERS_BEYOND_A_TYPO = 4;
/** Varied hex of this length lacks a letter once in 10⁸ times. */
const PLAINLY_DECIMAL_LENGTH = 40;

/**
 * Hex shows itself in how often letters occur: a typo such as `12a4` leaves a file decimal, and is then an error on
 * its own line.
 */
export class RadixDetector {
  #unprefixed = 0;
  #withLetters = 0;
  /** How many numbers would hold a letter if all were random hex of the same lengths. */
  #withLettersIfHex = 0;
  #firstWithLetters: string | undefined;
  #beyondOneTypo = false;
  #plainlyDecimal = false;

  add({ digits, radix }: Numeral): void {
    if (radix !== undefined) return;
    this.#unprefixed++;
    this.#withLettersIfHex += LETTER_CHANCES[digits.length] ?? 1;
    if (!/\D/.test(digits)) {
      this.#plainlyDecimal ||= digits.length >= PLAINLY_DECIMAL_LENGTH && new Set(digits.slice(0, 200)).size === 10;
      return;
    }
    // `1e9` and `0b101` are valid hex, but more likely an exponent and binary: they are no evidence.
    if (/^(?:\d+e\d+|0b[01]+)$/i.test(digits)) return;
    this.#withLetters++;
    this.#firstWithLetters ??= digits;
    this.#beyondOneTypo ||=
      digits !== this.#firstWithLetters || digits.replace(/\d+/g, '').length >= LETTERS_BEYOND_A_TYPO;
  }

  decide(declaresHex = false): { radix: Radix; reason: string } {
    if (declaresHex) return { radix: 16, reason: 'the header says so (--radix 10 overrides this)' };
    if (this.#beyondOneTypo && !this.#plainlyDecimal && this.#withLetters >= this.#withLettersIfHex / 2) {
      const share = `${this.#withLetters} of ${this.#unprefixed} numbers without a prefix`;
      return { radix: 16, reason: `${share} hold the letters a to f (--radix 10 overrides this)` };
    }
    if (this.#unprefixed === 0) return { radix: 10, reason: 'no number depends on it, as each shows its own radix' };
    return { radix: 10, reason: 'no number without a prefix holds the letters a to f (--radix 16 overrides this)' };
  }
}
