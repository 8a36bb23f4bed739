import type { Pair } from '../build/from-quotients.ts';
import { anyPattern } from '../build/patterns.ts';
import { defineShape, scaled } from '../build/shape.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';

/** A divisor of any length, and a multiple of it less a short `remainder`. */
function nearMultiple(random: Random, bits: number, remainder: bigint): Pair {
  const divisor = anyPattern(random, random.between(1, bits));
  const multiple = divisor * anyPattern(random, bits - bitLength(divisor));
  return [multiple - (remainder % divisor), divisor];
}

function build(random: Random, bits: number): Pair {
  const a = anyPattern(random, bits);
  const smallBits = random.spread(1, Math.min(bits, 200));
  const small = anyPattern(random, smallBits);
  return random.pick<() => Pair>([
    () => [a, random.pick([a, 0n, 1n, 2n])],
    () => [a, a - small],
    () => [a, a ^ powerOfTwo(random.below(Math.min(bits, 2048)))],
    () => [a, a >> BigInt(smallBits)],
    () => [a, small],
    () => [a - (a % small), small],
    () => [a - (a % small), a / small],
    () => [(a / small) * small - 1n, a / small],
    () => scaled(random, bits, [small, random.upTo(smallBits)]),
    () => nearMultiple(random, bits, 0n),
    () => nearMultiple(random, bits, small),
    () => scaled(random, bits, [anyPattern(random, random.between(1, bits)), small]),
  ])();
}

export const related = defineShape({
  name: 'related',
  description: 'equal, nearly equal, dividing and very lopsided operands',
  fewSteps: true,
  build,
});
