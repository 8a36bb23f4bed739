import { range } from '../build/arithmetic.ts';
import { MAX_BITS } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { defineCorpus } from '../core/define-corpus.ts';
import { endless, passes } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';

function* everyLength(source: Random, longest: number): Generator<Case> {
  for (const bits of source.shuffled(range(1, longest)))
    yield { operands: [source.exactly(bits), source.exactly(bits)] };
}

export const random = defineCorpus({
  name: 'random',
  description: 'uniform operands of exactly the given size',
  share: {
    pairs: 10_000,
    plain: true,
    ladder: 'full-length',
    quickBits: MAX_BITS,
    portions: ({ bits, scaled }) => [
      { count: scaled(bits), bits: 0.6 * bits, cases: (source) => passes(() => everyLength(source, bits)) },
    ],
  },
  pairs: (bits, source) => endless(() => ({ operands: [source.exactly(bits), source.exactly(bits)] })),
  triples: (bits, source) =>
    endless(() => ({ operands: [source.exactly(bits), source.exactly(bits), source.exactly(bits)] })),
});
