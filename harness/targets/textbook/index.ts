import type { Arithmetic } from '../../../algorithms/arithmetic/arithmetic.ts';
import { bigintArithmetic } from '../../../algorithms/arithmetic/bigint.ts';
import { wordArithmetic } from '../../../algorithms/arithmetic/words/word-arithmetic.ts';
import { euclidSubtractive } from '../../../algorithms/classics/subtractive.ts';
import type { Operations } from '../../../algorithms/operations.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { parseTextbookName, type Recipe } from './names.ts';
import { withinSubtractionBudget } from './subtraction-budget.ts';

export { TEXTBOOK_NAMES } from './names.ts';

/** A textbook algorithm on one back end, in the shape of any other implementation. */
export interface Textbook {
  readonly name: string;
  readonly description: string;
  encode(value: bigint): unknown;
  decode(value: unknown): bigint;
  accepts(operation: OperationName, input: readonly bigint[]): boolean;
  readonly operations: Partial<Operations<unknown>>;
  /** What it was built from, for running it again under an observer. */
  readonly recipe: Recipe;
  readonly arithmetic: Arithmetic<unknown>;
}

async function loadBackend({ backend, limb }: Recipe): Promise<Arithmetic<unknown>> {
  switch (backend) {
    case 'bigint':
      return bigintArithmetic;
    case 'words':
      return wordArithmetic(limb.size);
    case 'jsbi':
      return (await import('./jsbi.ts')).jsbiArithmetic;
    case 'bn.js':
      return (await import('./bn.ts')).bnArithmetic;
  }
}

/** Undefined when `name` is no textbook algorithm; a RangeError that lists the choices for a bad word or back end. */
export async function resolveTextbook(name: string): Promise<Textbook | undefined> {
  const recipe = parseTextbookName(name);
  if (!recipe) return undefined;
  const arithmetic = await loadBackend(recipe);
  return {
    name,
    description: recipe.description,
    encode: arithmetic.from,
    decode: arithmetic.toBigInt,
    accepts: recipe.algorithm === euclidSubtractive ? withinSubtractionBudget : () => true,
    operations: recipe.algorithm.on(arithmetic),
    recipe,
    arithmetic,
  };
}
