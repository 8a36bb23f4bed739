import { range } from '../build/arithmetic.ts';
import { commonDivisor } from '../build/euclid.ts';
import type { Pair } from '../build/from-quotients.ts';
import { MAX_BITS } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { endless, passes } from '../core/iterables.ts';
import { notTestedBy, testedBy } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import type { SizeStep, StageDefinition } from '../core/stage.ts';
import { defineCorpus } from '../define/corpus.ts';

function* everyLength(source: Random, longest: number): Generator<Case> {
  for (const bits of source.shuffled(range(1, longest)))
    yield { operands: [source.exactly(bits), source.exactly(bits)] };
}

/** One pair with a gcd that no fault gives by luck, and one that is coprime. Each operation gets one of the two. */
function fullLengthPairs({ bits, stepsLeft }: SizeStep): StageDefinition[] {
  // The modulus is odd at the top, and at every other size below it.
  const parity = BigInt(1 - (stepsLeft % 2));
  const pair = (source: Random): Pair => [source.exactly(bits) | 1n, (source.exactly(bits) & ~1n) | parity];
  const withCommonFactor = (source: Random): Case[] => {
    const factor = source.exactly(40) * 12n;
    return [{ operands: pair(source).map((value) => (value >> 44n) * factor) }];
  };
  const coprime = (source: Random): Case[] => {
    const [a, m] = pair(source);
    const g = commonDivisor(a, m);
    return [{ operands: [a / g, m / g] }];
  };
  return [
    { count: 1, bits, only: testedBy('common-factor'), cases: withCommonFactor },
    { count: 1, bits, only: notTestedBy('common-factor'), cases: coprime },
  ];
}

export const random = defineCorpus({
  name: 'random',
  description: 'uniform operands of exactly the given size',
  mixed: { count: 4000 },
  plain: true,
  ladder: { budget: 'full-length', stages: fullLengthPairs },
  quickBits: MAX_BITS,
  stages: ({ bits, scaled }) => [
    { count: scaled(bits), bits: 0.6 * bits, cases: (source) => passes(() => everyLength(source, bits)) },
  ],
  pairs: (bits, source) => endless(() => ({ operands: [source.exactly(bits), source.exactly(bits)] })),
  triples: (bits, source) =>
    endless(() => ({ operands: [source.exactly(bits), source.exactly(bits), source.exactly(bits)] })),
});
