/** A fault may sit at one length, one pair of lengths or one difference of them, and a ladder steps over it. */

import { range } from '../build/arithmetic.ts';
import { sometimesTurned } from '../build/arrangements.ts';
import { coprimeTo, fromInverse } from '../build/from-answer.ts';
import { fromLengths } from '../build/from-lengths.ts';
import { fromQuotients, type Pair, typicalQuotients } from '../build/from-quotients.ts';
import { shorterSpecial, specialLength, specialValue } from '../build/special-values.ts';
import { abs, bitLength, sizeOf } from '../core/bits.ts';
import { asCases } from '../core/case.ts';
import { passes } from '../core/iterables.ts';
import { notTestedBy, testedBy } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import type { Scope, StageDefinition } from '../core/stage.ts';
import { corpusFromRecipes, pairWithin, type Recipe } from '../define/recipes.ts';
import { SHAPE_NAMES, shapedPair } from './shapes.ts';

type Build = (random: Random, bits: number) => Pair;

const sharing: Build = (random, bits) => fromLengths(random, bits, bits, { coprime: false });
const oddModulus: Build = (random, bits) => fromLengths(random, bits, bits, { coprime: true, parity: 1n });
const evenModulus: Build = (random, bits) =>
  fromLengths(random, random.between(1, bits), bits, { coprime: true, parity: 0n });

function ofLengths(random: Random, first: number, second: number, coprime: boolean): Pair {
  const [a, b] = fromLengths(random, first, second, { coprime });
  return random.oneIn(4) ? [-a, random.oneIn(2) ? b : -b] : [a, b];
}

const lopsided = (random: Random, longer: number, shorter: number, coprime: boolean): Pair =>
  random.oneIn(2) ? ofLengths(random, longer, shorter, coprime) : ofLengths(random, shorter, longer, coprime);

/** Long and special, as the gcd, as a remainder, or as an operand beside a short one. */
const specialPart: Build = (random, bits) => {
  const opening = typicalQuotients(random, random.spread(2, Math.min(bits >> 1, 200)));
  const room = bits - bitLength(fromQuotients(opening)[0]) - 1;
  const long = specialValue(random, random.oneIn(2) ? room : specialLength(random, room));
  const short = shorterSpecial(random, Math.min(room, 130)) % long;
  if (random.oneIn(4)) return [specialValue(random, bits), short];
  return fromQuotients(opening, [long, random.pick([0n, 0n, short, long - short])]);
};

/** A short pair of any shape decides the opening, under a long common factor or above a tail that is nearly all zeros. */
const shapedOpening: Build = (random, bits) => {
  const head = shapedPair(random.pick(SHAPE_NAMES), random, Math.min(bits - 1, random.between(64, 300)));
  const room = bits - sizeOf(head);
  const scale = random.oneIn(4) ? specialValue(random, room) : random.exactly(room);
  const tailBits = random.oneIn(2) ? 0 : Math.min(room - 1, 20);
  return head.map((value) => abs(value) * scale + random.upTo(tailBits)) as Pair;
};

const shortInverse: Recipe = (random, bits) => {
  const x = shorterSpecial(random, Math.min(bits - 1, 200));
  return fromInverse(random.oneIn(2) ? x : -x, coprimeTo(random, x, bits));
};

/** Up to here the rarer kinds of pair meet every length too. Above, they meet whole limbs and their neighbours. */
const DENSE_BITS = 2200;

const rank = (bits: number): number => (bits % 32 === 0 ? 0 : bits % 32 === 1 || bits % 32 === 31 ? 1 : 2);

/** Whole limbs first, then their neighbours, then the rest: slow code may not get through all. */
function byInterest(top: number): number[] {
  return range(1, top).sort((a, b) => rank(a) - rank(b) || a - b);
}

/** Each pair of counts of limbs, the longer first. */
const grid = (width: number, limbs: number): [number, number, number][] =>
  range(1, limbs).flatMap((longer) =>
    range(1, longer).map((shorter): [number, number, number] => [width, longer, shorter]),
  );

