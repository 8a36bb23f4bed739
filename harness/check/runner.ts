/** Takes one implementation through stages, in one process for as long as that lives or until a cold stage. */
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { Deadline } from '../deadline.ts';
import type { Executor } from '../exec/executor.ts';
import { requestLine } from '../exec/protocol.ts';
import { Budgets } from './budgets.ts';
import { type CallOptions, callsOf } from './calls.ts';
import { type Dispatcher, PREEMPTED_BITS } from './dispatcher.ts';
import { HeadStart } from './head-start.ts';
import { Lookahead } from './lookahead.ts';
import type { Sequence, Stage } from './plan/stage.ts';
import { progressThrough } from './progress.ts';
import type { PlannedCall } from './results.ts';
import { Slicer, takeTurns, tracksOf } from './scheduler.ts';

export interface RunnerOptions extends CallOptions {
  readonly budgetMs: number;
  readonly deadline: Deadline;
  /** Asked between batches. */
  shouldStop(): boolean;
  /** For the head start of a cold stage, and how long it may take over one call. */
  readonly spare?: { readonly executor: Executor; readonly limitMs: number };
  advance?(fraction: number): void;
}

export interface RunnableStage extends Stage {
  /** Set where making a batch may restart the executor, so that none is made ahead. */
  readonly usesExecutor?: boolean;
}

/** More than any stage has sequences, so that positions do not depend on where a budget ends. */
const POSITIONS_PER_STAGE = 1e10;
/** Up to this size, the cases that a budget leaves out are still made, to be counted. Beyond it they are estimated. */
const COUNTED_BITS = 100_000;
/** Shorter operands take less time than a process does to start. */
const HEAD_START_BITS = 20_000;

interface Placed {
  readonly stage: RunnableStage;
  /** The position of its first sequence. */
  readonly start: number;
  advance(sequences: number): void;
}

export class Runner {
  readonly dispatcher: Dispatcher;
  readonly budgets: Budgets;
  /** For each operation, the last size of the full-length ladder that it answered. */
  readonly reachedBits = new Map<OperationName, number>();
  /** For each file, the rows that none of these operations takes. */
  readonly unusedRows = new Map<string, number>();
  readonly #options: RunnerOptions;
  #stagesBegun = 0;

  constructor(dispatcher: Dispatcher, options: RunnerOptions) {
    this.dispatcher = dispatcher;
    this.budgets = new Budgets(options.budgetMs);
    this.#options = options;
  }

