import type { Dropout } from '../../reports/schema/bench.ts';
import { callText, clipped, shortenIntegers } from '../../reports/text.ts';
import type { Child } from '../isolation/child.ts';
import type { Contender } from '../isolation/contenders.ts';
import { launch } from '../isolation/launch.ts';
import type { Limits } from '../isolation/limits.ts';
import { parseReply, requestLine, splitReply } from '../isolation/protocol.ts';
import type { EngineName } from '../isolation/worker/engines.ts';
import { UsageError } from '../usage-error.ts';
import { type Acceptance, acceptanceOf } from '../verdicts/acceptance.ts';
import { judge, outcomeText } from '../verdicts/judge.ts';
import type { Outcome } from '../verdicts/outcome.ts';
import { moveToCores } from './cores.ts';
import type { Task } from './task.ts';

/** Thrown by a sampler when its contender earns no time on a task. */
export class Dropped extends Error {
  readonly reason: Dropout['reason'];
  readonly known: boolean;

  constructor(reason: Dropout['reason'], detail: string, known = false) {
    super(detail);
    this.reason = reason;
    this.known = known;
  }
}

/** One process of one contender. The method knows no more of it than this, and tests give it a fake clock. */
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

export class ProcessSampler implements Sampler {
  readonly #contender: Contender;
  readonly #start: () => Promise<Child>;
  readonly #timeoutMs: number;
  readonly #acceptances: readonly Acceptance[];
  #child: Child | undefined;
  #task: Pick<Task, 'operation' | 'inputs'> = { operation: 'gcd', inputs: [] };
  #callMs = 0;

  constructor(contender: Contender, limits: Limits, engine: EngineName, acceptances: readonly Acceptance[]) {
    this.#contender = contender;
    this.#start = async () => (await launch(contender.source, limits, { engine })).child;
    this.#timeoutMs = limits.timeoutMs;
    this.#acceptances = acceptances;
  }

  async started(): Promise<Child> {
    if (!this.#child?.alive) this.#child = await this.#start();
    return this.#child;
  }

  async load(task: Task, count: number): Promise<void> {
    const { operation } = task;
    this.#task = { operation, inputs: task.inputs.slice(0, count) };
    await this.started();
    const replies = await this.#ask(
      ['clear', ...this.#task.inputs.map((input) => `keep ${requestLine({ operation, input })}`)],
      0,
    );
    if (replies.includes('declined')) throw new Dropped('declined', 'some inputs are outside its domain');
    const refusal = replies.find((reply) => reply !== 'ok');
    if (refusal === undefined) return;
    if (this.#contender.source.kind !== 'exec') throw new Dropped('wrong', `an input could not be encoded: ${refusal}`);
    throw new UsageError(
      `${this.#contender.name} cannot be timed: it answered "clear" or "keep" with ${clipped(refusal, 100)}`,
    );
  }

  async sample(milliseconds: number): Promise<number> {
    const count = this.#task.inputs.length;
    const [reply = ''] = await this.#ask(
      [`time ${milliseconds}`],
      milliseconds + 20 * this.#callMs * count + Math.min(count, 3) * this.#timeoutMs - this.#timeoutMs,
    );
    const [word, text] = splitReply(reply);
    const nanoseconds = Number(text) / count;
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
    if (this.#child?.alive && this.#child.pid !== undefined) await moveToCores(this.#child.pid, cores);
  }

  async stop(): Promise<void> {
    await this.#child?.stop();
  }

  /** A timed pass does not say which input ended it. */
  #mayBeAccepted(kind: string): boolean {
    const { operation, inputs } = this.#task;
    const entries = this.#acceptances.filter(({ cause }) => cause.startsWith(kind));
    return entries.some(({ cause }) => inputs.some((input) => acceptanceOf(entries, { operation, input }, cause)));
  }

  async #ask(lines: readonly string[], extraMs: number): Promise<readonly string[]> {
    const { replies, fatal } = await (this.#child as Child).ask(lines, () => this.#timeoutMs + extraMs);
    if (fatal) throw new Dropped(fatal.kind, outcomeText(fatal), this.#mayBeAccepted(fatal.kind));
    return replies;
  }
}
