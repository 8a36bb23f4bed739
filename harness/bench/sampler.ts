import type { Dropout } from '../../reports/schema/bench.ts';
import { callText, clipped, shortenIntegers } from '../../reports/text.ts';
import { Executor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { AWAITED, parseReply, requestLine, splitReply } from '../exec/protocol.ts';
import type { EngineName } from '../exec/worker/engines.ts';
import { type Acceptance, acceptanceOf } from '../spec/acceptance.ts';
import { judge, outcomeText } from '../spec/judge.ts';
import type { Outcome } from '../spec/outcome.ts';
import { moveToCores } from './cores.ts';
import { mean } from './statistics.ts';
import type { Task } from './task.ts';

/** Thrown by a sampler when its implementation earns no time on a task. */
export class Dropped extends Error {
  readonly reason: Dropout['reason'];
  readonly known: boolean;
  readonly stderr: string | undefined;

  constructor(reason: Dropout['reason'], detail: string, known = false, stderr?: string) {
    super(detail);
    this.reason = reason;
    this.known = known;
    this.stderr = stderr;
  }
}

/** One process of one implementation. The method knows no more of it than this, and tests give it a fake clock. */
export interface Sampler {
  /** Hands over the first `count` inputs. */
  load(task: Task, count: number): Promise<void>;
  /** Nanoseconds for each call. */
  sample(milliseconds: number): Promise<number>;
  /** The answers of the last timed pass. */
  verify(): Promise<void>;
  runOn(cores: string): Promise<void>;
  stop(): Promise<void>;
}

/** On unseen inputs, a sample may last this many times its nominal length. */
const LOADING_ALLOWANCE = 8;

export class ProcessSampler implements Sampler {
  readonly #implementation: Implementation;
  readonly #executor: Executor;
  readonly #timeoutMs: number;
  readonly #acceptances: readonly Acceptance[];
  #task: Pick<Task, 'operation' | 'inputs' | 'further' | 'onlyUnseen'> = { operation: 'gcd', inputs: [] };
  #callMs = 0;
  #batches = 0;

  constructor(implementation: Implementation, limits: Limits, engine: EngineName, acceptances: readonly Acceptance[]) {
    this.#implementation = implementation;
    this.#executor = Executor.of(implementation.source, limits, { engine });
    this.#timeoutMs = limits.timeoutMs;
    this.#acceptances = acceptances;
  }

  async started(): Promise<void> {
    await this.#executor.start();
  }

  async load(task: Task, count: number): Promise<void> {
    await this.started();
    this.#task = task;
    await this.#keep(task.inputs.slice(0, count));
  }

  async sample(milliseconds: number): Promise<number> {
    const { further, onlyUnseen, inputs } = this.#task;
    if (!onlyUnseen || !further) return this.#time(milliseconds);
    // Single passes, each over new inputs. Handing those over may take far longer than the pass.
    const times: number[] = [];
    const latest = performance.now() + LOADING_ALLOWANCE * milliseconds;
    let timedMs = 0;
    do {
      await this.#keep(further(this.#batches++, inputs.length));
      times.push(await this.#time(0));
      timedMs += this.#callMs * inputs.length;
    } while (timedMs < milliseconds && performance.now() < latest);
    return mean(times);
  }

  /** A server that knows only the calls may answer the rest of the protocol with anything, or with nothing. */
  #untimed(request: string, reply: string): Dropped {
    return new Dropped('untimed', `it cannot time itself: it answered "${request}" with ${clipped(reply, 100)}`);
  }

  async #keep(inputs: Task['inputs']): Promise<void> {
    const { operation } = this.#task;
    const isServer = this.#implementation.source.kind === 'exec';
    this.#task = { ...this.#task, inputs };
    const [cleared = ''] = await this.#ask(['clear'], 0).catch((error) => {
      throw isServer && error instanceof Dropped ? this.#untimed('clear', error.message) : error;
    });
    if (cleared !== 'ok') throw this.#untimed('clear', cleared);
    const replies = await this.#ask(
      inputs.map((input) => `keep ${requestLine({ operation, input })}`),
      0,
    );
    if (replies.includes('declined')) throw new Dropped('declined', 'some inputs are outside its domain');
    const refusal = replies.find((reply) => reply !== 'ok');
    if (refusal === undefined) return;
    throw isServer ? this.#untimed('keep', refusal) : new Dropped('wrong', `an input could not be encoded: ${refusal}`);
  }

  async #time(milliseconds: number): Promise<number> {
    const count = this.#task.inputs.length;
    const [reply = ''] = await this.#ask(
      [`time ${milliseconds}`],
      milliseconds + 20 * this.#callMs * count + Math.min(count, 3) * this.#timeoutMs - this.#timeoutMs,
    );
    if (reply === AWAITED) {
      const why = 'and a timing would measure the wait for it with the arithmetic';
      throw new Dropped('untimed', `its ${this.#task.operation} returns a promise, ${why}`);
    }
    const [word, text] = splitReply(reply);
    const nanoseconds = Number(text) / count;
    if (word !== 'ns' && word !== 'error') throw this.#untimed('time', reply);
    if (word !== 'ns' || !(nanoseconds > 0 && Number.isFinite(nanoseconds))) {
      throw new Dropped('wrong', `a timed pass ended with: ${clipped(reply, 200)}`, this.#mayBeAccepted('threw'));
    }
    this.#callMs = nanoseconds / 1e6;
    return nanoseconds;
  }

  async verify(): Promise<void> {
    const { operation, inputs } = this.#task;
    const replies = await this.#ask(
      inputs.map((_, index) => `answer ${index}`),
      0,
    );
    let accepted: Dropped | undefined;
    for (const [index, input] of inputs.entries()) {
      const outcome: Outcome = parseReply(replies[index] ?? '');
      const verdict = judge({ operation, input }, outcome);
      if (verdict === 'passed') continue;
      if (verdict === 'declined') throw new Dropped('declined', 'some inputs are outside its domain');
      const detail = clipped(
        shortenIntegers(`${callText(operation, input.map(String))} gave ${outcomeText(outcome)}`, 40),
        300,
      );
      if (!acceptanceOf(this.#acceptances, { operation, input }, verdict.cause)) throw new Dropped('wrong', detail);
      accepted ??= new Dropped('wrong', detail, true);
    }
    if (accepted) throw accepted;
  }

  async runOn(cores: string): Promise<void> {
    const { pid } = this.#executor;
    if (pid !== undefined) await moveToCores(pid, cores);
  }

  async stop(): Promise<void> {
    await this.#executor.stop();
  }

  /** A timed pass does not say which input ended it. */
  #mayBeAccepted(kind: string): boolean {
    const { operation, inputs } = this.#task;
    const entries = this.#acceptances.filter(({ cause }) => cause.startsWith(kind));
    return entries.some(({ cause }) => inputs.some((input) => acceptanceOf(entries, { operation, input }, cause)));
  }

  async #ask(lines: readonly string[], extraMs: number): Promise<readonly string[]> {
    const { replies, fatal } = await this.#executor.exchange(lines, () => this.#timeoutMs + extraMs);
    if (fatal)
      throw new Dropped(
        fatal.kind,
        outcomeText(fatal),
        this.#mayBeAccepted(fatal.kind),
        fatal.kind === 'crashed' ? fatal.stderr : undefined,
      );
    return replies;
  }
}
