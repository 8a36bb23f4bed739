import { range } from '../build/arithmetic.ts';
import { sometimesTurned } from '../build/arrangements.ts';
import type { Pair } from '../build/from-quotients.ts';
import {
  asCofactor,
  asDifference,
  asFactorOfOne,
  asGcd,
  asInverse,
  asModulus,
  asOperand,
  asReduced,
  asRemainder,
  besideNeighbour,
  type Role,
} from '../build/roles.ts';
import { specialLength } from '../build/special-values.ts';
import { WORD_BITS } from '../build/word-sizes.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import { asCases } from '../core/case.ts';
import { passes } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import { corpusFromRecipes, QUADRATIC_QUICK_BITS } from '../define/recipes.ts';

const FIRST_ROLES = [asModulus, asGcd, asFactorOfOne, asOperand, asDifference];
const ROLES = [...FIRST_ROLES, besideNeighbour, asInverse(1n), asInverse(-1n), asReduced, asRemainder, asCofactor];

/** Below this, every power and its neighbours meet every role. */
const DENSE_BITS = 132;
/** The ends of the usual words meet them again in pairs of these lengths. */
const SETTINGS = [128, 256, 600];

type Use = readonly [value: bigint, role: Role, room: number];

function* usesOf(random: Random, exponent: number, bits: number): Generator<Use> {
  const power = powerOfTwo(exponent);
  const near = [power, power - 1n, power + 1n];
  const use = (value: bigint, role: Role): Use => [
    value,
    role,
    Math.min(bits - exponent - 1, random.pick([4, 30, 70])),
  ];
  const inEveryRole = (values: bigint[]): Use[] => values.flatMap((value) => ROLES.map((role) => use(value, role)));
  if (exponent < DENSE_BITS || exponent % 64 === 0) yield* inEveryRole(near);
  else {
    yield* FIRST_ROLES.slice(0, exponent < 530 ? undefined : 3).map((role) => use(power, role));
    yield* near.slice(1).map((value) => use(value, exponent < 620 ? asModulus : random.pick([asGcd, besideNeighbour])));
  }
  if (exponent < Math.min(40, 0.3 * bits)) yield* inEveryRole([0n, -1n].map((by) => 10n ** BigInt(exponent) + by));
  if (!WORD_BITS.includes(exponent)) return;
  for (const size of SETTINGS.filter((setting) => setting > exponent + 8 && setting <= bits))
    yield* inEveryRole(near).map(([value, role]): Use => [value, role, size - bitLength(value)]);
}

function* sweep(random: Random, bits: number): Generator<Pair> {
  const rank = (exponent: number): number => Number(!WORD_BITS.includes(exponent));
  for (const exponent of random.shuffled(range(1, bits - 1)).sort((a, b) => rank(a) - rank(b))) {
    for (const [value, role, room] of usesOf(random, exponent, bits)) {
      const pair = role(random, value, room);
      if (pair) yield random.oneIn(3) ? sometimesTurned(random, pair) : pair;
    }
  }
}

const LONG_SETTINGS = [1024, 2048, 4096];

function* amongLongOperands(random: Random, size: number): Generator<Pair> {
  for (const value of [2n ** 64n, 2n ** 32n, 2n ** 64n - 1n, 2n ** 32n - 1n, 2n ** 64n + 1n, 2n ** 32n + 1n]) {
    yield* ROLES.map((role) => role(random, value, size - bitLength(value)) ?? ([value, 1n] as Pair));
  }
}

export const powers = corpusFromRecipes(
  {
    name: 'powers',
    description: 'each 2^k and 10^k with its neighbours, as operand, modulus, gcd, remainder, cofactor and inverse',
    ladder: { budget: 'full-length' },
    quickBits: QUADRATIC_QUICK_BITS,
    stages: ({ bits, longBits, scaled }) => [
      {
        count: scaled(Math.min(13_000, 60 * bits)),
        bits: bits / 4,
        cases: (random) => asCases(passes(() => sweep(random, bits))),
      },
      ...LONG_SETTINGS.filter((size) => size <= longBits).map((size) => ({
        count: scaled((size > 2048 ? 3 : 6) * ROLES.length),
        bits: size / 2,
        long: true,
        cases: (random: Random) => asCases(passes(() => amongLongOperands(random, size))),
      })),
    ],
  },
  ROLES.map((role) => (random, bits) => {
    const value = powerOfTwo(specialLength(random, bits - 4)) + BigInt(random.between(-1, 1));
    return role(random, value, bits - bitLength(value));
  }),
);
