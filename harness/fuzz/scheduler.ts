/** Chooses, for one operation, the input to go on from and what to do with it. */
import type { Feature } from './corpus.ts';
import type { Evaluator } from './evaluator.ts';
import type { Execution } from './execution.ts';
import { Goals } from './goals.ts';
import { CHILDREN, mutate, plant, repeat, solve } from './stages.ts';

interface Stage {
  /** Of the work, once nothing new is pending. */
  readonly share: number;
  readonly needsFeedback: boolean;
  spent: number;
  run(): Promise<void>;
}

const FIRST_DRAWS = 300;

export class Scheduler {
  readonly evaluator: Evaluator;
  readonly #goals: Goals;
  readonly #stages: Stage[];

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
    this.#goals = new Goals(evaluator.shared.feedback.observed.sites, evaluator.corpus);
    const from = (freshOneIn: number, stage: (parent: Execution) => Promise<void>) => async (): Promise<void> => {
      const parent = evaluator.random.oneIn(freshOneIn) ? await evaluator.draw() : this.#rareInput();
      if (parent) await stage(parent);
    };
    this.#stages = [
      { share: 1, needsFeedback: false, run: from(1, (parent) => repeat(evaluator, parent)) },
      { share: 3, needsFeedback: true, run: from(3, (parent) => plant(evaluator, parent)) },
      { share: 4, needsFeedback: false, run: from(8, (parent) => mutate(evaluator, parent)) },
      { share: 6, needsFeedback: true, run: from(3, (parent) => solve(evaluator, this.#goals, parent)) },
      { share: 4, needsFeedback: true, run: () => this.#approach() },
    ].map((stage) => ({ ...stage, spent: 0 }));
  }

  /** The inputs that came nearest to an outcome that none has had. */
  get nearMisses(): Execution[] {
    const { features } = this.evaluator.corpus;
    return features.filter((feature) => this.#goals.beside(feature).length > 0).map(({ nearest }) => nearest);
  }

  /** New inputs at first. Then whatever has just brought new coverage, or else the stage that is behind its share. */
  async advance(): Promise<void> {
    const { evaluator } = this;
    const { budget, pending, corpus, random } = evaluator;
    const before = budget.work++;
    const isBeginning = corpus.runs < FIRST_DRAWS && before < 1000 * FIRST_DRAWS;
    const fresh = isBeginning || random.oneIn(4) ? undefined : pending.pop();
    budget.isUrgent = fresh !== undefined;
    if (isBeginning) await evaluator.draw();
    else if (fresh) {
      await solve(evaluator, this.#goals, fresh, 3 * CHILDREN);
      await mutate(evaluator, fresh, 2 * CHILDREN);
      await plant(evaluator, fresh);
    } else {
      const stage = this.#stages
        .filter(({ needsFeedback }) => !needsFeedback || corpus.features.length > 0)
        .reduce((a, b) => (b.spent / b.share < a.spent / a.share ? b : a));
      await stage.run();
      stage.spent += budget.work - before;
    }
  }

  /** One with a feature that few others have. */
  #rareInput(): Execution | undefined {
    const { corpus, budget, random } = this.evaluator;
    const costOf = ({ slot, runs, latest }: Feature): number => (runs + corpus.runsOf(slot)) * Math.sqrt(latest.work);
    const feature = corpus.choose(random, costOf);
    if (!feature) return random.pick(corpus.seeds.length > 0 && random.oneIn(4) ? corpus.seeds : corpus.recent);
    feature.runs += 4;
    const input = random.pick([feature.first, feature.latest, feature.latest, feature.nearest]);
    budget.isUrgent = corpus.runsOf(feature.slot) < 100;
    return budget.affords(input.bits) ? input : undefined;
  }

  /** Goes on from the input that came nearest to a missing outcome. */
  async #approach(): Promise<void> {
    const { evaluator } = this;
    const { corpus, budget, random } = evaluator;
    const feature = corpus.choose(random, (candidate) => this.#goals.cost(candidate));
    if (!feature) return;
    budget.isUrgent = feature.attempts++ < 6;
    const parent = random.oneIn(4) ? feature.latest : feature.nearest;
    if (!budget.affords(parent.bits)) return;
    if (random.oneIn(3)) await mutate(evaluator, parent);
    else await solve(evaluator, this.#goals, parent, 8, random.pick(this.#goals.beside(feature)));
  }
}
