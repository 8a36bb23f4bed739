/**
 * The shapes as fast-check arbitraries. Each draws a recipe (a size and a seed) and builds the operands from it, so
 * shrinking tries a few dozen recipes and not thousands of long integers.
 */
import fc from 'fast-check';
import { signed } from '../build/arrangements.ts';
import { abs, requireBits } from '../core/bits.ts';
import { Random } from '../core/random.ts';
import { SHAPE_NAMES, type ShapeName, shapedPair, shapedTriple } from './shapes.ts';

export interface ArbitraryOptions {
  /** No operand is longer. 1,024 by default. */
  readonly maxBits?: number;
  /** The shapes to draw from; all by default. */
  readonly shapes?: readonly (ShapeName | 'random')[];
}

type Build<T> = (shape: ShapeName | 'random', random: Random, bits: number) => T;

function fromRecipe<T>({ maxBits = 1024, shapes }: ArbitraryOptions, build: Build<T>): fc.Arbitrary<T> {
  requireBits(maxBits);
  const known = ['random', ...SHAPE_NAMES] as const;
  const unknown = shapes?.find((shape) => !known.includes(shape));
  if (unknown !== undefined) throw new RangeError(`no shape is named ${unknown}; there are ${known.join(', ')}`);
  // Halvings of the size are equally likely, so that middle sizes are drawn as often as the ends.
  const levels = 32 - Math.clz32(maxBits >> 3);
  return fc
    .tuple(fc.nat(levels), fc.constantFrom(...(shapes ?? known)), fc.noBias(fc.nat()))
    .map(([level, shape, seed]) => {
      const random = new Random(seed);
      const most = Math.max(1, maxBits >> (levels - level));
      return build(shape, random, random.oneIn(4) ? most : random.between((most >> 1) + 1, most));
    });
}

const pair: Build<[bigint, bigint]> = (shape, random, bits) =>
  shape === 'random'
    ? (signed(random, [random.upTo(bits), random.upTo(bits)]) as [bigint, bigint])
    : shapedPair(shape, random, bits);

/**
 * Operands for gcd, xgcd and lcm, in both orders and all signs.
 * @example fc.assert(fc.property(pairArbitrary(), ([a, b]) => gcd(a, b) === gcd(b, a)));
 */
export function pairArbitrary(options: ArbitraryOptions = {}): fc.Arbitrary<[bigint, bigint]> {
  return fromRecipe(options, pair);
}

/** Operands for modInverse and continuedFraction: the second is at least 1. */
export function fractionArbitrary(options: ArbitraryOptions = {}): fc.Arbitrary<[bigint, bigint]> {
  return pairArbitrary(options).map(([a, b]) => [a, abs(b) || 1n]);
}

/** Arrays for gcdMany, of up to six operands. */
export function listArbitrary(options: ArbitraryOptions = {}): fc.Arbitrary<bigint[]> {
  return fromRecipe(options, (shape, random, bits) => {
    const triple = shapedTriple(shape === 'random' ? 'common-factor' : shape, random, bits);
    return [...triple, ...random.shuffled(triple).map((value) => -value)].slice(0, random.between(0, 6));
  });
}
