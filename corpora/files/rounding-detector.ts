/** Finds long numbers that a spreadsheet has cut to 15 digits and filled up with zeros. */

import { InputError, quote } from './errors.ts';
import type { Numeral } from './integer-text.ts';
import type { Note } from './rows.ts';

const SPREADSHEET_DIGITS = 15;
/** The last kept digits may be zeros by chance; a number with still fewer is round on purpose, as 10³⁰ is. */
const FEWEST_SIGNIFICANT_DIGITS = 13;
/** Fewer zeros occur in honest numbers: 20! has 15 significant digits and 4 zeros. */
const ZEROS_BEYOND_CHANCE = 10;

export class RoundingDetector {
  /** One long number with all its digits shows that the file has not been through a spreadsheet. */
  #intact = false;
  #zeros = 0;
  #first: { digits: string; line: number } | undefined;

  add({ digits, radix }: Numeral, line: number): void {
    if (this.#intact || digits.length <= SPREADSHEET_DIGITS || radix === 16 || digits.startsWith('0')) return;
    if (/[^0]/.test(digits.slice(SPREADSHEET_DIGITS))) this.#intact = true;
    else if (/[^0]/.test(digits.slice(FEWEST_SIGNIFICANT_DIGITS - 1)) && digits !== this.#first?.digits) {
      this.#zeros += digits.length - SPREADSHEET_DIGITS;
      this.#first ??= { digits, line };
    }
  }

  /** Throws where the evidence is strong and the user has not vouched for the digits; otherwise at most warns. */
  conclude(vouched: boolean, note: Note): void {
    if (this.#intact || this.#first === undefined) return;
    const { digits, line } = this.#first;
    const cause = `${quote(digits)} has only zeros after its 15th digit, as when a spreadsheet has rounded digits away`;
    if (vouched || this.#zeros < ZEROS_BEYOND_CHANCE) note(`line ${line}: ${cause}; it is read as written`);
    else throw new InputError(`${cause}; enter it again as text, or pass --radix 10 if it is exact`, line);
  }
}
