/** Sends calls to the executor, goes on past hangs and crashes, and enters the answers in the results. */
import { sizeOf } from '../../corpora/core/bits.ts';
import type { Deadline } from '../deadline.ts';
import type { Answered, Executor } from '../exec/executor.ts';
import { requestLine } from '../exec/protocol.ts';
import { isFatal } from '../spec/outcome.ts';
import type { HeadStart } from './head-start.ts';
import type { PlannedCall, Results } from './results.ts';
import type { TimeoutPolicy } from './timeout-policy.ts';

/** Above this size, making or verifying one case can outlast a time limit or a user's patience. */
export const PREEMPTED_BITS = 500_000;

/** Makes the same calls in another build of the code, beside the check. */
export interface Follower {
  follow(call: PlannedCall, answered: Answered): void;
  /** After each batch, which took the real process that long. It resolves late while the follower is far behind. */
  catchUp(realMs: number): Promise<void>;
}

export class Dispatcher {
  readonly executor: Executor;
  readonly timeouts: TimeoutPolicy;
  readonly results: Results;
  readonly followers: Follower[] = [];
  headStart: HeadStart | undefined;
  /** They wait for `verify`, so that this is done while the child works on the next batch. */
  #unverified: [PlannedCall, Answered][] = [];

  constructor(executor: Executor, timeouts: TimeoutPolicy, results: Results) {
    this.executor = executor;
    this.timeouts = timeouts;
    this.results = results;
  }

  /** Whether an answer that waits to be verified is to operands longer than that. */
  hasAnsweredAbove(bits: number): boolean {
    return this.#unverified.some(
      ([{ input }, { outcome }]) => outcome.kind !== 'declined' && !isFatal(outcome) && sizeOf(input) > bits,
    );
  }

  /** With a deadline, even the verifying of one answer ends by it. */
  verify(deadline?: Deadline): void {
    for (const [call, answered] of this.#unverified.splice(0)) {
      if (deadline) deadline.preempting(() => this.results.enter(call, answered));
      else this.results.enter(call, answered);
    }
  }

  /**
   * The first calls are on their way when this returns. It stops at one that would need more than `allowedMs` to prove
   * itself hung, and resolves to how many were left unanswered then.
   */
  async send(calls: readonly PlannedCall[], allowedMs = Number.POSITIVE_INFINITY): Promise<number> {
    for (let rest = calls; ; ) {
      const queue = rest.filter((call) => {
        const isSkipped = this.timeouts.skips(call);
        if (isSkipped) this.results.tally(call, 'skipped');
        return !isSkipped;
      });
      if (queue.length === 0) return 0;
      const started = performance.now();
      const answers = await this.#ask(queue);
      for (const [index, first] of answers.entries()) {
        const call = queue[index] as PlannedCall;
        const outcome =
          first.outcome.kind === 'timeout' ? await this.timeouts.tryAgain(call, first, allowedMs) : first.outcome;
        if (outcome === 'too-slow') return queue.length - index;
        this.#unverified.push([call, outcome === first.outcome ? first : { ...first, outcome }]);
        for (const follower of this.followers) follower.follow(call, first);
        if (!isFatal(outcome)) continue;
        const elapsedMs = performance.now() - started;
        this.verify();
        this.timeouts.record(call, outcome, elapsedMs, (met) => this.results.hasPassed(call.operation, met));
      }
      rest = queue.slice(answers.length);
    }
  }

  /** At a deadline the answers so far are kept, but for an unconfirmed hang or crash, and those too long to verify at once. */
  async #ask(calls: readonly PlannedCall[]): Promise<Answered[]> {
    const answers: Answered[] = [];
    const limitOf = (index: number): number => this.timeouts.limitFor(calls[index] as PlannedCall);
    const lines = calls.map(requestLine);
    if (lines.every((line) => this.headStart?.covers(line))) {
      const early = await this.headStart?.answersTo(lines);
      if (early) return early;
      this.headStart = undefined;
      await this.executor.stop();
    }
    try {
      return await this.executor.answer(lines, limitOf, answers);
    } catch (error) {
      for (const [index, answered] of answers.entries()) {
        const call = calls[index] as PlannedCall;
        if (!isFatal(answered.outcome) && sizeOf(call.input) <= PREEMPTED_BITS) this.#unverified.push([call, answered]);
      }
      throw error;
    }
  }
}
