/** Takes one implementation through a plan, in one process for as long as that lives or until a cold stage. */

import { setImmediate } from 'node:timers/promises';
import { sizeOf } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { CheckSection } from '../../reports/schema/check.ts';
import type { Deadline } from '../deadline.ts';
import { requestLine } from '../exec/protocol.ts';
import type { Answered, Session } from '../exec/session.ts';
import type { Domain } from '../spec/domains.ts';
import { OPERATIONS } from '../spec/operations.ts';
import { isFatal } from '../spec/outcome.ts';
import { expectedTimes } from './expected-times.ts';
import type { Hazards } from './hazards.ts';
import type { Ledger, Trial } from './ledger.ts';
import type { BudgetName, Sequence, Stage } from './plan/stage.ts';
import { Slicer, takeTurns, tracksOf } from './turns.ts';

export interface ExaminationOptions {
  readonly operations: readonly OperationName[];
  readonly domain: Domain;
  readonly shard: CheckSection['shard'];
  readonly budgetMs: number;
  readonly deadline: Deadline;
  /** Asked between batches. */
  shouldStop(): boolean;
  advance(fraction: number): void;
}

/** More than any stage has families, so that positions do not depend on where a ladder stops. */
const POSITIONS_PER_STAGE = 1e10;

/** Above this size, making or verifying one case can outlast a time limit or a user's patience. */
const PREEMPTED_BITS = 500_000;

interface Placed {
  readonly stage: Stage;
  /** The position of its first family. */
  readonly start: number;
  advance(families: number): void;
}

export class Examination {
  readonly #session: Session;
  readonly #hazards: Hazards;
  readonly #ledger: Ledger;
  readonly #options: ExaminationOptions;
  readonly #spentMs = new Map<string, number>();
  #unverified: [Trial, Answered][] = [];
  #stagesBegun = 0;
  /** For each operation, the last rung of the full-length climb that it finished. */
  readonly reachedBits = new Map<OperationName, number>();
  /** For each file, the rows that none of these operations takes. */
  readonly unusedRows = new Map<string, number>();

  constructor(session: Session, hazards: Hazards, ledger: Ledger, options: ExaminationOptions) {
    this.#session = session;
    this.#hazards = hazards;
    this.#ledger = ledger;
    this.#options = options;
  }

  /** May be called again with further stages. Rejects with `Stopped` at the deadline, with all answers entered. */
  async run(stages: readonly Stage[]): Promise<void> {
    const expectedMs = expectedTimes(stages, this.#options.budgetMs);
    const total = expectedMs.reduce((sum, time) => sum + time, 0) || 1;
    let done = 0;
    const placed = stages.map((stage, index): Placed => {
      let own = 0;
      const advance = (families: number): void => {
        const reached = (expectedMs[index] ?? 0) * Math.min(1, families / (stage.sequences || 1));
        done += reached - own;
        own = reached;
        this.#options.advance(done / total);
      };
      return { stage, start: this.#stagesBegun++ * (POSITIONS_PER_STAGE + 1), advance };
    });
    try {
      await takeTurns((this.#isLimited ? tracksOf(placed) : [placed]).map((track) => this.#steps(track)));
    } finally {
      this.#verify();
    }
  }

  /** The operations that ran out of budget on a climb. */
  outOfBudget(climb: BudgetName): OperationName[] {
    return this.#options.operations.filter((operation) => this.#budgetLeft(climb, operation) <= 0);
  }

  get #isLimited(): boolean {
    return Number.isFinite(this.#options.deadline.remainingMs);
  }

  async *#steps(track: readonly Placed[]): AsyncGenerator<void> {
    const { shard, shouldStop, deadline, operations } = this.#options;
    for (const { stage, start, advance } of track) {
      const { budget } = stage;
      const isOver = (): boolean =>
        shouldStop() || (budget !== undefined && this.outOfBudget(budget.name).length === operations.length);
      if (stage.cold && !isOver()) await this.#session.stop();
      const slicer = new Slicer();
      let position = start;
      for await (const batch of this.#batchesOf(stage, isOver)) {
        for (const slice of this.#isLimited ? slicer.slices(batch) : [batch]) {
          deadline.throwIfPassed();
          const [trials, started]: [Trial[], number] = [[], performance.now()];
          for (const family of slice) {
            if (!shard || position % shard.count === shard.index - 1) this.#addTrials(family, position, trials);
            position++;
          }
          await (budget ? this.#climb(budget, trials) : this.#overlapping(trials));
          slicer.took(performance.now() - started);
          advance(position - start);
          yield;
        }
      }
      advance(stage.sequences);
    }
  }

  async *#batchesOf(stage: Stage, isOver: () => boolean): AsyncGenerator<readonly Sequence[]> {
    if (isOver()) return;
    const batches = stage.batches();
    const isAsync = Symbol.asyncIterator in batches;
    const iterator = isAsync ? batches[Symbol.asyncIterator]() : batches[Symbol.iterator]();
    const make = async () => this.#atSize(stage.budget?.bits, () => iterator.next());
    let ahead: ReturnType<typeof make> | undefined;
    try {
      while (!isOver()) {
        const { done, value } = await (ahead ?? make());
        if (done) return;
        // The next batch is made while the child works on this one. Not so on a rung, whose budget would pay for it,
        // nor in an asynchronous stage, which may restart the child between batches.
        ahead = stage.budget || isAsync ? undefined : setImmediate().then(make);
        // A failure is met when its turn comes, and not as an unhandled rejection.
        ahead?.catch(() => {});
        yield value;
      }
    } finally {
      // A file's stage holds it open. One that was preempted cannot be resumed, even to end it.
      if (!stage.budget) await iterator.return?.();
    }
  }

  #atSize<T>(bits: number | undefined, work: () => T): T {
    return (bits ?? 0) > PREEMPTED_BITS ? this.#options.deadline.preempting(work) : work();
  }

  #addTrials(family: Sequence, position: number, trials: Trial[]): void {
    for (const sample of family) {
      const { operands, only, line, corpus } = sample;
      let used = false;
      for (const operation of this.#options.operations) {
        const { admits, inputsFrom } = OPERATIONS[operation];
        if ((only && !only.includes(operation)) || (line !== undefined && !admits(operands))) continue;
        const input = inputsFrom(operands);
        if (!input) continue;
        const { contains, fit } = this.#options.domain;
        const fitted = line === undefined ? fit(operation, input) : contains(operation, input) && input;
        if (fitted) trials.push({ operation, input: fitted, sample, position });
        else this.#ledger.tally({ operation, input, sample, position }, 'declined');
        used = true;
      }
      if (line !== undefined && !used) this.unusedRows.set(corpus, (this.unusedRows.get(corpus) ?? 0) + 1);
    }
  }

  /** Each batch is verified while the child works on the next. */
  #overlapping(trials: readonly Trial[], allowedMs = Number.POSITIVE_INFINITY): Promise<'done' | 'too-slow'> {
    const answering = this.#answer(trials, allowedMs);
    this.#verify();
    return answering;
  }

