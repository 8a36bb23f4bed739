/** The edges of an integer type. A bigint function meets those of the types that its fast paths may use. */

import { againstModulus, coprimeTo, fromGcd } from '../build/from-answer.ts';
import type { Pair } from '../build/from-quotients.ts';
import { primeBelow } from '../build/prime-search.ts';
import { slowestOfLength } from '../build/slowest-of-length.ts';
import { specialValue } from '../build/special-values.ts';
import { abs, allOnes, bitLength, powerOfTwo, sizeOf } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { endless, inTurn } from '../core/iterables.ts';
import { ON_LISTS } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import type { StageDefinition } from '../core/stage.ts';
import { type BuiltInCorpus, defineCorpus } from '../define/corpus.ts';
import { pairWithin, QUADRATIC_QUICK_BITS, type Recipe } from '../define/recipes.ts';

/** Above this, the search for the largest primes takes too long. */
const LONGEST_PRIME = 521;

/** The ends of the unsigned and the signed type of that width, and the numbers whose squares just fit. */
function edgesOf(bits: number): bigint[] {
  const [top, half] = [allOnes(bits), powerOfTwo(bits - 1)];
  const root = powerOfTwo(bits >> 1);
  const primes =
    bits > 3 && bits <= LONGEST_PRIME ? [primeBelow(top), primeBelow(half), primeBelow(primeBelow(top))] : [];
  const edges = [top, half, half - 1n, ...primes, 0n, 1n, 2n, 3n, top - 1n, half + 1n, half - 2n, half >> 1n, top / 3n];
  return [...new Set([...edges, root, root - 1n, root + 1n])].filter((edge) => edge >= 0n && edge <= top);
}

function* edgePairs(edges: readonly bigint[]): Generator<Pair> {
  for (const [index, a] of edges.entries()) {
    for (const b of edges.slice(0, index + 1)) {
      for (const x of new Set([a, -a])) {
        for (const y of new Set([b, -b])) yield* a === b ? [[x, y] as Pair] : [[x, y] as Pair, [y, x] as Pair];
      }
    }
  }
}

/** The lcm is the last multiple of a that fits, though a·b often does not. */
const lcmJustFits: Recipe = (random, bits) => {
  const g = random.oneIn(3) ? 1n : random.exactly(random.between(1, bits - 3));
  const u = random.exactly(random.between(1, bits - bitLength(g) - 1));
  return [g * u, g * (allOnes(bits) / (g * u))];
};

function recipesFor(edges: readonly bigint[]): Recipe[] {
  const large = edges.filter((edge) => 4n * edge > (edges[0] ?? 0n));
  const nearTop = (random: Random, bits: number): bigint => allOnes(bits) - random.upTo(random.below(bits));
  return [
    (random, bits) => [random.exactly(bits), random.exactly(bits)],
    (random, bits) => [nearTop(random, bits), nearTop(random, bits)],
    (random, bits) => [random.pick(edges), random.exactly(random.between(1, bits))],
    (random, bits) => [random.exactly(random.between(1, bits)), random.pick(edges)],
    (random, bits) => [random.pick(large), specialValue(random, bits)],
    (random) => againstModulus(random, random.pick(large)),
    (random, bits) => againstModulus(random, nearTop(random, bits) | 1n),
    (random, bits) => fromGcd(random, random.exactly(random.between(1, bits - 1)), bits + 1),
    (random, bits) => {
      const m = nearTop(random, bits);
      return [coprimeTo(random, m, random.spread(1, bits)), m];
    },
    lcmJustFits,
    lcmJustFits,
  ];
}

function* pairs(bits: number, random: Random): Generator<Case> {
  const edges = edgesOf(bits);
  const recipes = recipesFor(edges);
  const drawn = endless((): Pair => {
    const [a, b] = pairWithin(random.pick(recipes), random, bits - (random.oneIn(3) && bits > 1 ? 1 : 0));
    return [random.oneIn(4) ? -a : a, random.oneIn(6) ? -b : b];
  });
  const slowest = [bits, bits - 1].flatMap((length) => slowestOfLength(length));
  for (const operands of inTurn([edgePairs(edges), slowest, drawn])) if (sizeOf(operands) <= bits) yield { operands };
}

function* triples(bits: number, random: Random): Generator<Case> {
  const edges = edgesOf(bits);
  for (const { operands } of pairs(bits, random)) {
    const third = random.pick([random.pick(edges), -random.pick(edges), abs(operands[0] ?? 0n)]);
    yield { operands: random.shuffled([...operands, third]) };
  }
}

const USUAL_WIDTHS = [32, 64, 53, 128];

export const limits: BuiltInCorpus = defineCorpus({
  name: 'limits',
  description: 'the edges of an integer type: its ends, its largest primes, an lcm that just fits, its slowest pairs',
  quickBits: QUADRATIC_QUICK_BITS,
  stages({ bits, longBits, width, scaled, seed }) {
    const at = (size: number, count: number): StageDefinition[] => {
      const stage = { bits: size, long: size > bits + 1 };
      return [
        { ...stage, count: scaled(count), cases: () => limits.pairs(size, seed) },
        { ...stage, count: scaled(count / 8), only: ON_LISTS, cases: () => limits.triples(size, seed) },
      ];
    };
    const own = width && width <= longBits + 1 ? at(width, Math.ceil(16_000 * Math.min(1, (256 / width) ** 1.5))) : [];
    return [
      ...own,
      ...USUAL_WIDTHS.filter((size) => size < Math.min(bits, width ?? bits)).flatMap((size) => at(size, 1000)),
    ];
  },
  pairs,
  triples,
});
