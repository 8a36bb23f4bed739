/** When work must end: at a time limit, or at an interrupt. */
import { setMaxListeners } from 'node:events';
import { runInNewContext } from 'node:vm';

/** Thrown from whatever was waiting when a deadline passed. It is caught where the work so far can be kept. */
export class Stopped extends Error {
  override name = 'Stopped';
}

/** For `catch`: passes on every other error. */
export function unlessStopped(error: unknown): undefined {
  if (!(error instanceof Stopped)) throw error;
}

export class Deadline {
  readonly #controller = new AbortController();
  readonly #endsAt: number;
  readonly #parent: Deadline | undefined;
  #cutShort = false;

  private constructor(milliseconds: number, parent?: Deadline) {
    this.#endsAt = performance.now() + milliseconds;
    this.#parent = parent;
    setMaxListeners(0, this.signal);
  }

  static readonly NEVER = new Deadline(Number.POSITIVE_INFINITY);

  /** Gives `work` a deadline that passes after that long, or with `outer`. */
  static async during<T>(
    milliseconds: number,
    outer: Deadline | AbortSignal | undefined,
    work: (deadline: Deadline) => Promise<T>,
  ): Promise<T> {
    const deadline = new Deadline(milliseconds, outer instanceof Deadline ? outer : undefined);
    const signal = outer instanceof Deadline ? outer.signal : outer;
    const end = (): void => deadline.#end();
    const timer = Number.isFinite(milliseconds) ? setTimeout(end, milliseconds) : undefined;
    signal?.addEventListener('abort', end);
    if (signal?.aborted) end();
    try {
      return await work(deadline);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
    }
  }

  /** Gives `work` that part of the time that is left. */
  share<T>(part: number, work: (deadline: Deadline) => Promise<T>): Promise<T> {
    return Deadline.during(Math.min(1, part) * this.remainingMs, this, work);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Infinity without a time limit. */
  get remainingMs(): number {
    return Math.max(0, this.#endsAt - performance.now());
  }

  /** Whether it, or a share of it, passed before its work was done. */
  get cutShort(): boolean {
    return this.#cutShort;
  }

  /** Looks at the clock too, since no timer fires in a loop that never waits. */
  hasPassed(): boolean {
    if (this.remainingMs === 0) this.#end();
    return this.signal.aborted;
  }

  throwIfPassed(): void {
    if (this.hasPassed()) throw new Stopped();
  }

  /** For work that cannot be told to end: it is left behind. */
  racing<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.signal.addEventListener('abort', () => reject(new Stopped()));
      work.then(resolve, reject);
    });
  }

  /** For arithmetic that may take minutes in one call. Each use starts a thread, so it is not for small work. */
  preempting<T>(work: () => T): T {
    this.throwIfPassed();
    const timeout = Math.min(2 ** 31 - 1, Math.ceil(this.remainingMs) + 1);
    try {
      return runInNewContext('work()', { work }, { timeout, breakOnSigint: true });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
      // The interrupt was meant for the program, and not for us alone.
      if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' && !process.emit('SIGINT')) process.kill(process.pid, 'SIGINT');
      this.#end();
      throw new Stopped();
    }
  }

  #end(): void {
    for (let outer: Deadline | undefined = this; outer; outer = outer.#parent) outer.#cutShort = true;
    this.#controller.abort(new Stopped());
  }
}
