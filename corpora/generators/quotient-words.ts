import { range } from '../build/arithmetic.ts';
import { sometimesTurned } from '../build/arrangements.ts';
import { fromQuotients, type Pair, typicalQuotient, typicalQuotients } from '../build/from-quotients.ts';
import { anyWidth, shorterSpecial } from '../build/special-values.ts';
import { bitLength, powerOfTwo, sizeOf } from '../core/bits.ts';
import { asCases } from '../core/case.ts';
import { passes } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import { corpusFromRecipes, type Recipe } from '../define/recipes.ts';

const PLACES = ['first', 'second', 'middle', 'near the end', 'last'] as const;

/** A pair of about `bits` bits with these quotients side by side among ordinary ones, and a gcd that is often not 1. */
function planted(random: Random, chosen: readonly bigint[], bits: number, place = random.pick(PLACES)): Pair {
  const room = bits - sizeOf(fromQuotients(chosen)) - 2;
  const g = random.oneIn(2) || room < 8 ? 1n : random.exactly(random.spread(2, room >> 1));
  const left = room - bitLength(g);
  const before = {
    first: () => [],
    second: () => [typicalQuotient(random)],
    middle: () => typicalQuotients(random, random.below(left)),
    'near the end': () => typicalQuotients(random, left - random.between(2, 40)),
    last: () => typicalQuotients(random, left),
  }[place]();
  const u = place === 'last' ? 1n : random.exactly(left - sizeOf(fromQuotients(before)));
  return fromQuotients([...before, ...chosen], [g * u, g * random.bigBelow(u)]);
}

const oneSpecial: Recipe = (random, bits) => planted(random, [shorterSpecial(random, bits - 3)], bits);

/** Neighbours that are both long, or whose product just fills a word, overflow a matrix that each alone would not. */
const neighbours: Recipe = (random, bits) => {
  const width = anyWidth(random, bits >> 1);
  const q = random.exactly(random.between(1, width));
  const word = (): bigint => powerOfTwo(width) - BigInt(random.below(2));
  const chosen = random.pick([
    () => [q, word() / q + BigInt(random.below(2))],
    () => [word(), word()],
    () => [word(), 1n, word()],
    () => [q, q],
    // The ratio is all but a whole number, so that a rounded estimate of q is off by one.
    () => [q, 1n, random.exactly(bits >> 2)],
    () => [q, random.exactly(bits >> 2)],
    () => Array.from({ length: random.between(2, 8) }, () => random.exactly(Math.min(width, bits >> 3))),
  ])();
  return planted(random, chosen, bits);
};

/** A run of one quotient or of a short period, or a progression, with ordinary quotients round it. */
const run: Recipe = (random, bits) => {
  const period = Array.from({ length: random.between(1, 4) }, () => BigInt(random.spread(1, 16)));
  const constant = random.exactly(random.spread(1, Math.min(33, bits >> 2)));
  const quotientAt = random.pick<(index: number) => bigint>([
    () => 1n,
    () => 1n,
    () => 2n,
    () => constant,
    (index) => period[index % period.length] ?? 1n,
    (index) => (index % 2 ? 1n : constant),
    (index) => BigInt(random.between(1, 2 + (index % 2))),
    (index) => BigInt(index + 1),
    // Euler's number.
    (index) => BigInt(index % 3 === 1 ? 2 * Math.ceil(index / 3) : 1),
  ]);
  const chosen: bigint[] = [];
  for (let room = random.between(bits >> 3, bits - 4); room > 0; ) {
    const q = quotientAt(chosen.length);
    room -= q === 1n ? 0.75 : bitLength(q);
    if (room > 0) chosen.push(q);
  }
  return planted(random, chosen, bits);
};

/** 2ᵏ and its neighbours for every k up to two words, in each place. */
function* eachWidth(random: Random, bits: number): Generator<Pair> {
  const widths = range(1, Math.min(130, bits - 2));
  for (const place of random.shuffled(PLACES)) {
    for (const width of widths) {
      for (const offset of width > 65 ? [0n, -1n] : [0n, -1n, 1n, 0n, -1n]) {
        const size = Math.min(bits, width + random.pick([12, 70, 140, 260, 400]));
        const pair = planted(random, [powerOfTwo(width) + offset], size, place);
        yield place === 'first' ? pair : sometimesTurned(random, pair);
        if (place === 'first') yield [-pair[0], pair[1]];
      }
    }
  }
}

/** Every quotient below 2¹⁶, as many to a pair as fit: a table or a fast path may be wrong for one alone. */
function* eachValue(random: Random, bits: number): Generator<Pair> {
  const each = Math.max(1, Math.min(24, Math.floor(bits / 17) - 1));
  for (let first = 1; first < 2 ** 16; first += each) {
    const g = BigInt(random.pick([1, 1, 3]));
    yield fromQuotients(random.shuffled(range(first, first + each - 1)).map(BigInt), [g * 5n, g * 2n]);
  }
}

/** Exactly that many steps, for buffers of quotients that grow or are flushed. */
function* eachCount(random: Random, counts: readonly number[]): Generator<Pair> {
  for (const count of counts) {
    const quotients = Array.from({ length: count - 1 }, () => (random.oneIn(8) ? 2n : 1n));
    yield fromQuotients([...quotients, 2n]);
  }
}

/** At most this many bits for each step of `eachCount`. */
const STEP_BITS = 0.85;

const ROUND_COUNTS = [1000, 1024, 2000, 2048, 4096, 5000, 8192].flatMap((count) => [count - 1, count, count + 1]);

export const quotientWords = corpusFromRecipes(
  {
    name: 'quotient-words',
    description: 'quotients at the end of a word of any width, in any place; runs of quotients; every count of steps',
    mixed: { count: 1800 },
    ladder: { budget: 'full-length' },
    quickBits: 2 ** 18,
    stages({ bits, longBits, scaled }) {
      const counts = range(1, Math.min(800, bits / STEP_BITS));
      const round = ROUND_COUNTS.filter((count) => count * STEP_BITS <= longBits);
      const sweep = (pass: (random: Random) => Iterable<Pair>) => (random: Random) =>
        asCases(passes(() => pass(random)));
      return [
        { count: scaled(2730), bits: 200, cases: sweep((random) => eachWidth(random, bits)) },
        { count: scaled(2731), bits: 150, cases: sweep((random) => eachValue(random, bits)) },
        { count: scaled(counts.length), bits: 400, cases: sweep((random) => eachCount(random, counts)) },
        { count: scaled(round.length), bits: 4000, long: true, cases: sweep((random) => eachCount(random, round)) },
      ];
    },
  },
  [oneSpecial, oneSpecial, neighbours, run, run],
);
