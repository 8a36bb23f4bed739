import { bitLength, powerOfTwo } from '../bits.ts';
import { asCases, passes } from '../define-corpus.ts';
import { range } from '../recipes/arithmetic.ts';
import { coprimeTo, fromInverse } from '../recipes/from-answer.ts';
import { fromLengths } from '../recipes/from-lengths.ts';
import { specialLength } from '../recipes/special-values.ts';
import type { Random } from '../seeded-random.ts';
import type { Pair } from '../shapes/quotients.ts';
import { aimedCorpus, QUADRATIC_QUICK_BITS, sometimesTurned } from './aimed-corpus.ts';

/** Puts a value to use in a pair of at most `bits` bits. */
type Role = (random: Random, value: bigint, bits: number) => Pair | undefined;

const someLonger = (random: Random, value: bigint, bits: number): number =>
  Math.min(bits, bitLength(value) + random.pick([1, 2, 30, 70]));

const asModulus: Role = (random, value) => [random.bigBelow(value) | 1n, value];
const asOperand: Role = (random, value, bits) => [value, random.exactly(someLonger(random, value, bits)) | 1n];
const besideNeighbour: Role = (random, value) => [value - random.pick([1n, 1n, 2n, value >> 1n]), value];

const asGcd: Role = (random, value, bits) => {
  const room = Math.max(1, Math.min(bits - bitLength(value), random.pick([8, 40, 70])));
  const [u, v] = fromLengths(random, room, room, { coprime: true });
  return [u * value, v * value];
};

const asInverse: Role = (random, value, bits) =>
  fromInverse(value, coprimeTo(random, 2n * value, someLonger(random, 4n * value, bits)));

/** One operand has that factor, and the other a part of it or none. */
const asFactorOfOne: Role = (random, value, bits) => {
  const odd = (): bigint => 3n * (random.upTo(Math.min(bits - bitLength(value) - 2, 40)) | 1n);
  const pair: Pair = [value * odd(), odd() << BigInt(random.pick([0, 1, random.below(bitLength(value))]))];
  return random.oneIn(2) ? pair : [pair[1], pair[0]];
};

/** The difference, and so the first shift of the binary algorithm. */
const asDifference: Role = (random, value, bits) => {
  const b = 3n * (random.upTo(someLonger(random, value, bits - 3)) | 1n);
  return [b + 3n * value * (random.upTo(Math.min(bits - bitLength(value) - 3, 20)) | 1n), b];
};

const ROLES: readonly Role[] = [asModulus, asGcd, asOperand, asFactorOfOne, asDifference, besideNeighbour, asInverse];

/** Above this, only the powers of two themselves meet every role. */
const DENSE_BITS = 132;
/** Above this, they meet only the first few. */
const MIDDLE_BITS = 530;

function* sweep(random: Random, bits: number): Generator<Pair> {
  for (const exponent of random.shuffled(range(1, bits - 1))) {
    const power = powerOfTwo(exponent);
    const isDense = exponent < DENSE_BITS || exponent % 32 === 0;
    const uses: [bigint, readonly Role[]][] = [
      [power, isDense || exponent < MIDDLE_BITS ? ROLES : [asModulus, asGcd, asFactorOfOne]],
      [power - 1n, isDense ? ROLES : [random.pick([asModulus, asGcd, besideNeighbour])]],
      [power + 1n, isDense ? ROLES : [random.pick([asModulus, asGcd, besideNeighbour])]],
    ];
    if (exponent < Math.min(80, 0.3 * bits)) {
      uses.push(...[0n, -1n, 1n].map((offset): [bigint, readonly Role[]] => [10n ** BigInt(exponent) + offset, ROLES]));
    }
    for (const [value, roles] of uses) {
      for (const role of roles) {
        const pair = role(random, value, bits);
        if (pair) yield random.oneIn(3) ? sometimesTurned(random, pair) : pair;
      }
    }
  }
}

export const powers = aimedCorpus(
  {
    name: 'powers',
    description: '2^k and 10^k with their neighbours, for every k, as operand, modulus, gcd, difference and inverse',
    share: {
      ladder: 'full-length',
      quickBits: QUADRATIC_QUICK_BITS,
      portions: ({ bits, scaled }) => [
        {
          count: scaled(Math.min(11_400, 36 * bits)),
          bits: bits / 4,
          cases: (random) => asCases(passes(() => sweep(random, bits))),
        },
      ],
    },
  },
  ROLES.map((role) => (random, bits) => {
    const value = powerOfTwo(specialLength(random, bits - 1)) + BigInt(random.between(-1, 1));
    return role(random, value, bits);
  }),
);
