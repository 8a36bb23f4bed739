import { bigintArithmetic } from '../../../algorithms/arithmetic/bigint.ts';
import { MOST_SUBTRACTIONS, TooManySubtractions } from '../../../algorithms/classics/subtractive.ts';
import { operationsFromCore } from '../../../algorithms/core.ts';
import { lehmer } from '../../../algorithms/lehmer/lehmer.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { applyOperation } from './apply-operation.ts';

const predictor = lehmer(53, 'jebelean');

/** The gcd, by way of the partial quotients: their sum is the number of subtractions. */
function gcdWithinBudget(u: bigint, v: bigint): bigint {
  let subtractions = 0;
  const spend = (q: number | bigint | undefined): void => {
    subtractions += Number(q);
    if (subtractions > MOST_SUBTRACTIONS) throw new TooManySubtractions();
  };
  // A huge first quotient is refused without the division that would find it.
  if (u > v * BigInt(MOST_SUBTRACTIONS)) throw new TooManySubtractions();
  return predictor
    .on(bigintArithmetic, {
      step: ({ quotients }) => spend(quotients[0]),
      batch({ quotients }) {
        for (const [q] of quotients) spend(q);
      },
    })
    .gcd(u, v);
}

/** Meets the same pairs as `euclid-subtractive`, through the same generic layer. Its answers are not used. */
const dryRun = operationsFromCore(bigintArithmetic, {
  gcd: gcdWithinBudget,
  cofactor: (u, v) => [gcdWithinBudget(u, v), 0n],
  quotients: (u, v) => [gcdWithinBudget(u, v), []],
});

/** Whether `euclid-subtractive` would finish, found at a small fraction of the cost of trying. */
export function withinSubtractionBudget(operation: OperationName, input: readonly bigint[]): boolean {
  try {
    applyOperation(dryRun, operation, input, bigintArithmetic);
    return true;
  } catch (error) {
    // "No inverse" is an answer, and is reached within the budget.
    return !(error instanceof TooManySubtractions);
  }
}
