import { range } from '../build/arithmetic.ts';
import { coprimeTo, fromGcd, fromInverse } from '../build/from-answer.ts';
import type { Pair } from '../build/from-quotients.ts';
import type { Case } from '../core/case.ts';
import { asCases } from '../core/case.ts';
import { passes } from '../core/iterables.ts';
import { ON_PAIRS } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import { defineCorpus } from '../define/corpus.ts';

const PAIRS = 2 ** 16;

/** Steps by an odd number near 2¹⁶/φ, so that each pair comes once and any prefix is spread over the table. */
function* allPairs(signed: boolean): Generator<Case> {
  const values = (signed ? range(-128, 127) : range(0, 255)).map(BigInt);
  for (let step = 0; step < PAIRS; step++) {
    const index = (step * 40_503) % PAIRS;
    yield { operands: [values[index >> 8], values[index & 255]] as Pair };
  }
}

const TABLE_ENTRIES = 1100;

/** A table may also be looked up by one short operand alone, or by the answer. */
function* eachEntry(random: Random, longest: number): Generator<Pair> {
  for (const entry of random.shuffled(range(2, TABLE_ENTRIES)).map(BigInt)) {
    const bits = Math.min(longest, random.pick([64, 130, 256]));
    const long = coprimeTo(random, 2n * entry, bits);
    yield* [
      [entry, long],
      [long, entry],
      fromGcd(random, entry, bits),
      fromInverse(entry, long) ?? [entry, entry],
    ] as Pair[];
  }
}

export const bytes = defineCorpus({
  name: 'bytes',
  description: 'every pair from 0 to 255, where tables live',
  sized: false,
  stages: ({ bits, width, scaled }) => [
    {
      // A thin check gains more from any other case.
      count: Math.min(PAIRS, Math.ceil(scaled(PAIRS) ** 2 / PAIRS)),
      bits: 0,
      only: ON_PAIRS,
      cases: () => allPairs(bits === 7 && width === 8),
    },
    {
      count: scaled(4 * TABLE_ENTRIES),
      bits: 100,
      cases: (random) => asCases(passes(() => eachEntry(random, bits))),
    },
  ],
  pairs: () => allPairs(false),
});