function stages({ bits, longBits, scaled }: Scope): StageDefinition[] {
  const sweep = <T>(
    items: readonly T[],
    build: (random: Random, item: T) => Pair,
    rest: Partial<StageDefinition>,
  ): StageDefinition => ({
    count: scaled(items.length),
    bits: longBits / 2,
    fewSteps: true,
    long: longBits > bits,
    cases: (random) =>
      asCases(
        passes(function* () {
          for (const item of items) yield build(random, item);
        }),
      ),
    ...rest,
  });
  const every = byInterest(longBits);
  const likely = every.filter((length) => length <= DENSE_BITS || rank(length) < 2);
  const gaps = byInterest(Math.min(longBits - 1, 4200));
  const cells = [...grid(64, Math.min(66, longBits >> 6)), ...grid(32, Math.min(40, longBits >> 5))];
  const inLimb = (random: Random, width: number, limbs: number): number =>
    width * limbs - (random.oneIn(2) ? 0 : random.below(width));
  const bothKinds = (coprime: boolean): StageDefinition[] => {
    const only = coprime ? notTestedBy('common-factor') : testedBy('common-factor');
    // A gap below 0 makes the second operand the longer. Both exceed a word: `aside` has the pairs where one does not.
    const byGap = (random: Random, gap: number): Pair => {
      const extra = Math.abs(gap);
      const shorter = Math.min(longBits - extra, random.pick([65, 100, 270, 1070]) + random.below(230));
      if (gap < 0) return ofLengths(random, shorter, shorter + extra, coprime);
      return (coprime ? ofLengths : lopsided)(random, shorter + extra, shorter, coprime);
    };
    // A modulus or a denominator cannot change places with the other operand, so each gap comes in both orders.
    const again = coprime ? gaps.map((gap) => -gap) : gaps.filter((gap) => gap < 600 || gap % 32 === 0);
    const byCell = (random: Random, [width, longer, shorter]: [number, number, number]): Pair => {
      const [first, second] = [inLimb(random, width, longer), inLimb(random, width, shorter)];
      return lopsided(random, Math.max(first, second), Math.min(first, second), coprime);
    };
    return [
      sweep([...gaps, ...again], byGap, { only, bits: longBits / 3 }),
      sweep([...cells, ...grid(1, Math.min(66, bits))], byCell, { only, bits: longBits / 6 }),
    ];
  };
  const wholeLimbs = every.filter((length) => length % (length < 2200 ? 32 : length < 4200 ? 64 : 512) === 0);
  const fullLength: Build = (random, length) => [random.exactly(length - 1) & ~1n, random.exactly(length) | 1n];
  const anySpecial = (random: Random): Pair => {
    const length = Math.min(
      longBits,
      random.pick([1024, 2048, 4096, random.between(1024, longBits)]) + random.pick([0, 64]),
    );
    const recipe = random.pick([specialPart, specialPart, shapedOpening, shapedOpening, shortInverse]);
    return sometimesTurned(random, pairWithin(recipe, random, length));
  };
  const aside =
    (coprime: boolean): Build =>
    (random, length) =>
      lopsided(random, length, Math.min(length, random.pick([31, 64, random.between(1, length)])), coprime);
  return [
    sweep(every, sharing, { only: notTestedBy('coprime') }),
    sweep(every, oddModulus, { only: testedBy('coprime') }),
    ...bothKinds(false),
    ...bothKinds(true),
    sweep(wholeLimbs, fullLength, { fewSteps: false, bits: longBits / 2.5 }),
    sweep(range(1, Math.ceil(longBits / 5)), anySpecial, { bits: longBits / 3 }),
    sweep(likely, aside(false), { only: testedBy('common-factor') }),
    sweep(likely, evenModulus, { only: notTestedBy('common-factor') }),
  ];
}

export const lengths = corpusFromRecipes(
  {
    name: 'lengths',
    description:
      'every length up to 8,256 bits, every difference of lengths and each pair of limb counts, in few steps',
    ladder: { budget: 'cheap', furtherDraws: 2 },
    stages,
  },
  [sharing, oddModulus, oddModulus, evenModulus, specialPart, specialPart, shapedOpening, shortInverse],
);
