/** Counts one real run of a textbook algorithm, and verifies its answer. */

import { NO_INVERSE } from '../../algorithms/arguments.ts';
import type { Arithmetic } from '../../algorithms/arithmetic/arithmetic.ts';
import { wordArithmetic } from '../../algorithms/arithmetic/words/word-arithmetic.ts';
import type { Observer } from '../../algorithms/observer.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { OPERATIONS } from '../spec/operations.ts';
import { applyOperation } from '../targets/textbook/apply-operation.ts';
import { countingArithmetic, type LongCounts } from '../targets/textbook/counting.ts';
import type { Recipe } from '../targets/textbook/names.ts';

/** What the observer sees of the steps and batches on long operands. */
export interface Passes {
  passes: number;
  remainders: number;
  batches: number;
  batchedQuotients: number;
  retreats: number;
  /** Passes that were not batches: for Lehmer's method, the fallbacks. */
  singleSteps: number;
  /** The single-word multiplications and divisions of the simulations on leading digits. */
  simulated: number;
}

export type Tally = LongCounts & Passes;

/** The measure `operations`. Reads of leading digits are no part of it. */
export const allOperations = ({ additions, multiplications, divisions, shifts }: LongCounts): number =>
  additions + multiplications + divisions + shifts;

export interface Run {
  readonly operation: OperationName;
  readonly input: readonly bigint[];
}

function runVerified<T>(recipe: Recipe, arithmetic: Arithmetic<T>, observer: Observer<T>, run: Run): void {
  const { operation, input } = run;
  let isRight: boolean;
  try {
    const answer = applyOperation(recipe.algorithm.on(arithmetic, observer), operation, input, arithmetic);
    isRight = OPERATIONS[operation].verify(input, answer) === undefined;
  } catch (error) {
    if (!(error instanceof RangeError) || error.message !== NO_INVERSE) throw error;
    isRight = OPERATIONS[operation].expected(input) === null;
  }
  if (!isRight) throw new Error(`a wrong ${operation} while counting: ${recipe.description}`);
}

export function tallyLongOperations<T>(recipe: Recipe, backend: Arithmetic<T>, run: Run): Tally {
  const arithmetic = countingArithmetic(backend, recipe.word);
  const seen: Passes = {
    passes: 0,
    remainders: 0,
    batches: 0,
    batchedQuotients: 0,
    retreats: 0,
    singleSteps: 0,
    simulated: 0,
  };
  const observer: Observer<T> = {
    step({ before }) {
      if (!before.some(arithmetic.isLong)) return;
      seen.singleSteps++;
      seen.passes++;
      seen.remainders += before.length - 1;
    },
    batch({ before, quotients, retreats, matrix, wordOperations }) {
      seen.simulated += wordOperations;
      if (!matrix || quotients.length + retreats === 0) return;
      seen.batches++;
      seen.batchedQuotients += quotients.length;
      seen.retreats += retreats;
      // Each retreat is a further update of the long pair, and forms one long remainder.
      seen.passes += 1 + retreats;
      seen.remainders += before.length + retreats;
    },
  };
  runVerified(recipe, arithmetic, observer, run);
  return { ...arithmetic.counted, ...seen };
}

/** The multiplications and divisions that the word machine executes, with those of the simulations on leading digits. */
export function tallyWordOperations(recipe: Recipe, run: Run): number {
  const machine = wordArithmetic(recipe.limb.size);
  let simulated = 0;
  runVerified(recipe, machine, { batch: ({ wordOperations }) => (simulated += wordOperations) }, run);
  return simulated + machine.executed.multiplications + machine.executed.divisions;
}
