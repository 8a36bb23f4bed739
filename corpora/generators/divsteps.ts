/**
 * Slow inputs for Bernstein and Yang's divsteps, which constant-time inverses run a fixed number of times. Random
 * operands take about 2.1 steps a bit and the worst about 2.8, so a count that is too low passes any random test.
 */

import type { Case } from '../core/case.ts';
import { KEY_SIZE_DIVSTEP_PAIRS } from '../data/search-results.ts';
import { defineCorpus } from '../define/corpus.ts';

const CASES = KEY_SIZE_DIVSTEP_PAIRS.map(
  ([delta, steps, g, f]): Case => ({ operands: [g, f], gcd: 1n, source: `${steps} divsteps from δ = ${delta}` }),
);

export const divsteps = defineCorpus({
  name: 'divsteps',
  description: 'pairs of key sizes on which a constant-time inverse by divsteps needs close to its most steps',
  sized: false,
  stages: ({ scaled }) => [{ count: Math.min(CASES.length, scaled(CASES.length)), bits: 300, cases: () => CASES }],
  pairs: () => CASES,
});
