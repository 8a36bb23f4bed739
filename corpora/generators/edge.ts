import { wordLimitsWithin } from '../build/word-sizes.ts';
import { allOnes, bitLength, powerOfTwo } from '../core/bits.ts';
import { type Case, take } from '../core/case.ts';
import { type BuiltInCorpus, defineCorpus } from '../define/corpus.ts';

function* bothOrdersAllSigns(a: bigint, b: bigint): Generator<bigint[]> {
  for (const x of new Set([a, -a])) {
    for (const y of new Set([b, -b])) {
      yield [x, y];
      if (a !== b) yield [y, x];
    }
  }
}

/** Each value next to a limit meets 0, 1, small primes, itself, its neighbours and its half. */
function* pairsRound(limit: bigint): Generator<[bigint, bigint]> {
  for (const value of [limit - 1n, limit, limit + 1n]) {
    for (const other of [0n, 1n, 2n, 3n, value, value - 1n, value - 2n, limit >> 1n]) yield [value, other];
  }
}

function* magnitudes(bits: number): Generator<[bigint, bigint]> {
  const top = allOnes(bits);
  yield* [
    [top, top],
    [top, 0n],
    [top, 1n],
    [top, top - 1n],
    [0n, 0n],
    [1n, 0n],
    [1n, 1n],
  ] as [bigint, bigint][];
  for (const limit of new Set([powerOfTwo(bits - 1), ...wordLimitsWithin(bits)])) {
    if (limit > 1n && bitLength(limit + 1n) <= bits) yield* pairsRound(limit);
  }
}

export const edge: BuiltInCorpus = defineCorpus({
  name: 'edge',
  description: 'zeros, ones, equal operands and the values round each word boundary, in both orders and all signs',
  stages({ bits, scaled, seed }) {
    const words = Math.min(bits, 130);
    const tops = [256, 1024, 1025].filter((top) => top <= bits);
    const all = (): Case[] => [
      ...edge.pairs(words, seed),
      ...edge.triples(words, seed),
      ...tops.flatMap((top) => take(edge.pairs(top, seed), 200)),
    ];
    const count = Math.min(scaled(9000), 50 * words + 200 * tops.length);
    return [{ count, bits: 64, fewSteps: true, cases: (random) => random.shuffled(all()) }];
  },
  *pairs(bits): Generator<Case> {
    for (const [a, b] of magnitudes(bits)) for (const operands of bothOrdersAllSigns(a, b)) yield { operands };
  },
  *triples(bits, random): Generator<Case> {
    for (const [a, b] of magnitudes(bits)) {
      for (const third of [0n, a, -b]) yield { operands: random.shuffled([random.oneIn(2) ? a : -a, b, third]) };
    }
  },
});
