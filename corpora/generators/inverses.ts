import type { Pair } from '../build/from-quotients.ts';
import { anyPattern, nearBoundary } from '../build/patterns.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { defineShape, sometimesShorter } from '../define/shape.ts';

/** (a, m), in that order. */
function build(random: Random, bits: number): Pair {
  const length = sometimesShorter(random, bits);
  const m = random.pick([
    () => BigInt(random.between(1, 4)),
    () => powerOfTwo(length - 1),
    () => random.exactly(length) & ~1n,
    () => random.exactly(length) | 1n,
    () => nearBoundary(random, length),
    () => anyPattern(random, length),
  ])();
  if (m === 0n) return [1n, 1n];
  const multiple = m * random.upTo(bits - bitLength(m));
  const a = random.pick([
    () => random.pick([0n, 1n, 2n, m - 1n, m, m + 1n, (m + 1n) >> 1n, m >> 1n]),
    () => multiple + BigInt(random.between(-1, 1)),
    () => powerOfTwo(random.below(bits)),
    () => random.exactly(bits) | 1n,
    () => random.bigBelow(m),
  ])();
  return [a, m];
}

export const inverses = defineShape({
  name: 'inverses',
  description: 'a modulus that is 1, even or shorter than a; a = 0, ±1, m − 1; no inverse',
  swapOdds: 8,
  build,
});