  /** May be called again with further stages. Rejects with `Stopped` at the deadline, with all answers entered. */
  async run(stages: readonly RunnableStage[]): Promise<void> {
    const progress = progressThrough(stages, this.#options.budgetMs, this.#options.advance ?? (() => {}));
    const placed = stages.map((stage): Placed => {
      const start = this.#stagesBegun++ * (POSITIONS_PER_STAGE + 1);
      return { stage, start, advance: (sequences) => progress(stage, sequences) };
    });
    try {
      this.dispatcher.headStart = await this.#headStartFor(placed);
      await takeTurns((this.#isLimited ? tracksOf(placed) : [placed]).map((track) => this.#turnsOf(track)));
    } finally {
      await this.dispatcher.headStart?.stop();
      this.dispatcher.verify();
    }
  }

  get #isLimited(): boolean {
    return Number.isFinite(this.#options.deadline.remainingMs);
  }

  async *#turnsOf(track: readonly Placed[]): AsyncGenerator<void> {
    for (const placed of track) {
      if (this.#options.shouldStop()) return;
      yield* this.#turnsOfStage(placed);
      placed.advance(placed.stage.sequences);
    }
  }

  async *#turnsOfStage({ stage, start, advance }: Placed): AsyncGenerator<void> {
    const { shard, shouldStop, deadline, operations } = this.#options;
    const { name, bits = 0 } = stage.budget ?? {};
    const isSpent = (): boolean => name !== undefined && operations.every((one) => this.budgets.leftMs(name, one) <= 0);
    const isHuge = bits > PREEMPTED_BITS;
    if (stage.cold && !isSpent() && !this.dispatcher.headStart) await this.dispatcher.executor.stop();
    const batches = new Lookahead(stage.batches());
    const meanwhile = (): void => {
      this.dispatcher.verify();
      if (!isHuge && !stage.usesExecutor) batches.prepare();
    };
    const slicer = new Slicer();
    let done = 0;
    try {
      while (!shouldStop()) {
        if (bits > COUNTED_BITS && isSpent()) {
          const left = Math.ceil((stage.sequences - done) / (shard?.count ?? 1));
          for (const operation of operations) this.budgets.leaveOut(operation, left);
          return;
        }
        if (isHuge) batches.prepare((make) => deadline.preempting(make));
        const batch = await batches.next();
        if (!batch) return;
        for (const slice of this.#isLimited ? slicer.slices(batch) : [batch]) {
          deadline.throwIfPassed();
          const started = performance.now();
          const calls = this.#callsOf(slice, start + done);
          await (stage.budget ? this.#sendWithin(stage.budget, calls, meanwhile) : this.#send(calls, meanwhile));
          slicer.took(performance.now() - started);
          done += slice.length;
          advance(done);
          yield;
        }
      }
    } finally {
      // A file's stage holds it open. One that was preempted cannot be resumed, even to end it.
      if (!isHuge) await batches.close();
    }
  }

  #callsOf(sequences: readonly Sequence[], firstPosition: number): PlannedCall[] {
    const { calls, declined, unused } = callsOf(sequences, firstPosition, this.#options);
    for (const call of declined) this.dispatcher.results.tally(call, 'declined');
    for (const { corpus } of unused) this.unusedRows.set(corpus, (this.unusedRows.get(corpus) ?? 0) + 1);
    return calls;
  }

  /** Of the cold stage, and of those after it at the same size. */
  async #headStartFor(placed: readonly Placed[]): Promise<HeadStart | undefined> {
    const { spare } = this.#options;
    const first = placed.findIndex(({ stage }) => stage.cold);
    const { name, bits = Number.POSITIVE_INFINITY } = placed[first]?.stage.budget ?? {};
    // Under a time limit, waiting for one that hangs would hold up every other kind of input.
    if (!spare || this.#isLimited || bits < HEAD_START_BITS || bits > COUNTED_BITS) return undefined;
    const lines: string[] = [];
    for (const { stage, start } of placed.slice(first)) {
      if (stage.budget?.name !== name || stage.budget?.bits !== bits) break;
      const sequences: Sequence[] = [];
      for await (const batch of stage.batches()) sequences.push(...batch);
      lines.push(...callsOf(sequences, start, this.#options).calls.map(requestLine));
    }
    await this.dispatcher.executor.start();
    return new HeadStart(spare.executor, lines, spare.limitMs);
  }

  /** Does `meanwhile` while the child works. Gives the calls left unanswered, and how long we then waited. */
  async #send(
    calls: readonly PlannedCall[],
    meanwhile: () => void,
    allowedMs?: number,
  ): Promise<{ unanswered: number; waitedMs: number }> {
    const sending = this.dispatcher.send(calls, allowedMs);
    meanwhile();
    const since = performance.now();
    const sent = { unanswered: await sending, waitedMs: performance.now() - since };
    for (const follower of this.dispatcher.followers) await follower.catchUp(sent.waitedMs);
    return sent;
  }

  /** One operation at a time, each under its own budget. Only the wait for the child is charged. */
  async #sendWithin(
    { name, bits }: NonNullable<Stage['budget']>,
    calls: readonly PlannedCall[],
    meanwhile: () => void,
  ): Promise<void> {
    const { budgets, dispatcher } = this;
    for (const operation of this.#options.operations) {
      const own = calls.filter((call) => call.operation === operation);
      const leftMs = budgets.leftMs(name, operation);
      if (leftMs <= 0) budgets.leaveOut(operation, own.length);
      if (leftMs <= 0 || own.length === 0) continue;
      const { unanswered, waitedMs } = await this.#send(own, meanwhile, leftMs);
      budgets.charge(name, operation, unanswered > 0 ? Number.POSITIVE_INFINITY : waitedMs);
      budgets.leaveOut(operation, unanswered);
      // Some shapes come out far shorter than their size, and prove nothing about it.
      const isReached = name === 'full-length' && dispatcher.hasAnsweredAbove(0.9 * bits);
      if (bits > PREEMPTED_BITS) dispatcher.verify(this.#options.deadline);
      if (isReached) this.reachedBits.set(operation, bits);
    }
  }
}
