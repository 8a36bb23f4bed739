/** The parent's side of an exploration: one process of rewritten code at a time, replaced when a call ends it. */
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Implementation } from '../../exec/implementations.ts';
import type { Limits } from '../../exec/limits.ts';
import { splitReply } from '../../exec/protocol.ts';
import type { Acceptance } from '../../spec/acceptance.ts';
import { UsageError } from '../../usage-error.ts';
import type { Brief, Harvest, Order } from './explorer/instrument.ts';
import { Watched } from './watched.ts';

export interface Target {
  readonly implementation: Implementation;
  readonly operations: readonly OperationName[];
  readonly acceptances: readonly Acceptance[];
  readonly limits: Limits;
  readonly seed: number;
  readonly mostBits: number;
}

/** About a fifth of a second. */
export const WORK_FOR_STEP = 150_000;
/** Fuel ends a loop in JavaScript. This is for one that no probe sees. */
const STEP_LIMIT_MS = 15_000;
const MOST_ENDINGS = 4;

export class Exploration {
  readonly #target: Target;
  readonly #brief: Brief;
  #process: Watched | undefined;
  #endings = 0;
  #isStopped = false;
  readonly #kept: string[] = [];
  /** Why it cannot go on. */
  failure: string | undefined;

  constructor(target: Target, stream: string, mostWorkForCall: number) {
    const { implementation, operations, seed, mostBits } = target;
    const acceptances = target.acceptances.map((entry) => ({ ...entry, input: entry.input?.map(String) }));
    this.#target = target;
    this.#brief = {
      operations,
      domain: implementation.domain.words,
      acceptances,
      seed,
      stream,
      mostBits,
      mostWorkForCall,
    };
  }

  /** Undefined once it has failed or been stopped. */
  async step(order: Omit<Order, 'brief'>): Promise<Harvest | undefined> {
    const opening = this.#process || this.failure || this.#isStopped ? undefined : await this.#start(order);
    const process = this.#process;
    if (this.#isStopped) await this.stop();
    if (!process || this.#isStopped) return undefined;
    const request = `explore ${JSON.stringify({ ...order, ...opening })}`;
    const reply = await process.ask(request, Math.max(STEP_LIMIT_MS, this.#target.limits.timeoutMs));
    if (typeof reply === 'string') {
      const [word, rest] = splitReply(reply);
      if (word !== 'ok') return this.#fail(rest);
      const harvest: Harvest = JSON.parse(rest);
      this.#kept.push(...harvest.kept.flatMap((lines) => lines.slice(-1)));
      return harvest;
    }
    const [line] = process.readSlate().toString('latin1').split('\n', 1);
    await process.stop();
    this.#process = undefined;
    // A hang costs too long to risk again and again.
    this.#endings += reply.kind === 'timeout' ? MOST_ENDINGS / 2 : 1;
    if (this.#endings >= MOST_ENDINGS)
      this.failure = `the rewritten code kept ${reply.kind === 'timeout' ? 'hanging' : 'ending its process'}`;
    return { isComplete: false, calls: 0, work: order.work, kept: [], suspects: line ? [{ line, before: [] }] : [] };
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#process?.stop();
  }

  /** A new process goes on from what the last one kept, by another path. */
  async #start({ adopt }: Omit<Order, 'brief'>): Promise<Partial<Order> | undefined> {
    try {
      this.#process = await Watched.start(
        this.#target.implementation.source,
        this.#target.limits,
        'explorer/instrument.js',
      );
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return this.#fail(`the rewritten code did not load (${error.message})`);
    }
    const brief = { ...this.#brief, stream: `${this.#brief.stream} ${this.#endings}` };
    return { brief, adopt: [...this.#kept.slice(-2000), ...adopt] };
  }

  async #fail(cause: string): Promise<undefined> {
    this.failure = cause;
    await this.stop();
  }
}
