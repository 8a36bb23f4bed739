/** The ways to make further inputs from one that has been tried. */
import type { Evaluator } from './evaluator.ts';
import type { Execution } from './execution.ts';
import type { Goals } from './goals.ts';
import { mutated, planted } from './mutators/mutations.ts';

/** Inputs made from one parent, whose taking apart they share. */
export const CHILDREN = 12;
/** A proposal that misses is traced in its turn, this many times at most. */
const MOST_ROUNDS = 4;
const LONGEST_BURST = 1100;

/** Varies its digits or its structure. */
export async function mutate(evaluator: Evaluator, parent: Execution, count = CHILDREN): Promise<void> {
  const { random, corpus, budget } = evaluator;
  const structure = evaluator.structureOf(parent);
  for (let made = 0; made < count && budget.affords(parent.bits); made++) {
    const other = random.pick(corpus.features)?.latest ?? random.pick(corpus.recent);
    await evaluator.try(mutated(random, structure, other?.call.input ?? []), parent);
  }
}

/** Puts constants of the dictionary into it. */
export async function plant(evaluator: Evaluator, parent: Execution): Promise<void> {
  const { random, shared } = evaluator;
  const structure = evaluator.structureOf(parent);
  for (let made = 0; made < CHILDREN; made++) {
    const constant = shared.dictionary.pick(random);
    if (constant !== undefined) await evaluator.try(planted(random, structure, constant), parent);
  }
}

/** For code that counts calls which are alike: many in a row, that differ in one operand at most. */
export async function repeat(evaluator: Evaluator, { call: { input }, work }: Execution): Promise<void> {
  const { random, shared } = evaluator;
  if (!shared.oracle.keepsState) return;
  const constant = Number(shared.dictionary.pick(random) ?? 0n);
  const count = constant > 0 && constant < LONGEST_BURST ? constant + 2 : random.spread(2, 40);
  const varied = random.below(input.length + 1);
  for (let made = 0; made < count && made * work < 100_000; made++) {
    await evaluator.try(input.map((value, index) => (index === varied ? value + BigInt(made) : value)));
  }
}

/**
 * Asks the solver for inputs that turn its comparisons, or `only` one of them. A proposal may undo a rare condition on
 * the way to its goal, or fall short of it. Later rounds mend that.
 */
export async function solve(
  evaluator: Evaluator,
  goals: Goals,
  parent: Execution,
  count = CHILDREN,
  only?: number,
): Promise<void> {
  const { random, budget, shared } = evaluator;
  const { observed } = shared.feedback;
  if (!shared.oracle.keepsState && random.oneIn(8)) await evaluator.lookForState(parent);
  const first = await evaluator.solverFor(parent);
  const had = [...observed.touched];
  const nextGoal = goals.within(random, first.trace, observed);
  for (let made = 0; made < count && budget.affords(parent.bits); made++) {
    const goal = only ?? nextGoal();
    if (goal === undefined) return;
    goals.attempted(goal);
    for (let [round, solver, next] = [1, first, goal]; ; round++) {
      budget.charge(parent.bits, 20 + solver.trace.steps.length / 50);
      const child = await evaluator.try(solver.propose(next), parent);
      if (!child?.ended || round === MOST_ROUNDS || random.oneIn(round === 1 ? 2 : 5)) break;
      const wanted = goals.stillWanted(goal, had, observed);
      if (wanted === undefined) break;
      [solver, next] = [await evaluator.solverFor(child), wanted];
    }
  }
}
