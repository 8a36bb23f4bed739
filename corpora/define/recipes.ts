import { sometimesTurned, tripleFrom } from '../build/arrangements.ts';
import type { Pair } from '../build/from-quotients.ts';
import { sizeOf } from '../core/bits.ts';
import { endless } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import { type BuiltInCorpus, type CorpusDefinition, defineCorpus } from './corpus.ts';

/** A recipe may overshoot `bits`, or give up: it is then tried again. */
export type Recipe = (random: Random, bits: number) => Pair | undefined;

/** Below this there is no room for a recipe, and `bytes` has every pair anyway. */
const LEAST_BITS = 8;

export function pairWithin(recipe: Recipe, random: Random, bits: number): Pair {
  for (let tries = 0; bits >= LEAST_BITS && tries < 20; tries++) {
    const pair = recipe(random, bits);
    if (pair && sizeOf(pair) <= bits) return pair;
  }
  return [random.upTo(bits), random.upTo(bits)];
}

/** A corpus that draws each pair from one of the recipes. */
export function corpusFromRecipes(
  described: Omit<CorpusDefinition, 'pairs' | 'triples'>,
  recipes: readonly Recipe[],
): BuiltInCorpus {
  const pair = (random: Random, bits: number): Pair =>
    sometimesTurned(random, pairWithin(random.pick(recipes), random, bits));
  return defineCorpus({
    ...described,
    pairs: (bits, random) => endless(() => ({ operands: pair(random, bits) })),
    triples: (bits, random) => endless(() => ({ operands: tripleFrom((size) => pair(random, size), random, bits) })),
  });
}

/** For a recipe that runs Euclid's algorithm on operands of the whole length. */
export const QUADRATIC_QUICK_BITS = 2 ** 14;
