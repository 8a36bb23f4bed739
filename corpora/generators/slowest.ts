/** Constant-time code runs a fixed number of steps, and a bound that is a little short fails only on these. */

import { range } from '../build/arithmetic.ts';
import type { Pair } from '../build/from-quotients.ts';
import { slowestOfLength } from '../build/slowest-of-length.ts';
import { restarts } from '../build/step-counts.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { asCases } from '../core/case.ts';
import { inTurn } from '../core/iterables.ts';
import type { StageDefinition } from '../core/stage.ts';
import { DIVSTEP_RECORDS } from '../data/divstep-records.ts';
import { WELL_KNOWN_PRIMES } from '../data/known-moduli.ts';
import { SLOWEST_DIVSTEP_PAIRS, SLOWEST_OPERANDS } from '../data/search-results.ts';
import { defineCorpus } from '../define/corpus.ts';

function* againstPrime(source: string, m: bigint): Generator<Case> {
  // A sum that is a power of two takes the most subtractions, and a longer one more where a is not reduced first.
  const sums = [0, 1].map((extra) => powerOfTwo(bitLength(m) + extra) - m);
  for (const a of new Set([...(SLOWEST_OPERANDS[source] ?? []), ...sums])) yield { operands: [a, m], gcd: 1n, source };
}

const againstPrimes = (longest: number): Case[] => {
  const primes = Object.entries(WELL_KNOWN_PRIMES).filter(([, m]) => bitLength(m) <= longest);
  return [...inTurn(primes.map(([source, m]) => againstPrime(source, m)))];
};

const storedPairs = (shortest: number, longest: number): Pair[] =>
  SLOWEST_DIVSTEP_PAIRS.flatMap(([, pairs]) => pairs.map(([g, f]): Pair => [g, f])).filter(
    ([, f]) => bitLength(f) >= shortest && bitLength(f) <= longest,
  );

/** The lengths up to which every one has its slow pairs. */
const DENSE_BITS = 530;

/** Of each length, the first pair with 0 < g < f that the run of a longer slow pair passes through. */
function* divstepsAtEachLength(longest: number): Generator<Pair> {
  for (const [delta, pairs] of SLOWEST_DIVSTEP_PAIRS) {
    const start = pairs.find(([, f]) => bitLength(f) > longest) ?? [0n, 1n];
    let below = longest + 1;
    for (const [g, f] of restarts(start, delta)) {
      if (g <= 0n || g >= f || bitLength(f) >= below) continue;
      below = bitLength(f);
      yield [g, f];
    }
  }
}

/** Code for gcd takes its odd operand first as often as second. */
function* bothOrders(pairs: Iterable<Pair>): Generator<Case> {
  for (const [a, b] of pairs)
    yield* asCases([
      [a, b],
      [b, a],
    ]);
}

function* ofLengths(lengths: readonly number[]): Generator<Pair> {
  for (const bits of lengths) yield* slowestOfLength(bits);
}

const PAIRS_OF_A_LENGTH = slowestOfLength(8).length;
const KEY_LENGTHS = [253, 254, 255, 381, 521];
const LONG_LENGTHS = [768, 1024, 1536, 2048, 3072, 4096];

export const slowest = defineCorpus({
  name: 'slowest',
  description: "the most steps for Euclid's, the binary and the divstep algorithms: by modulus, and by length",
  sized: false,
  stages({ bits, longBits, scaled }) {
    const dense = Math.min(bits, DENSE_BITS);
    const usual = range(3, dense).filter((length) => length <= 64 || length % 32 === 0 || KEY_LENGTHS.includes(length));
    const others = range(3, dense).filter((length) => !usual.includes(length));
    const long = LONG_LENGTHS.filter((length) => length <= longBits);
    const listed = (all: readonly Case[], length: number): StageDefinition => ({
      // They are few and none stands for another, so a quick check takes them all, and only a smoke check less.
      count: Math.min(all.length, Math.ceil(scaled(17 * all.length) ** 2 / (all.length || 1))),
      bits: length,
      long: length > bits,
      cases: () => all,
    });
    return [
      listed(againstPrimes(bits), Math.min(bits, 400)),
      listed([...bothOrders([...storedPairs(0, bits), ...ofLengths(usual.toReversed())])], Math.min(bits, 250)),
      {
        count: scaled(others.length * PAIRS_OF_A_LENGTH),
        bits: dense,
        cases: (random) => asCases(ofLengths(random.shuffled(others))),
      },
      { count: scaled(2 * dense), bits: dense, cases: () => asCases(divstepsAtEachLength(dense)) },
      {
        count: scaled(long.length * (PAIRS_OF_A_LENGTH + 3)),
        bits: 0.7 * (long.at(-1) ?? 0),
        long: true,
        cases: () => asCases(inTurn([storedPairs(bits + 1, longBits), ofLengths(long)])),
      },
      // Stored counts rest on `pairs`, so these are for a check alone.
      listed(
        [...bothOrders(DIVSTEP_RECORDS.filter(([, , , f]) => bitLength(f) <= bits).map(([, , g, f]) => [g, f]))],
        256,
      ),
    ];
  },
  pairs: () => [...againstPrimes(DENSE_BITS), ...asCases(storedPairs(0, DENSE_BITS))],
});