  #budgetLeft(climb: BudgetName, operation: OperationName): number {
    return this.#options.budgetMs - (this.#spentMs.get(`${climb} ${operation}`) ?? 0);
  }

  /** One operation at a time, each under its own budget. Making the cases is not charged. */
  async #climb({ name: climb, bits }: NonNullable<Stage['budget']>, trials: readonly Trial[]): Promise<void> {
    for (const operation of this.#options.operations) {
      const own = trials.filter((trial) => trial.operation === operation);
      const left = this.#budgetLeft(climb, operation);
      if (own.length === 0 || left <= 0) continue;
      const started = performance.now();
      const tooSlow = (await this.#overlapping(own, left)) === 'too-slow';
      const spent = this.#options.budgetMs - left + performance.now() - started;
      this.#spentMs.set(`${climb} ${operation}`, tooSlow ? Number.POSITIVE_INFINITY : spent);
      // Some shapes come out far shorter than their rung, and prove nothing about it.
      const answered = this.#unverified.some(
        ([{ input }, { outcome }]) => outcome.kind !== 'declined' && !isFatal(outcome) && sizeOf(input) > 0.9 * bits,
      );
      if (bits > PREEMPTED_BITS) this.#verify(bits);
      if (climb === 'full-length' && answered) this.reachedBits.set(operation, bits);
    }
  }

  #verify(bits?: number): void {
    for (const [trial, answered] of this.#unverified.splice(0))
      this.#atSize(bits, () => this.#ledger.enter(trial, answered));
  }

  /** At a deadline the answers so far are kept, but for an unconfirmed hang or crash, and those too long to verify at once. */
  async #ask(trials: readonly Trial[]): Promise<Answered[]> {
    const answers: Answered[] = [];
    const limitOf = (index: number): number => this.#hazards.limitFor(trials[index] as Trial);
    try {
      return await this.#session.answer(trials.map(requestLine), limitOf, answers);
    } catch (error) {
      for (const [index, answered] of answers.entries()) {
        const trial = trials[index] as Trial;
        if (!isFatal(answered.outcome) && sizeOf(trial.input) <= PREEMPTED_BITS)
          this.#unverified.push([trial, answered]);
      }
      throw error;
    }
  }

  /** Goes on past hangs and crashes. Stops at a call that would need more than `allowedMs` to prove itself hung. */
  async #answer(trials: readonly Trial[], allowedMs: number): Promise<'done' | 'too-slow'> {
    for (let rest = trials; ; ) {
      const queue = rest.filter((trial) => {
        const avoided = this.#hazards.avoids(trial);
        if (avoided) this.#ledger.tally(trial, 'skipped');
        return !avoided;
      });
      if (queue.length === 0) return 'done';
      const started = performance.now();
      const answers = await this.#ask(queue);
      for (const [index, first] of answers.entries()) {
        const trial = queue[index] as Trial;
        const outcome =
          first.outcome.kind === 'timeout' ? await this.#hazards.tryAgain(trial, first, allowedMs) : first.outcome;
        if (outcome === 'too-slow') return outcome;
        this.#unverified.push([trial, outcome === first.outcome ? first : { ...first, outcome }]);
        if (!isFatal(outcome)) continue;
        const elapsedMs = performance.now() - started;
        this.#verify();
        this.#hazards.record(trial, outcome, elapsedMs, (conditions) =>
          this.#ledger.hasPassed(trial.operation, conditions),
        );
      }
      rest = queue.slice(answers.length);
    }
  }
}
