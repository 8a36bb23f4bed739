/** How long each stage should take one operation, for the progress bar. */
import type { Stage } from './plan/stage.ts';

/** About what a case of weight 1 takes. */
const MS_FOR_WEIGHT = 0.1;

/** In milliseconds. A climb ends with its budget, however long its rungs would take quadratic code. */
export function expectedTimes(stages: readonly Stage[], budgetMs: number): number[] {
  return stages.map(({ weight, budget }) => {
    const climb = budget ? stages.filter((other) => other.budget?.name === budget.name) : [];
    const climbWeight = climb.reduce((sum, other) => sum + other.weight, 0);
    return weight * Math.min(MS_FOR_WEIGHT, budgetMs / climbWeight);
  });
}
