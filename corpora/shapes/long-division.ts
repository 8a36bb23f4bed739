import type { Random } from '../core/random.ts';
import { LIMB_BASES } from '../word-sizes.ts';
import { atLeastOne, extremeLimb, extremeLimbs, limbPattern, limbsIn } from './patterns.ts';
import type { Pair } from './quotients.ts';

/**
 * A dividend and divisor on which Knuth's Algorithm D (TAOCP 4.3.1) must correct its estimate of a quotient limb.
 * Random operands reach the add-back step once in base/2 limbs. A remainder just below the divisor reaches it at once:
 * the leading limbs cannot tell q·v + (v − ε) from (q + 1)·v.
 */
export function correctedDivision(random: Random, bits: number): Pair {
  const base = random.pick(LIMB_BASES);
  const limbs = limbsIn(bits, base);
  if (limbs < 3) return [limbPattern(random, bits), limbPattern(random, bits)];

  const length = random.between(2, limbs - 1);
  const lowScale = base ** BigInt(length - 1);
  // The smallest normalised top limb over all-ones limbs makes the first estimate two too large.
  const top = random.oneIn(2) ? base / 2n : atLeastOne(extremeLimb(random, base));
  const low = random.pick([
    () => lowScale - 1n,
    () => random.bigBelow(lowScale),
    () => extremeLimbs(random, base, length - 1),
  ]);
  const divisor = top * lowScale + low();

  const quotientLimbs = random.between(1, limbs - length);
  const quotient = extremeLimbs(random, base, quotientLimbs);
  const shortfall = random.pick([1n, 1n, 2n, 1n + random.bigBelow(base), divisor]);
  // Limbs below move the correction from the last step of the division to an inner one.
  const limbsBelow = random.oneIn(2) ? 0 : limbs - length - quotientLimbs;
  const head = (quotient + 1n) * divisor - shortfall;
  return [head * base ** BigInt(limbsBelow) + extremeLimbs(random, base, limbsBelow), divisor];
}
