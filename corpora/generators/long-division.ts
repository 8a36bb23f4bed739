import type { Pair } from '../build/from-quotients.ts';
import { fromQuotients, typicalQuotients } from '../build/from-quotients.ts';
import { atLeastOne, extremeLimb, extremeLimbs, limbPattern, limbsIn } from '../build/patterns.ts';
import { LIMB_BASES } from '../build/word-sizes.ts';
import type { Random } from '../core/random.ts';
import { defineShape } from '../define/shape.ts';

/**
 * A dividend and divisor on which Knuth's Algorithm D (TAOCP 4.3.1) must correct its estimate of a quotient limb.
 * Random operands reach the add-back step once in base/2 limbs. A remainder just below the divisor reaches it at once:
 * the leading limbs cannot tell q·v + (v − ε) from (q + 1)·v.
 */
function correctedDivision(random: Random, bits: number): Pair {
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

export const longDivision = defineShape({
  name: 'long-division',
  description: 'reach the rare correction steps of long division',
  // Each word size has faults of its own.
  count: 2400,
  build(random, bits) {
    if (bits < 64 || !random.oneIn(4)) return correctedDivision(random, bits);
    return fromQuotients(typicalQuotients(random, 16), correctedDivision(random, bits - 17));
  },
});
