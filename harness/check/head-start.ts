/**
 * A cold stage has a process to itself, so its calls can be made early, on a core that the plan leaves idle. Its answers
 * are used only if the check comes to those calls.
 */
import { unlessStopped } from '../deadline.ts';
import type { Answered, Executor } from '../exec/executor.ts';
import { isFatal } from '../spec/outcome.ts';
import { UsageError } from '../usage-error.ts';

export class HeadStart {
  readonly #executor: Executor;
  readonly #answers = new Map<string, Promise<Answered | undefined>>();
  #isOver = false;

  constructor(executor: Executor, lines: readonly string[], limitMs: number) {
    this.#executor = executor;
    let last: Promise<Answered | undefined> = Promise.resolve(undefined);
    for (const line of new Set(lines)) {
      last = last.then(() => this.#ask(line, limitMs));
      // A failure is met when its turn comes.
      last.catch(() => {});
      this.#answers.set(line, last);
    }
  }

  covers(line: string): boolean {
    return this.#answers.has(line);
  }

  /** Undefined once a call has hung or crashed: the check then makes them itself, under its own policy. */
  async answersTo(lines: readonly string[]): Promise<Answered[] | undefined> {
    const answers = await Promise.all(lines.map((line) => this.#answers.get(line)));
    return answers.every((answer) => answer !== undefined) ? answers : undefined;
  }

  async stop(): Promise<void> {
    this.#isOver = true;
    await this.#executor.stop();
    await Promise.allSettled(this.#answers.values());
    // One that was still starting has started by now.
    await this.#executor.stop();
  }

  async #ask(line: string, limitMs: number): Promise<Answered | undefined> {
    try {
      if (!this.#isOver) await this.#executor.start();
      const [answer] = this.#isOver ? [] : await this.#executor.answer([line], () => limitMs);
      if (answer && !isFatal(answer.outcome)) return answer;
    } catch (error) {
      // Some code cannot be loaded twice at once.
      if (!(error instanceof UsageError)) unlessStopped(error);
    }
    this.#isOver = true;
    return undefined;
  }
}
