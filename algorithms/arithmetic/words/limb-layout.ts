/** How digits lie in limbs: conversions, lengths and leading digits. None of it counts as a word operation. */
import type { DigitWindow } from '../arithmetic.ts';
import { bigintArithmetic } from '../bigint.ts';
import type { Single, Word } from '../word.ts';
import type { LimbUnit } from './limb-unit.ts';
import type { Magnitude } from './magnitudes.ts';

function parse(text: string, { radix }: Word): bigint {
  return BigInt(radix === 2 ? `0b${text}` : text);
}

/** For value ≥ 0. Goes through text, which the engine produces in subquadratic time. */
export function splitIntoLimbs(value: bigint, word: Word, unit: LimbUnit<Single>): Magnitude {
  if (value < word.base) return value === 0n ? [] : [unit.from(value)];
  const text = value.toString(word.radix);
  const limbs: Single[] = [];
  for (let end = text.length; end > 0; end -= word.digits) {
    limbs.push(unit.from(parse(text.slice(Math.max(0, end - word.digits), end), word)));
  }
  return limbs;
}

export function joinLimbs(limbs: Magnitude, word: Word): bigint {
  if (limbs.length <= 1) return BigInt(limbs[0] ?? 0);
  const texts = limbs.map((limb) => limb.toString(word.radix).padStart(word.digits, '0'));
  return parse(texts.reverse().join(''), word);
}

export function bitLengthOfLimbs(limbs: Magnitude, word: Word): number {
  const below = word.radix === 2 ? Math.max(0, limbs.length - 1) : 0;
  return below * word.digits + bigintArithmetic.bitLength(joinLimbs(limbs.slice(below), word));
}

/** In either radix 2^digits divides the base, so the lowest k limbs settle the lowest k·digits bits. */
export function trailingZerosOfLimbs(limbs: Magnitude, word: Word): number {
  for (let k = 1; ; k *= 2) {
    const low = joinLimbs(limbs.slice(0, k), word);
    const zeros = low === 0n ? Number.POSITIVE_INFINITY : bigintArithmetic.trailingZeros(low);
    if (zeros < k * word.digits || k >= limbs.length) return zeros;
  }
}

/** A word of leading digits lies within the top two limbs, however long the operand is. */
export function limbWindow(word: Word, unit: LimbUnit<Single>): DigitWindow<{ readonly limbs: Magnitude }> {
  const powers = Array.from({ length: word.digits }, (_, i) => unit.from(BigInt(word.radix) ** BigInt(i)));
  let top = 0;
  /** The power of the radix just above the top limb; undefined when that limb is the whole window. */
  let divisor: Single | undefined;
  return {
    align({ limbs }) {
      top = limbs.length - 1;
      divisor = top > 0 ? powers.find((power) => power > (limbs[top] as Single)) : undefined;
      return top > 0;
    },
    read({ limbs }) {
      const high = limbs[top] ?? unit.zero;
      const digits = divisor === undefined ? high : unit.divide(high, limbs[top - 1] ?? unit.zero, divisor);
      return word.fitsNumber ? Number(digits) : digits;
    },
  };
}
