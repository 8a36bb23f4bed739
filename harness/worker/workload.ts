import type { Engine } from '../bench/engines.ts';
import type { Call } from '../isolation/protocol.ts';
import type { Invoker } from './invocation.ts';

/** Quick passes are repeated between two readings of the clock, so that its own cost is lost in them. */
const SHORTEST_READING_NS = 200_000;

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

  /** Every result is stored, so no call can be optimised away. */
  async time(engine: Engine, milliseconds: number): Promise<string> {
    const operate = this.#invoker.callable(this.#operation);
    const [firsts, seconds, results] = [this.#firsts, this.#seconds, this.#results];
    const laps = this.#laps;
    const pairs = (): void => {
      for (let lap = 0; lap < laps; lap++) {
        for (let i = 0; i < firsts.length; i++) results[i] = operate(firsts[i], seconds[i]);
      }
    };
    const lists = (): void => {
      for (let lap = 0; lap < laps; lap++) {
        for (let i = 0; i < firsts.length; i++) results[i] = operate(firsts[i]);
      }
    };
    const nanoseconds = (await engine(seconds.length > 0 ? pairs : lists, milliseconds)) / laps;
    this.#laps = Math.ceil(SHORTEST_READING_NS / Math.max(100, nanoseconds));
    return `ns ${nanoseconds}`;
  }

  answer(index: number): string {
    return this.#invoker.resultReply(this.#operation, this.#results[index]);
  }
}
