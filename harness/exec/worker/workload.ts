import type { Call } from '../../spec/outcome.ts';
import { AWAITED } from '../protocol.ts';
import type { Engine } from './engines.ts';
import type { Callable, Invoker } from './invocation.ts';
import { isPromised } from './promises.ts';

/** Quick passes are repeated between two readings of the clock, so that its own cost is lost in them. */
const SHORTEST_READING_NS = 200_000;

/** Exactly one pass, which an engine would not promise: it may be over inputs that a cache has not seen. */
function once(pass: () => void): number {
  const started = process.hrtime.bigint();
  pass();
  return Math.max(1, Number(process.hrtime.bigint() - started));
}

/** The inputs that are timed together. They are encoded as they arrive, and results are decoded only when asked for. */
export class Workload {
  readonly #invoker: Invoker;
  readonly #firsts: unknown[] = [];
  readonly #seconds: unknown[] = [];
  readonly #results: unknown[] = [];
  #operation = '';
  #laps = 1;

  constructor(invoker: Invoker) {
    this.#invoker = invoker;
  }

  keep(call: Call): string {
    const args = this.#invoker.prepare(call);
    if (!args) return 'declined';
    this.#operation = call.operation;
    this.#firsts.push(args[0]);
    if (args.length > 1) this.#seconds.push(args[1]);
    this.#results.push(undefined);
    return 'ok';
  }

  async time(engine: Engine, milliseconds: number): Promise<string> {
    const operate = this.#invoker.callable(this.#operation);
    const pass = this.#seconds.length > 0 ? () => this.#callOnPairs(operate) : () => this.#callOnLists(operate);
    if (milliseconds === 0) this.#laps = 1;
    const nanoseconds = (milliseconds === 0 ? once(pass) : await engine(pass, milliseconds)) / this.#laps;
    if (this.#results.some((result, index) => isPromised(result, this.#firsts[index]))) return AWAITED;
    this.#laps = Math.ceil(SHORTEST_READING_NS / Math.max(100, nanoseconds));
    return `ns ${nanoseconds}`;
  }

  answer(index: number): string {
    return this.#invoker.resultReply(this.#operation, this.#results[index]);
  }

  // Every result is stored, so no call can be optimised away. These are methods because the compiled code of a closure
  // dies with it at a full collection, and would be compiled again inside the next sample.

  #callOnPairs(operate: Callable): void {
    const [firsts, seconds, results] = [this.#firsts, this.#seconds, this.#results];
    for (let lap = this.#laps; lap > 0; lap--) {
      for (let i = 0; i < firsts.length; i++) results[i] = operate(firsts[i], seconds[i]);
    }
  }

  #callOnLists(operate: Callable): void {
    const [lists, results] = [this.#firsts, this.#results];
    for (let lap = this.#laps; lap > 0; lap--) {
      for (let i = 0; i < lists.length; i++) results[i] = operate(lists[i]);
    }
  }
}
