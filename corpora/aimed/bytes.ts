import type { Case } from '../case.ts';
import { defineCorpus } from '../define-corpus.ts';

const PAIRS = 2 ** 16;

/** Steps by an odd number near 2¹⁶/φ, so that each pair comes once and any prefix is spread over the table. */
function* allPairs(signed: boolean): Generator<Case> {
  for (let step = 0; step < PAIRS; step++) {
    const index = (step * 40_503) % PAIRS;
    yield { operands: [index >> 8, index & 255].map((byte) => BigInt(signed ? byte - 128 : byte)) };
  }
}

export const bytes = defineCorpus({
  name: 'bytes',
  description: 'every pair from 0 to 255, where tables live',
  sized: false,
  share: {
    portions: ({ bits, width, scaled }) => [
      {
        // A thin check gains more from any other case.
        count: Math.min(PAIRS, Math.ceil(scaled(PAIRS) ** 2 / PAIRS)),
        bits: 0,
        only: ['gcd', 'xgcd', 'modInverse', 'lcm', 'continuedFraction'],
        cases: () => allPairs(bits === 7 && width === 8),
      },
    ],
  },
  pairs: () => allPairs(false),
});
