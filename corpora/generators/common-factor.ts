import type { Pair } from '../build/from-quotients.ts';
import { fromQuotients, typicalQuotients } from '../build/from-quotients.ts';
import type { Random } from '../core/random.ts';
import { defineShape, scaled } from '../define/shape.ts';

function build(random: Random, bits: number): Pair {
  const cofactorBits = random.spread(1, Math.min(bits, 1500));
  return scaled(random, bits, fromQuotients(typicalQuotients(random, cofactorBits)));
}

export const commonFactor = defineShape({
  name: 'common-factor',
  description: 'built from a chosen gcd, long or structured itself',
  ladder: { budget: 'cheap' },
  build,
});
