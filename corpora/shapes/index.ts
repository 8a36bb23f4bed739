/** Generators that aim at where GCD code breaks. Each gives two magnitudes; signs and order are added here. */
import { abs, allOnes, bitLength, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { lehmerEdge } from './lehmer-edge.ts';
import { correctedDivision } from './long-division.ts';
import { anyPattern, limbPattern, nearBoundary, runs, trailingZeros } from './patterns.ts';
import { chosenQuotients, fromQuotients, largeQuotients, type Pair, typicalQuotients } from './quotients.ts';

export interface Shape {
  readonly description: string;
  /** Set where Euclid's algorithm ends in a few steps, however long the operands are. */
  readonly fewSteps?: boolean;
  build(random: Random, bits: number): Pair;
}

const shorter = (random: Random, bits: number): number => (random.oneIn(2) ? bits : random.between(1, bits));

/** Fills the room above a pair with a common factor, since most faults still give 1 on coprime operands. */
function scaled(random: Random, bits: number, [a, b]: Pair): Pair {
  const room = bits - Math.max(bitLength(a), bitLength(b));
  const factor = room < 2 ? 1n : anyPattern(random, room);
  return [a * factor, b * factor];
}

/** Leaves a quarter of the pairs coprime, for the inverses. */
function withFactor(build: Shape['build']): Shape['build'] {
  return (random, bits) => {
    if (random.oneIn(4)) return build(random, bits);
    return scaled(random, bits, build(random, Math.max(1, bits - random.spread(1, Math.max(1, bits >> 1)))));
  };
}

function patterned(random: Random, bits: number): Pair {
  const pattern = random.pick([runs, limbPattern, trailingZeros]);
  return [pattern(random, bits), (random.oneIn(3) ? anyPattern : pattern)(random, shorter(random, bits))];
}

/** A divisor of any length, and a multiple of it less a short `remainder`. */
function nearMultiple(random: Random, bits: number, remainder: bigint): Pair {
  const divisor = anyPattern(random, random.between(1, bits));
  const multiple = divisor * anyPattern(random, bits - bitLength(divisor));
  return [multiple - (remainder % divisor), divisor];
}

function related(random: Random, bits: number): Pair {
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

function commonFactor(random: Random, bits: number): Pair {
  const cofactorBits = random.spread(1, Math.min(bits, 1500));
  return scaled(random, bits, fromQuotients(typicalQuotients(random, cofactorBits)));
}

/** (a, m), in that order. */
function inverse(random: Random, bits: number): Pair {
  const length = shorter(random, bits);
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

export const SHAPES = {
  boundaries: {
    description: 'values at and round 2^k for the word and limb sizes in use, and powers of ten',
    build: (random, bits) => {
      const a = nearBoundary(random, bits);
      const other = random.pick([nearBoundary, nearBoundary, anyPattern])(random, shorter(random, bits));
      return random.oneIn(4) ? [a - (a % other), other] : [a, other];
    },
  },
  patterns: {
    description: 'long runs of ones and zeros, all-ones limbs, many trailing zeros',
    build: (random, bits) => (random.oneIn(2) ? patterned : withFactor(patterned))(random, bits),
  },
  related: { description: 'equal, nearly equal, dividing and very lopsided operands', fewSteps: true, build: related },
  quotients: {
    description: 'built backwards from quotients, with some at word boundaries anywhere among them',
    build: withFactor((random, bits) => fromQuotients(chosenQuotients(random, bits))),
  },
  'large-quotients': {
    description: 'built backwards from quotients of a word or more',
    fewSteps: true,
    build: withFactor((random, bits) => fromQuotients(largeQuotients(random, bits))),
  },
  'common-factor': {
    description: 'built from a chosen gcd, long or structured itself',
    fewSteps: true,
    build: commonFactor,
  },
  'long-division': {
    description: 'reach the rare correction steps of long division',
    build: (random, bits) => {
      if (bits < 64 || !random.oneIn(4)) return correctedDivision(random, bits);
      return fromQuotients(typicalQuotients(random, 16), correctedDivision(random, bits - 17));
    },
  },
  'lehmer-edge': { description: "on the edge of Lehmer's stopping conditions", build: lehmerEdge },
  inverses: {
    description: 'a modulus that is 1, even or shorter than a; a = 0, ±1, m − 1; no inverse',
    build: inverse,
  },
} as const satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
export const SHAPE_NAMES = Object.keys(SHAPES) as ShapeName[];

/** Half of the pairs stay positive, because some libraries take nothing else. */
export function signed(random: Random, operands: readonly bigint[]): bigint[] {
  if (random.oneIn(2)) return [...operands];
  return operands.map((operand) => (random.oneIn(2) ? -operand : operand));
}

/** A pair of that shape within `bits`, in either order and with any signs. */
export function shapedPair(name: ShapeName, random: Random, bits: number): Pair {
  const limit = allOnes(bits);
  const pair = SHAPES[name].build(random, bits).map((value) => abs(value) & limit);
  if (random.oneIn(name === 'inverses' ? 8 : 2)) pair.reverse();
  return signed(random, pair) as Pair;
}

/** Three operands of which each pair often shares more than all three do, so that none can be left out. */
export function tripleFrom(pairAt: (bits: number) => Pair, random: Random, bits: number): bigint[] {
  if (bits < 8 || random.oneIn(4)) return random.shuffled([...pairAt(bits), anyPattern(random, bits)]);
  const [a, b] = pairAt(bits - 6);
  return random.shuffled([6n * a, 10n * b, 15n * (a - b)]);
}

export const shapedTriple = (name: ShapeName, random: Random, bits: number): bigint[] =>
  tripleFrom((length) => shapedPair(name, random, length), random, bits);
