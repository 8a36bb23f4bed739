import type { Pair } from '../build/from-quotients.ts';
import { anyPattern } from '../build/patterns.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { ON_LISTS } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import type { SizeStep, StageDefinition } from '../core/stage.ts';
import { defineShape, scaled } from '../define/shape.ts';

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

/** Only the last member lacks the factor 7. */
const longList = (random: Random, length: number): Case => ({
  operands: Array.from({ length }, (_, index) => BigInt(index === length - 1 ? 30 : 42 * random.between(1, 999))),
});

function extremes({ bits }: SizeStep): StageDefinition[] {
  // One past a round length leaves a last chunk of one. The longest list overflows a call that spreads it.
  const lengths = [...(bits < 8192 ? [bits - 63] : []), Math.min(2 * bits, 200_000)];
  // Nearly every bit is a trailing zero, in both operands and in one: more than a narrow counter holds.
  const shift = BigInt(bits - 5);
  const mostlyZeros = (): Case[] => [21n << shift, 21n].map((other) => ({ operands: [15n << shift, other] }));
  return [
    {
      count: lengths.length,
      bits,
      fewSteps: true,
      only: ON_LISTS,
      cases: (random) => lengths.map((length) => longList(random, length)),
    },
    { count: 2, bits, fewSteps: true, cases: mostlyZeros },
  ];
}

export const related = defineShape({
  name: 'related',
  description: 'equal, nearly equal, dividing and very lopsided operands',
  ladder: { budget: 'cheap', furtherDraws: 5, stages: extremes },
  build,
});
