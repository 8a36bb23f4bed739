import type { Pair } from '../build/from-quotients.ts';
import { anyPattern, limbPattern, runs, trailingZeros } from '../build/patterns.ts';
import type { Random } from '../core/random.ts';
import { defineShape, sometimesShorter, withFactor } from '../define/shape.ts';

function patterned(random: Random, bits: number): Pair {
  const pattern = random.pick([runs, limbPattern, trailingZeros]);
  return [pattern(random, bits), (random.oneIn(3) ? anyPattern : pattern)(random, sometimesShorter(random, bits))];
}

export const patterns = defineShape({
  name: 'patterns',
  description: 'long runs of ones and zeros, all-ones limbs, many trailing zeros',
  build: (random, bits) => (random.oneIn(2) ? patterned : withFactor(patterned))(random, bits),
});
