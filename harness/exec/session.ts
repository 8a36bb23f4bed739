import type { Source } from '../../reports/schema/report.ts';
import type { Outcome } from '../spec/outcome.ts';
import { type Child, Unfinished } from './child.ts';
import { launch } from './launch.ts';
import type { Limits } from './limits.ts';
import { parseReply } from './protocol.ts';
import type { Mode } from './worker/main.ts';

/** The requests that a process had answered before some call: the first `length` of `log`. */
export interface History {
  readonly log: readonly string[];
  readonly length: number;
}

export interface Answered {
  readonly outcome: Outcome;
  readonly history: History;
}

/** The log forgets its older half beyond these, which keeps memory flat on a run of any length. */
const LOGGED_REQUESTS = 200_000;
const LOGGED_CHARACTERS = 16e6;

/** An implementation that can be called whatever happens to it: a process that ends is replaced on the next call. */
export class Session {
  readonly #source: Source;
  readonly #limits: Limits;
  readonly #mode: Mode;
  #child: Child | undefined;
  #log: string[] = [];
  #characters = 0;

  constructor(source: Source, limits: Limits, mode: Mode = {}) {
    this.#mode = mode;
    this.#source = source;
    this.#limits = limits;
  }

  /**
   * Answers the requests in order, and stops after one that hangs or crashes.
   * A caller that brings its own empty `answers` keeps those that came before a deadline.
   */
  async answer(
    lines: readonly string[],
    limitOf: (index: number) => number,
    answers: Answered[] = [],
  ): Promise<Answered[]> {
    if (!this.#child) {
      this.#child = (await launch(this.#source, this.#limits, this.#mode)).child;
      [this.#log, this.#characters] = [[], 0];
    }
    this.#forgetOldRequests();
    const enter = (outcome: Outcome): void => {
      const line = lines[answers.length] ?? '';
      this.#characters += line.length;
      answers.push({ outcome, history: { log: this.#log, length: this.#log.push(line) - 1 } });
    };
    const { replies, fatal } = await this.#child.ask(lines, limitOf).catch((error: unknown): never => {
      if (error instanceof Unfinished) error.replies.map(parseReply).forEach(enter);
      throw error;
    });
    replies.map(parseReply).forEach(enter);
    if (fatal && answers.length < lines.length) enter(fatal);
    if (fatal) await this.stop();
    return answers;
  }

  /** The outcome of the last request in a fresh process; undefined when an earlier one ends that process. */
  async afresh(lines: readonly string[], limitMs: number): Promise<Outcome | undefined> {
    await this.stop();
    const earlierLimit = Math.max(limitMs, this.#limits.timeoutMs);
    const answers = await this.answer(lines, (index) => (index === lines.length - 1 ? limitMs : earlierLimit));
    return answers[lines.length - 1]?.outcome;
  }

  async stop(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    await child?.stop();
  }

  #forgetOldRequests(): void {
    if (this.#log.length < LOGGED_REQUESTS && this.#characters < LOGGED_CHARACTERS) return;
    // A new array, since histories that were handed out point into the old one.
    this.#log = this.#log.slice((this.#log.length + 1) >> 1);
    this.#characters = this.#log.reduce((sum, line) => sum + line.length, 0);
  }
}
