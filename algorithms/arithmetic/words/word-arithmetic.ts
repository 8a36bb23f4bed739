import type { Arithmetic } from '../arithmetic.ts';
import { slidingWindow } from '../sliding-window.ts';
import { requireWord, type Single, type WordSize } from '../word.ts';
import { bitLengthOfLimbs, joinLimbs, limbWindow, splitIntoLimbs, trailingZerosOfLimbs } from './limb-layout.ts';
import { limbUnit } from './limb-unit.ts';
import { divideMagnitudes } from './long-division.ts';
import {
  addMagnitudes,
  compareMagnitudes,
  type Machine,
  type Magnitude,
  multiplyMagnitudes,
  subtractMagnitudes,
} from './magnitudes.ts';

/** An integer as a sign and limbs, the lowest first. */
export interface Limbs {
  readonly negative: boolean;
  readonly limbs: readonly Single[];
}

export interface WordArithmetic extends Arithmetic<Limbs> {
  /** The single-word multiplications and divisions that this machine has executed so far. */
  readonly executed: { readonly multiplications: number; readonly divisions: number };
}

function signed(limbs: Magnitude, negative = false): Limbs {
  return { negative: negative && limbs.length > 0, limbs };
}

/**
 * The machine that Lehmer and Knuth assume: limbs of one word, schoolbook arithmetic, and leading digits for free.
 * @example
 * const machine = wordArithmetic('4d');
 * lehmer4d.on(machine).gcd(machine.from(27182818n), machine.from(10000000n));
 * machine.executed.multiplications;
 */
export function wordArithmetic(size: WordSize): WordArithmetic {
  const word = requireWord('wordArithmetic', size);
  const unit = limbUnit(word);
  const base = Number(word.base);
  const machine: Machine = { unit, executed: { multiplications: 0, divisions: 0 } };

  const from = (value: bigint): Limbs => signed(splitIntoLimbs(value < 0n ? -value : value, word, unit), value < 0n);
  const toBigInt = (a: Limbs): bigint => (a.negative ? -joinLimbs(a.limbs, word) : joinLimbs(a.limbs, word));
  const negate = (a: Limbs): Limbs => signed(a.limbs, !a.negative);

  function add(a: Limbs, b: Limbs): Limbs {
    if (a.negative === b.negative) return signed(addMagnitudes(machine, a.limbs, b.limbs), a.negative);
    const [larger, smaller] = compareMagnitudes(a.limbs, b.limbs) < 0 ? [b, a] : [a, b];
    return signed(subtractMagnitudes(machine, larger.limbs, smaller.limbs), larger.negative);
  }

  /** 2^bits as whole limbs to move, and a factor for the rest. Decimal limbs cannot be moved. */
  function powerOfTwo(bits: number): [moved: number, factor: Magnitude] {
    const moved = word.radix === 2 ? Math.floor(bits / word.digits) : 0;
    return [moved, splitIntoLimbs(1n << BigInt(bits - moved * word.digits), word, unit)];
  }

  const arithmetic: WordArithmetic = {
    executed: machine.executed,
    zero: signed([]),
    one: signed([unit.one]),
    from,
    toBigInt,
    fromNumber(value) {
      const size = Math.abs(value);
      return size > 0 && size < base ? signed([unit.from(size)], value < 0) : from(BigInt(value));
    },
    toNumber: (a) => Number(toBigInt(a)),
    sign: (a) => (a.negative ? -1 : Math.sign(a.limbs.length)),
    compare(a, b) {
      if (a.negative !== b.negative) return a.negative ? -1 : 1;
      return a.negative ? compareMagnitudes(b.limbs, a.limbs) : compareMagnitudes(a.limbs, b.limbs);
    },
    negate,
    add,
    subtract: (a, b) => add(a, negate(b)),
    multiply: (a, b) => signed(multiplyMagnitudes(machine, a.limbs, b.limbs), a.negative !== b.negative),
    divide(a, b) {
      const [quotient, remainder] = divideMagnitudes(machine, a.limbs, b.limbs);
      return [signed(quotient), signed(remainder)];
    },
    quotient: (a, b) => signed(divideMagnitudes(machine, a.limbs, b.limbs)[0]),
    remainder: (a, b) => signed(divideMagnitudes(machine, a.limbs, b.limbs)[1]),
    shiftLeft(a, bits) {
      if (a.limbs.length === 0) return a;
      const [moved, factor] = powerOfTwo(bits);
      return signed(new Array<Single>(moved).fill(unit.zero).concat(multiplyMagnitudes(machine, a.limbs, factor)));
    },
    shiftRight(a, bits) {
      const [moved, factor] = powerOfTwo(bits);
      return signed(divideMagnitudes(machine, a.limbs.slice(moved), factor)[0]);
    },
    bitLength: (a) => bitLengthOfLimbs(a.limbs, word),
    trailingZeros: (a) => trailingZerosOfLimbs(a.limbs, word),
    leadingDigits: (wanted) => (wanted.size === word.size ? limbWindow(word, unit) : slidingWindow(arithmetic, wanted)),
  };
  return arithmetic;
}
