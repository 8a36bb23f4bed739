/** Arrays for gcdMany. A member that is skipped shows only if the others share more without it. */

import { primesBelow, product, range } from '../build/arithmetic.ts';
import { signed } from '../build/arrangements.ts';
import { anyWidth, shorterSpecial } from '../build/special-values.ts';
import { abs, bitLength, powerOfTwo, sizeOf } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { endless, passes } from '../core/iterables.ts';
import { ON_LISTS } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import { defineCheckOnly } from '../define/check-only.ts';

const PRIMES = primesBelow(400);

type List = (random: Random, bits: number) => bigint[];

/** Each of the places, as far as `bits` allows, has the only member that lacks some prime. */
function withEssential(random: Random, length: number, places: readonly number[], bits: number): bigint[] {
  const primes = PRIMES.slice(0, new Set(places).size);
  while (primes.length > 1 && bitLength(product(primes)) > bits - 4) primes.pop();
  const whole = product(primes) * (random.oneIn(2) || bits < 16 ? 1n : 4n);
  const spare = Math.min(12, bits - bitLength(whole));
  const members = Array.from({ length }, () => whole * random.exactly(spare));
  for (const [index, place] of [...new Set(places)].slice(0, primes.length).entries())
    members[place] = whole / (primes[index] ?? 1n);
  return members;
}

/** Every place of a short list. In a long one, where a chunk, a tree or an unrolled loop begins and ends. */
function ofLength(random: Random, length: number, bits: number): bigint[] {
  const power = 2 ** (31 - Math.clz32(length));
  const ends = [length - 1, 0, length - 2, length >> 1, (length >> 1) - 1, 1, power, power - 1, length & ~7];
  const others = length <= 70 ? random.shuffled(range(0, length - 1)) : [random.below(length), random.below(length)];
  const places = [...ends, ...others].filter((place) => place >= 0 && place < length);
  return withEssential(random, length, bits < 64 ? random.shuffled(places) : places, bits);
}

const ROUND_LENGTHS = [500, 512, 1000, 1024, 2000, 2048, 4096, 10_000].flatMap((n) => [n - 1, n, n + 1]);

const anyLength = (random: Random): number => random.between(1, random.oneIn(8) ? 70 : 9);

const essential: List = (random, bits) => {
  const members = ofLength(random, anyLength(random), Math.max(8, bits >> 1));
  const g = random.exactly(bits - sizeOf(members));
  return members.map((member) => member * g);
};

/** The gcd so far is special, perhaps like 0 or 1 in its lowest limb, and a later member brings it down or does not. */
const specialSoFar: List = (random, bits) => {
  const width = anyWidth(random, bits - 6);
  const g = random.oneIn(3) ? powerOfTwo(width) + BigInt(random.between(-1, 1)) : shorterSpecial(random, bits - 5);
  const multiples = (count: number): bigint[] =>
    Array.from({ length: count }, () => g * random.exactly(random.between(1, bits - bitLength(g))));
  const later = random.oneIn(4) ? [] : [random.pick([random.exactly(bits), g - 1n, g + 2n, g >> 1n, 3n])];
  return [2n * g, 3n * g, ...multiples(anyLength(random) - 1), ...later, ...multiples(random.below(3))];
};

/** The gcd falls at every member, or only after it has stood for long. */
const falling: List = (random, bits) => {
  const base = random.pick([2n, 3n, 6n, 10n]);
  const steps = random.between(1, Math.min(140, Math.floor((bits - 4) / bitLength(base))));
  const stands = steps < 8 ? random.spread(1, 100) : 1;
  const member = (step: number): bigint => base ** BigInt(steps - step) * random.pick([1n, 7n, 11n, 13n]);
  return range(0, steps - 1).flatMap((step) => Array.from({ length: stands }, () => member(step)));
};

/** Members that a set, a sort or a sum takes for one another, or that cancel. */
const related: List = (random, bits) => {
  const g = random.exactly(random.between(1, bits >> 2));
  const x = 3n * random.exactly(bits - bitLength(g) - 5);
  const high = powerOfTwo(Math.min(anyWidth(random, bits), bitLength(x)));
  const members = random.pick([
    [x, x, x + 1n],
    [x, 2n * x, x + high],
    [x, x + high, x + 2n * high],
    [x, x + 1n, -x - 1n],
    [x, -x],
    [x, x, x, x],
    [x, high, -x - high],
    [x, 2n * x, 4n * x],
    [x, 3n, high],
  ]);
  return members.map((member) => member * g);
};

const mixedLengths: List = (random, bits) => {
  const g = random.exactly(random.spread(1, bits >> 1));
  const length = anyLength(random);
  const odd = random.below(length);
  const member = (place: number): bigint =>
    g * shorterSpecial(random, bits - bitLength(g) - 3) * (place === odd ? 1n : 7n);
  return range(0, length - 1).map(member);
};

/** Orders, zeros and signs, none of which changes the gcd. */
function arranged(random: Random, members: readonly bigint[]): bigint[] {
  const ascending = (): bigint[] => members.toSorted((a, b) => (abs(a) < abs(b) ? -1 : 1));
  const list = random.oneIn(2)
    ? [...members]
    : random.pick([ascending, () => ascending().reverse(), () => random.shuffled(members)])();
  const zeros = (): bigint[] => new Array<bigint>(random.spread(1, 40)).fill(0n);
  if (random.oneIn(4)) list.splice(random.pick([0, 1, list.length, random.below(list.length)]), 0, ...zeros());
  return random.oneIn(8) ? list.map((member) => -abs(member)) : signed(random, list);
}

const LISTS = [essential, essential, specialSoFar, specialSoFar, falling, related, related, mixedLengths];

const TRIVIAL = [[], [0n], [1n], [-1n], [6n], [-6n], [0n, 0n, 0n, 0n], [0n, 0n, 0n, -6n], [-(2n ** 64n)]];

export const lists = defineCheckOnly({
  name: 'lists',
  description: 'arrays of every length in which each member matters, with zeros, twins and a special gcd on the way',
  only: ON_LISTS,
  calls: 3,
  mixed: { count: 5000 },
  quickBits: 2 ** 14,
  stages({ bits, longBits, scaled }) {
    const lengths = [...range(1, 400), ...ROUND_LENGTHS];
    const eachLength = function* (random: Random) {
      for (const length of lengths) yield { operands: ofLength(random, length, Math.max(8, bits)) };
    };
    const long = (random: Random): Case => {
      const members = random.pick(LISTS)(random, 64);
      const factor = random.exactly(random.between(bits, longBits) - 64);
      return {
        operands: arranged(
          random,
          members.map((member) => member * factor),
        ),
      };
    };
    return [
      {
        count: longBits > bits ? scaled(300) : 0,
        bits: longBits / 2,
        fewSteps: true,
        long: true,
        calls: 6,
        cases: (random) => endless(() => long(random)),
      },
      { count: TRIVIAL.length, bits: 0, cases: () => TRIVIAL.map((operands) => ({ operands })) },
      { count: scaled(lengths.length), bits: 0, calls: 30, cases: (random) => passes(() => eachLength(random)) },
    ];
  },
  sequences: (bits, random) => endless(() => [arranged(random, random.pick(LISTS)(random, bits))]),
});
