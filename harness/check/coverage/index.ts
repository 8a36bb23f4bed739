/**
 * Measures which branches a check reaches. An instrumented copy makes the real process's calls again, in the same
 * order, and starts afresh when that does. It leaves off once no branch is missing.
 */

import type { Coverage } from '../../../reports/schema/check.ts';
import type { Answered } from '../../exec/executor.ts';
import type { Limits } from '../../exec/limits.ts';
import { isFatal } from '../../spec/outcome.ts';
import { portablePath } from '../../targets/sources.ts';
import type { Follower } from '../dispatcher.ts';
import type { PlannedCall } from '../results.ts';
import type { Batch, Copy, KnownBranch } from './copy.ts';

const LONGEST_BATCH = 2e6;
/** The check waits for a replay that is so many batches behind, which keeps memory flat. */
const MOST_BATCHES = 16;
/** Instrumented code takes up to this many times as long. */
const SLOWDOWN = 20;

function placesOf(branches: readonly KnownBranch[]): Coverage['missed'] {
  return branches.map(({ line, column }) => ({ line, column })).sort((a, b) => a.line - b.line || a.column - b.column);
}

export class CoverageReplay implements Follower {
  readonly #copy: Copy;
  readonly #limits: Limits;
  // A shard with no case still has to say what there was to reach.
  readonly #queue: Batch[] = [{ lines: [], isAfresh: false, isFatal: false, characters: 0 }];
  #branches: readonly KnownBranch[] = [];
  #running: Promise<void> | undefined;
  #isOver = false;
  #needsFreshProcess = false;
  #realMs = 0;
  #calls = 0;
  #leftOut = 0;
  /** Why there is no coverage to give. */
  failure: string | undefined;

  constructor(copy: Copy, limits: Limits) {
    this.#copy = copy;
    this.#limits = limits;
  }

  /** The requests that were first to reach a branch. */
  get seeds(): string[] {
    return this.#branches.flatMap(({ by }) => by ?? []);
  }

  /** Whether a branch that is listed as missed may have been reached by a call that was not made again. */
  get isPartial(): boolean {
    return this.#leftOut > 0 && this.#branches.some(({ isReached }) => !isReached) && !this.failure;
  }

  follow(call: PlannedCall, { outcome, history }: Answered): void {
    if (this.#isOver) return;
    this.#needsFreshProcess ||= history.length === 0 && this.#calls > 0;
    this.#calls++;
    if (!this.#copy.takes(call, isFatal(outcome))) return void this.#leftOut++;
    let batch = this.#queue.at(-1);
    if (!batch || batch.isFatal || batch.characters > LONGEST_BATCH || this.#needsFreshProcess || isFatal(outcome)) {
      batch = { lines: [], isAfresh: this.#needsFreshProcess, isFatal: isFatal(outcome), characters: 0 };
      this.#queue.push(batch);
      this.#needsFreshProcess = false;
    }
    const line = history.log[history.length] as string;
    batch.lines.push(line);
    batch.characters += line.length;
  }

  async catchUp(realMs: number): Promise<void> {
    this.#realMs += realMs;
    if (this.#queue.length > 0) this.#running ??= this.#run(false);
    if (this.#queue.length > MOST_BATCHES) await this.#running;
  }

  /** Waits until every call has been made again. */
  async finish(implementation: string): Promise<Coverage[]> {
    await this.#running;
    if (!this.#isOver) await this.#run(true);
    const branches = this.failure ? [] : this.#branches;
    return [...new Set(branches.map(({ path }) => path))].sort().map((path) => {
      const own = branches.filter((branch) => branch.path === path);
      const [hit, missed] = [true, false].map((wanted) =>
        placesOf(own.filter(({ isReached }) => isReached === wanted)),
      );
      const file = portablePath(path).replace(/^\.\//, '');
      return { implementation, file, branches: own.length, reached: hit?.length ?? 0, missed: missed ?? [], hit };
    });
  }

  async #run(isLast: boolean): Promise<void> {
    try {
      for (let batch = this.#queue.shift(); batch; batch = this.#queue.shift()) {
        await this.#copy.replay(batch, 2 * this.#limits.timeoutMs + SLOWDOWN * this.#realMs);
        this.#branches = await this.#copy.branches(false);
        if (this.#branches.every(({ isReached }) => isReached)) return await this.#end();
      }
      if (!isLast) return;
      this.#branches = await this.#copy.branches(true);
      await this.#end();
    } catch (error) {
      this.failure = this.#limits.deadline?.signal.aborted ? 'the run was cut short' : (error as Error).message;
      await this.#end();
    } finally {
      this.#running = undefined;
    }
  }

  async #end(): Promise<void> {
    this.#isOver = true;
    this.#queue.length = 0;
    await this.#copy.stop();
  }
}
