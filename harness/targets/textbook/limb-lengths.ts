import { type Arithmetic, absolute } from '../../../algorithms/arithmetic/arithmetic.ts';
import { LIMB_BITS, limbsOf, limbsOfBits } from '../limb-work.ts';

/** Each is as long as an operand, and a gcd needs only the few around its current length. */
const MOST_KEPT_POWERS = 64;

/**
 * Measures a back end's integers in 64-bit limbs. Its own `bitLength` may go through text, so the last length found is
 * tried first, by two comparisons.
 */
export function limbLengths<T>(arithmetic: Arithmetic<T>): (value: T) => number {
  if (typeof arithmetic.zero === 'bigint') return limbsOf as (value: T) => number;
  const powers = new Map<number, T>();
  let last = 1;

  function fits(magnitude: T, limbs: number): boolean {
    let power = powers.get(limbs);
    if (power === undefined) {
      if (powers.size === MOST_KEPT_POWERS) powers.clear();
      power = arithmetic.from(1n << BigInt(limbs * LIMB_BITS));
      powers.set(limbs, power);
    }
    return arithmetic.compare(magnitude, power) < 0;
  }

  return (value) => {
    const magnitude = absolute(arithmetic, value);
    if (fits(magnitude, 1)) return 1;
    if (!fits(magnitude, last) || fits(magnitude, last - 1)) last = limbsOfBits(arithmetic.bitLength(magnitude));
    return last;
  };
}
