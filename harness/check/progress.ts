/** How far a check has come, for the progress bar. */
import type { Stage } from './plan/stage.ts';

/** About what a case of weight 1 takes. */
const MS_FOR_WEIGHT = 0.1;

/** What each stage should take one operation. A budget ends its stages, however long they would take quadratic code. */
export function expectedMs(stages: readonly Stage[], budgetMs: number): number[] {
  return stages.map(({ weight, budget }) => {
    const sharing = budget ? stages.filter((other) => other.budget?.name === budget.name) : [];
    return weight * Math.min(MS_FOR_WEIGHT, budgetMs / sharing.reduce((sum, other) => sum + other.weight, 0));
  });
}

/** Gives the function that is told how many of a stage's sequences are done. */
export function progressThrough(
  stages: readonly Stage[],
  budgetMs: number,
  report: (fraction: number) => void,
): (stage: Stage, sequences: number) => void {
  const times = expectedMs(stages, budgetMs);
  const total = times.reduce((sum, time) => sum + time, 0) || 1;
  const parts = new Map(stages.map((stage, index) => [stage, { whole: times[index] as number, done: 0 }]));
  let done = 0;
  return (stage, sequences) => {
    const part = parts.get(stage) as { whole: number; done: number };
    const reached = part.whole * Math.min(1, sequences / (stage.sequences || 1));
    done += reached - part.done;
    part.done = reached;
    report(done / total);
  };
}
