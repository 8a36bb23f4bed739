/** Searches one operation of rewritten code. What it tries depends on its seed and the code's behaviour alone. */

import type { Random } from '../../../../corpora/core/random.ts';
import type { OperationName } from '../../../../corpora/core/signatures.ts';
import { admitted } from '../admission.ts';
import { drawn } from '../recipes/draws.ts';
import { mutated, planted } from '../recipes/mutations.ts';
import type { Integers } from '../recipes/numbers.ts';
import type { Spot } from './archive.ts';
import { Goals } from './goals.ts';
import { Prober, type Setting } from './prober.ts';
import type { Run } from './subject.ts';

interface Tactic {
  /** Of the work, once nothing new is waiting. */
  readonly share: number;
  spent: number;
  act(): void;
}

const FIRST_DRAWS = 300;
/** Inputs made from one base, whose taking apart they share. */
const BROOD = 12;
/** A proposal that misses is traced in its turn, this many times at most. */
const MOST_ROUNDS = 4;
const LONGEST_BURST = 1100;

export class Explorer {
  readonly prober: Prober;
  readonly #operation: OperationName;
  readonly #random: Random;
  readonly #setting: Setting;
  readonly #goals: Goals;
  readonly #tactics: Tactic[];

  constructor(operation: OperationName, random: Random, setting: Setting) {
    this.prober = new Prober(operation, random, setting);
    this.#operation = operation;
    this.#random = random;
    this.#setting = setting;
    this.#goals = new Goals(setting.subject.recorder.sites, this.prober.archive);
    const from = (share: number, freshOneIn: number, act: (base: Run) => void): Tactic => ({
      share,
      spent: 0,
      act: () => {
        const base = random.oneIn(freshOneIn) ? this.#draw() : this.#rareRun();
        if (base) act(base);
      },
    });
    this.#tactics = [
      from(1, 1, (base) => this.#burst(base)),
      from(3, 3, (base) => this.#plant(base)),
      from(4, 8, (base) => this.#mutate(base, BROOD)),
      from(6, 3, (base) => this.#steer(base, BROOD)),
      { share: 4, spent: 0, act: () => this.#approach() },
    ];
  }

  /** The runs that came nearest to an outcome that none has had. */
  get nearest(): Run[] {
    return this.prober.archive.spots
      .filter((spot) => this.#goals.beside(spot).length > 0)
      .map(({ nearest }) => nearest);
  }

  /** Takes in an input from elsewhere, without keeping it again. */
  adopt(input: Integers): void {
    const { subject, domain, mostBits } = this.#setting;
    const call = admitted(this.#operation, input, domain, mostBits);
    const { length } = this.prober.kept;
    if (call && !subject.avoids(call)) this.prober.enter(call);
    this.prober.kept.length = length;
  }

  advance(): void {
    const { purse, waiting, archive } = this.prober;
    const before = purse.work++;
    const isBeginning = archive.runs < FIRST_DRAWS && before < 1000 * FIRST_DRAWS;
    const news = isBeginning || this.#random.oneIn(4) ? undefined : waiting.pop();
    purse.isUrgent = news !== undefined;
    if (isBeginning) this.#draw();
    else if (news) {
      this.#steer(news, 3 * BROOD);
      this.#mutate(news, 2 * BROOD);
      this.#plant(news);
    } else {
      const tactic = this.#tactics.reduce((a, b) => (b.spent / b.share < a.spent / a.share ? b : a));
      tactic.act();
      tactic.spent += purse.work - before;
    }
  }

  #draw(): Run | undefined {
    const { domain, mostBits } = this.#setting;
    const bits = Math.max(1, Math.min(mostBits, domain.bitsFor(this.#operation)));
    return this.prober.try(drawn(this.#random, this.#operation, bits));
  }

  #rareRun(): Run | undefined {
    const { archive, purse } = this.prober;
    const score = ({ slot, runs, latest }: Spot): number => (runs + archive.runsOf(slot)) * Math.sqrt(latest.work);
    const spot = archive.choose(this.#random, score);
    if (!spot) return undefined;
    spot.runs += 4;
    const run = this.#random.pick([spot.first, spot.latest, spot.latest, spot.nearest]);
    purse.isUrgent = archive.runsOf(spot.slot) < 100;
    return purse.affords(run.bits) ? run : undefined;
  }

  /** Goes on from the run that came nearest to a missing outcome. */
  #approach(): void {
    const spot = this.prober.archive.choose(this.#random, (candidate) => this.#goals.tiredness(candidate));
    if (!spot) return;
    this.prober.purse.isUrgent = spot.attempts++ < 6;
    const base = this.#random.oneIn(4) ? spot.latest : spot.nearest;
    if (!this.prober.purse.affords(base.bits)) return;
    if (this.#random.oneIn(3)) this.#mutate(base, BROOD);
    else this.#steer(base, 8, this.#random.pick(this.#goals.beside(spot)));
  }

  /** For code that counts calls which are alike: many in a row, that differ in one operand at most. */
  #burst({ call: { input }, work }: Run): void {
    const random = this.#random;
    if (!this.#setting.subject.keepsState) return;
    const constant = Number(this.#setting.constants.pick(random) ?? 0n);
    const count = constant > 0 && constant < LONGEST_BURST ? constant + 2 : random.spread(2, 40);
    const varied = random.below(input.length + 1);
    for (let made = 0; made < count && made * work < 100_000; made++) {
      this.prober.try(input.map((value, index) => (index === varied ? value + BigInt(made) : value)));
    }
  }

  #plant(base: Run): void {
    const anatomy = this.prober.anatomyOf(base);
    for (let made = 0; made < BROOD; made++) {
      const constant = this.#setting.constants.pick(this.#random);
      if (constant !== undefined) this.prober.try(planted(this.#random, anatomy, constant), base);
    }
  }

  #mutate(base: Run, count: number): void {
    const { prober } = this;
    const anatomy = prober.anatomyOf(base);
    for (let made = 0; made < count && prober.purse.affords(base.bits); made++) {
      const other = this.#random.pick(prober.archive.spots)?.latest.call.input ?? [];
      prober.try(mutated(this.#random, anatomy, other), base);
    }
  }

  /** A proposal may undo a rare condition on the way to its goal, or fall short of it. Later rounds mend that. */
  #steer(base: Run, count: number, only?: number): void {
    const { prober } = this;
    const { recorder, keepsState } = this.#setting.subject;
    if (!keepsState && this.#random.oneIn(8)) prober.lookForState(base);
    const first = prober.solverFor(base);
    const had = [...recorder.touched];
    const nextGoal = this.#goals.within(this.#random, first.trace, recorder);
    for (let made = 0; made < count && prober.purse.affords(base.bits); made++) {
      const goal = only ?? nextGoal();
      if (goal === undefined) return;
      this.#goals.attempted(goal);
      for (let [round, solver, next] = [1, first, goal]; ; round++) {
        prober.purse.charge(base.bits, 20 + solver.trace.steps.length / 50);
        const run = prober.try(solver.propose(next), base);
        if (!run?.ended || round === MOST_ROUNDS || this.#random.oneIn(round === 1 ? 2 : 5)) break;
        const wanted = this.#goals.stillWanted(goal, had, recorder);
        if (wanted === undefined) break;
        [solver, next] = [prober.solverFor(run), wanted];
      }
    }
  }
}
