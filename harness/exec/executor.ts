/** The one way to run an implementation: it starts a process when one is needed, and replaces one that has ended. */
import type { Source } from '../../reports/schema/report.ts';
import type { Call, Outcome } from '../spec/outcome.ts';
import { type Child, type Exchange, Unfinished } from './child.ts';
import { launch } from './launch.ts';
import type { Limits } from './limits.ts';
import { parseReply, requestLine } from './protocol.ts';
import type { Introduction } from './ready-line.ts';
import { type History, RequestLog } from './request-log.ts';
import type { Mode } from './start.ts';

export interface Answered {
  readonly outcome: Outcome;
  readonly history: History;
}

/** What an executor needs of a process. Tests give it a function's worth of one. */
export interface Started extends Introduction {
  readonly child: Pick<Child, 'ask' | 'stop' | 'pid'>;
}

export class Executor {
  readonly #launch: () => Promise<Started>;
  readonly #timeoutMs: number;
  #started: Started | undefined;
  #log = new RequestLog();

  constructor(launcher: () => Promise<Started>, timeoutMs: number) {
    this.#launch = launcher;
    this.#timeoutMs = timeoutMs;
  }

  static of(source: Source, limits: Limits, mode: Mode = {}): Executor {
    return new Executor(() => launch(source, limits, mode), limits.timeoutMs);
  }

  /** Undefined while no process runs. */
  get pid(): number | undefined {
    return this.#started?.child.pid;
  }

  /** Waits until a process is ready. Code that does not load is a `UsageError`. */
  async start(): Promise<Started> {
    if (!this.#started) {
      this.#started = await this.#launch();
      this.#log = new RequestLog();
    }
    return this.#started;
  }

  /** Any requests of the protocol, each within its own limit. The replies end at one that hangs or crashes. */
  async exchange(lines: readonly string[], limitOf: (index: number) => number): Promise<Exchange> {
    const { child } = this.#started ?? (await this.start());
    const exchange = await child.ask(lines, limitOf);
    if (exchange.fatal) await this.stop();
    return exchange;
  }

  /**
   * Makes the calls in order, and stops after one that hangs or crashes.
   * A caller that brings its own empty `answers` keeps those that came before a deadline.
   */
  async answer(
    lines: readonly string[],
    limitOf: (index: number) => number,
    answers: Answered[] = [],
  ): Promise<Answered[]> {
    const enter = (outcome: Outcome): void => {
      answers.push({ outcome, history: this.#log.add(lines[answers.length] as string) });
    };
    const { replies, fatal } = await this.exchange(lines, limitOf).catch((error: unknown): never => {
      if (error instanceof Unfinished) for (const reply of error.replies) enter(parseReply(reply));
      throw error;
    });
    for (const reply of replies) enter(parseReply(reply));
    if (fatal && answers.length < lines.length) enter(fatal);
    return answers;
  }

  /** The outcome of the last call in a fresh process; undefined when an earlier one ends that process. */
  async afresh(lines: readonly string[], limitMs: number): Promise<Outcome | undefined> {
    await this.stop();
    const earlierLimit = Math.max(limitMs, this.#timeoutMs);
    const answers = await this.answer(lines, (index) => (index === lines.length - 1 ? limitMs : earlierLimit));
    return answers[lines.length - 1]?.outcome;
  }

  async stop(): Promise<void> {
    const started = this.#started;
    this.#started = undefined;
    await started?.child.stop();
  }
}

/** Gives `work` an executor, whose process ends with it. */
export async function withExecutor<T>(
  source: Source,
  limits: Limits,
  work: (executor: Executor) => Promise<T>,
  mode?: Mode,
): Promise<T> {
  const executor = Executor.of(source, limits, mode);
  try {
    return await work(executor);
  } finally {
    await executor.stop();
  }
}

/** One call in a process of its own. */
export function callAlone(source: Source, call: Call, limits: Limits, limitMs = limits.timeoutMs): Promise<Outcome> {
  return withExecutor(
    source,
    limits,
    async (executor) => (await executor.afresh([requestLine(call)], limitMs)) as Outcome,
  );
}
