/** Moduli that code treats specially: primes with a path of their own, and composites that pass for primes. */

import { product } from '../build/arithmetic.ts';
import type { Case } from '../core/case.ts';
import type { Random } from '../core/random.ts';
import { NAMED_PRIMES, PSEUDOPRIMES } from '../data/known-moduli.ts';
import { type BuiltInCorpus, defineCorpus } from '../define/corpus.ts';

/** Every modulus meets one kind of operand before any meets the next, so that a short prefix is a fair sample. */
function* pairs(random: Random): Generator<Case> {
  const moduli = [
    ...Object.entries(NAMED_PRIMES).map(([source, m]) => ({ source, m, factor: m })),
    ...PSEUDOPRIMES.map((factors) => ({ source: 'a pseudoprime', m: product(factors), factor: factors[0] ?? 1n })),
  ];
  const operands: ((m: bigint, factor: bigint) => bigint)[] = [
    (_, factor) => factor,
    (m) => random.bigBelow(m),
    () => 0n,
    () => 1n,
    () => 2n,
    () => -1n,
    (m) => m - 1n,
    (m) => m + 1n,
    (m) => -m,
    (m) => 2n * m,
    (m) => (m + 1n) / 2n,
    (m) => -random.bigBelow(m),
    (m) => random.bigBelow(m * m),
    (m, factor) => factor * random.bigBelow(m),
  ];
  for (const operand of operands) {
    for (const { source, m, factor } of moduli) yield { operands: [operand(m, factor), m], source };
  }
}

export const moduli: BuiltInCorpus = defineCorpus({
  name: 'moduli',
  description: 'well-known primes and pseudoprimes as the modulus, under reduced and unreduced operands',
  sized: false,
  stages: ({ scaled, seed }) => [{ count: Math.min(602, scaled(5000)), bits: 200, cases: () => moduli.pairs(0, seed) }],
  pairs: (_bits, random) => pairs(random),
});
