/** One special limb in a number that is otherwise random: in each role and place, for limbs of every width. */

import { range } from '../build/arithmetic.ts';
import { sometimesTurned } from '../build/arrangements.ts';
import { withLimb } from '../build/digits.ts';
import type { Pair } from '../build/from-quotients.ts';
import {
  asCofactor,
  asDifference,
  asGcd,
  asInverse,
  asModulus,
  asOperand,
  asQuotient,
  asReduced,
  asRemainder,
  type Role,
} from '../build/roles.ts';
import { anyWidth } from '../build/special-values.ts';
import { allOnes, bitLength, powerOfTwo } from '../core/bits.ts';
import { asCases } from '../core/case.ts';
import { passes } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import type { StageDefinition } from '../core/stage.ts';
import { corpusFromRecipes, QUADRATIC_QUICK_BITS } from '../define/recipes.ts';

/** In these the number is as long as the operands. In the others it is a part of them. */
const WHOLE = [asModulus, asOperand, asInverse(1n), asInverse(-1n)];
const ROLES = [...WHOLE, asGcd, asRemainder, asCofactor, asReduced, asQuotient, asDifference];

/** A place below 0 counts from the top. */
type Placing = readonly [bits: number, width: number, place: number, limb: bigint, role: Role];

function build(random: Random, [bits, width, place, limb, role]: Placing): Pair | undefined {
  const needed = width * (place < 0 ? -place : place + 1) + 2;
  const part = Math.min(bits - 4, random.between(Math.max(needed, bits >> 2), bits - 4));
  const length = WHOLE.includes(role) ? bits : place === -1 && part >= width ? part - (part % width) : part;
  const index = Math.max(0, place < 0 ? Math.ceil(length / width) + place : place);
  const drawn = random.exactly(role === asModulus ? length : Math.min(length, bits - 1)) | (random.oneIn(4) ? 0n : 1n);
  const value = BigInt.asUintN(length, withLimb(drawn, width, index, limb)) || 1n;
  return role(random, value, role === asModulus ? 3 : bits - bitLength(value));
}

const edgeLimbs = (width: number): bigint[] => [0n, allOnes(width), 1n, powerOfTwo(width - 1), allOnes(width - 1)];

const crossed = (bits: number, width: number, places: readonly number[], limbs: readonly bigint[]): Placing[] =>
  places.flatMap((place) => limbs.flatMap((limb) => ROLES.map((role): Placing => [bits, width, place, limb, role])));

/** Limbs of 32 and 64 bits, at the lengths that code is written for. Long operands get fewer places and values. */
function usualLimbs(bits: number): Placing[] {
  return [64, 32].flatMap((width) => {
    const count = Math.floor(bits / width);
    const places = bits <= 256 ? [...range(0, count - 2), -1] : [0, -1, count >> 1, ...(bits <= 1024 ? [1, -2] : [])];
    const limbs = edgeLimbs(width).slice(0, bits <= 512 ? 5 : 2);
    return count < 2 || (bits > 2048 && width < 64) ? [] : crossed(bits, width, places, limbs);
  });
}

const everyWidth = (longest: number): Placing[] =>
  range(12, Math.min(63, longest >> 1)).flatMap((width) =>
    crossed(Math.min(longest, 5 * width), width, [0, 1, -2], edgeLimbs(width).slice(0, 2)),
  );

export const limbs = corpusFromRecipes(
  {
    name: 'limbs',
    description: 'one limb of any width is 0, 1 or all ones: in an operand, the gcd, a remainder or the inverse',
    quickBits: QUADRATIC_QUICK_BITS,
    stages({ bits, longBits, scaled }) {
      const stage = (recipes: readonly Placing[], typical: number): StageDefinition => ({
        count: scaled(recipes.length),
        bits: typical,
        long: typical > bits,
        cases: (random) =>
          asCases(
            passes(function* () {
              for (const recipe of random.shuffled(recipes)) {
                const pair = build(random, recipe);
                if (pair) yield random.oneIn(3) ? sometimesTurned(random, pair) : pair;
              }
            }),
          ),
      });
      const short = [64, 128, 256, 384, 512, 1024].filter((size) => size <= bits + 1);
      const long = [2048, 4096].filter((size) => size <= longBits);
      return [
        stage(short.flatMap(usualLimbs), Math.min(bits, 400)),
        stage(everyWidth(bits), Math.min(bits, 200)),
        ...long.map((size) => stage(usualLimbs(size), 0.7 * size)),
      ];
    },
  },
  ROLES.map((role) => (random, bits) => {
    const width = anyWidth(random, bits >> 1);
    const place = random.between(-2, Math.floor(bits / width) - 2);
    return build(random, [bits, width, place, random.pick(edgeLimbs(width)), role]);
  }),
);
