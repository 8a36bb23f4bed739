/** Takes one implementation through a plan, in one process for as long as that lives or until a cold stage. */

import { sizeOf } from '../../corpora/bits.ts';
import type { OperationName } from '../../corpora/case.ts';
import type { CheckSection } from '../../reports/schema/check.ts';
import type { Domain } from '../implementations/domains.ts';
import { requestLine } from '../isolation/protocol.ts';
import type { Answered, Session } from '../isolation/session.ts';
import { OPERATIONS } from '../verdicts/operations.ts';
import { isFatal } from '../verdicts/outcome.ts';
import type { Hazards } from './hazards.ts';
import type { Ledger, Trial } from './ledger.ts';
import type { Family, Stage } from './plan/stage.ts';

export interface ExaminationOptions {
  readonly operations: readonly OperationName[];
  readonly domain: Domain;
  readonly shard: CheckSection['shard'];
  readonly budgetMs: number;
  /** Asked between batches. */
  shouldStop(): boolean;
  advance(fraction: number): void;
}

/** More than any stage has families, so that positions do not depend on where a ladder stops. */
const POSITIONS_PER_STAGE = 1e10;

export class Examination {
  readonly #session: Session;
  readonly #hazards: Hazards;
  readonly #ledger: Ledger;
  readonly #options: ExaminationOptions;
  readonly #spentMs = new Map<string, number>();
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

  async run(stages: readonly Stage[]): Promise<void> {
    const total = stages.reduce((sum, { weight }) => sum + weight, 0);
    let done = 0;
    for (const [index, stage] of stages.entries()) {
      if (this.#options.shouldStop()) return;
      if (stage.cold) await this.#session.stop();
      const advance = (families: number): void =>
        this.#options.advance((done + Math.min(families, stage.weight)) / total);
      const batches = this.#trialBatches(stage, index * POSITIONS_PER_STAGE + index, advance);
      await (stage.rung ? this.#climb(stage.rung, batches) : this.#stream(batches));
      done += stage.weight;
    }
  }

  async *#trialBatches(stage: Stage, start: number, advance: (families: number) => void): AsyncGenerator<Trial[]> {
    const { shard, shouldStop } = this.#options;
    let position = start;
    for await (const batch of stage.batches()) {
      if (shouldStop()) return;
      const trials: Trial[] = [];
      for (const family of batch) {
        if (!shard || position % shard.count === shard.index - 1) this.#addTrials(family, position, trials);
        position++;
      }
      yield trials;
      advance(position - start);
    }
  }

  #addTrials(family: Family, position: number, trials: Trial[]): void {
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
  async #stream(batches: AsyncIterable<Trial[]>): Promise<void> {
    let unverified: [Trial, Answered][] = [];
    for await (const trials of batches) {
      const answering = this.#answer(trials, Number.POSITIVE_INFINITY);
      this.#enter(unverified);
      unverified = await answering;
    }
    this.#enter(unverified);
  }

  /** One operation at a time, each under its own budget. Only the child's time is charged. */
  async #climb({ climb, bits }: NonNullable<Stage['rung']>, batches: AsyncIterable<Trial[]>): Promise<void> {
    const leftFor = (operation: OperationName): number =>
      this.#options.budgetMs - (this.#spentMs.get(`${climb} ${operation}`) ?? 0);
    if (this.#options.operations.every((operation) => leftFor(operation) <= 0)) return;
    for await (const trials of batches) {
      for (const operation of this.#options.operations) {
        const own = trials.filter((trial) => trial.operation === operation);
        const left = leftFor(operation);
        if (own.length === 0 || left <= 0) continue;
        const started = performance.now();
        let tooSlow = false;
        const answers = await this.#answer(own, left, () => {
          tooSlow = true;
        });
        const spent = this.#options.budgetMs - left + performance.now() - started;
        this.#spentMs.set(`${climb} ${operation}`, tooSlow ? Number.POSITIVE_INFINITY : spent);
        this.#enter(answers);
        // Some shapes come out far shorter than their rung, and prove nothing about it.
        const answered = answers.some(
          ([{ input }, { outcome }]) => outcome.kind !== 'declined' && !isFatal(outcome) && sizeOf(input) > 0.9 * bits,
        );
        if (climb === 'full-length' && answered) this.reachedBits.set(operation, bits);
      }
    }
  }

  #enter(answers: readonly [Trial, Answered][]): void {
    for (const [trial, answered] of answers) this.#ledger.enter(trial, answered);
  }

  /** Goes on past hangs and crashes. Stops at a call that would need more than `allowedMs` to prove itself hung. */
  async #answer(trials: readonly Trial[], allowedMs: number, onTooSlow?: () => void): Promise<[Trial, Answered][]> {
    const results: [Trial, Answered][] = [];
    for (let rest = trials; ; ) {
      const queue = rest.filter((trial) => {
        const avoided = this.#hazards.avoids(trial);
        if (avoided) this.#ledger.tally(trial, 'skipped');
        return !avoided;
      });
      if (queue.length === 0) return results;
      const started = performance.now();
      const answers = await this.#session.answer(queue.map(requestLine), (index) =>
        this.#hazards.limitFor(queue[index] as Trial),
      );
      for (const [index, first] of answers.entries()) {
        const trial = queue[index] as Trial;
        const outcome =
          first.outcome.kind === 'timeout' ? await this.#hazards.tryAgain(trial, first, allowedMs) : first.outcome;
        if (outcome === 'too-slow') {
          onTooSlow?.();
          return results;
        }
        if (isFatal(outcome)) this.#hazards.record(trial, outcome, performance.now() - started);
        results.push([trial, outcome === first.outcome ? first : { ...first, outcome }]);
      }
      rest = queue.slice(answers.length);
    }
  }
}
