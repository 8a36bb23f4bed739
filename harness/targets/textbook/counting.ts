import type { Arithmetic } from '../../../algorithms/arithmetic/arithmetic.ts';
import type { Word } from '../../../algorithms/arithmetic/word.ts';
import { LIMB_WORK } from '../limb-work.ts';
import { limbLengths } from './limb-lengths.ts';

/** Long operations only: those with an operand beyond the word. Comparisons and changes of sign are free. */
export interface LongCounts {
  /** Subtractions too. */
  additions: number;
  multiplications: number;
  /** A quotient with its remainder is one. */
  divisions: number;
  shifts: number;
  /** Reads of a leading word. Whatever the back end does to get one is not counted again above. */
  leadingDigits: number;
  /** All of the above, each at its schoolbook cost. A read is priced as the shift that it takes on bigint. */
  limbWork: number;
}

export interface CountingArithmetic<T> extends Arithmetic<T> {
  readonly counted: Readonly<LongCounts>;
  isLong(value: T): boolean;
}

/** `inner`, with a tally of the long operations that pass through it. */
export function countingArithmetic<T>(inner: Arithmetic<T>, word: Word): CountingArithmetic<T> {
  const counted: LongCounts = {
    additions: 0,
    multiplications: 0,
    divisions: 0,
    shifts: 0,
    leadingDigits: 0,
    limbWork: 0,
  };
  const above = inner.from(word.base);
  const below = inner.from(-word.base);
  const isLong = (value: T): boolean => inner.compare(value, above) >= 0 || inner.compare(value, below) <= 0;
  const limbs = limbLengths(inner);

  function tally<R>(kind: keyof typeof LIMB_WORK, result: R, a: T, b: T = inner.zero): R {
    if (isLong(a) || isLong(b)) {
      counted[kind]++;
      counted.limbWork += LIMB_WORK[kind](limbs(a), limbs(b));
    }
    return result;
  }

  return {
    ...inner,
    counted,
    isLong,
    add: (a, b) => tally('additions', inner.add(a, b), a, b),
    subtract: (a, b) => tally('additions', inner.subtract(a, b), a, b),
    multiply: (a, b) => tally('multiplications', inner.multiply(a, b), a, b),
    divide: (a, b) => tally('divisions', inner.divide(a, b), a, b),
    quotient: (a, b) => tally('divisions', inner.quotient(a, b), a, b),
    remainder: (a, b) => tally('divisions', inner.remainder(a, b), a, b),
    shiftLeft: (a, bits) => tally('shifts', inner.shiftLeft(a, bits), a),
    shiftRight: (a, bits) => tally('shifts', inner.shiftRight(a, bits), a),
    leadingDigits(leading) {
      const window = inner.leadingDigits(leading);
      let cutsDigits = false;
      return {
        align(largest) {
          cutsDigits = window.align(largest);
          return cutsDigits;
        },
        read(value) {
          if (cutsDigits) {
            counted.leadingDigits++;
            counted.limbWork += LIMB_WORK.shifts(limbs(value));
          }
          return window.read(value);
        },
      };
    },
  };
}
