/**
 * Measures which branches a check reaches. A second process, of instrumented code, makes every call that the real one
 * has made, in the same order, and starts afresh when that does. It leaves off once no branch is missing.
 */
import { relative, sep } from 'node:path';
import type { Coverage } from '../../../reports/schema/check.ts';
import type { Source } from '../../../reports/schema/report.ts';
import { CrashFile } from '../../exec/crash-file.ts';
import { Executor, type Listener } from '../../exec/executor.ts';
import type { Limits } from '../../exec/limits.ts';
import { isFatal } from '../../spec/outcome.ts';
import type { BranchEvent } from './worker.ts';

interface Batch {
  readonly lines: string[];
  readonly isAfresh: boolean;
  /** The real process hung or ended here. */
  readonly isFatal: boolean;
  characters: number;
  realMs: number;
}

/** A call that hangs has taken its branches long before this. */
const FATAL_LIMIT_MS = 500;
const LONGEST_BATCH = 2e6;
/** The check waits for a replay that is so many batches behind, which keeps memory flat. */
const MOST_BATCHES = 16;

export class CoverageReplay {
  readonly #limits: Limits;
  readonly #crashFile = new CrashFile();
  readonly #executor: Executor;
  readonly #queue: Batch[] = [];
  readonly #branches = new Map<string, BranchEvent>();
  #running: Promise<void> | undefined;
  #isOver = false;
  /** Why there is no coverage to give. */
  failure: string | undefined;

  constructor(source: Source, limits: Limits) {
    this.#limits = limits;
    this.#executor = Executor.of(source, limits, { worker: '#coverage-worker', crashFile: this.#crashFile });
    // A shard with no case still has to say what there was to reach.
    this.#queue.push({ lines: [], isAfresh: false, isFatal: false, characters: 0, realMs: 0 });
  }

  /** The requests that were first to reach a branch. */
  get seeds(): string[] {
    return [...this.#branches.values()].flatMap(({ by }) => by ?? []);
  }

  readonly follow: Listener = async (lines, answers, realMs) => {
    for (const [index, { outcome, history }] of this.#isOver ? [] : answers.entries()) {
      const [line, isAfresh] = [lines[index] as string, history.length === 0 && this.#hasFollowed];
      this.#hasFollowed = true;
      let batch = this.#queue.at(-1);
      if (!batch || batch.isFatal || batch.characters > LONGEST_BATCH || isAfresh || isFatal(outcome)) {
        batch = { lines: [], isAfresh, isFatal: isFatal(outcome), characters: 0, realMs: 0 };
        this.#queue.push(batch);
      }
      batch.lines.push(line);
      batch.characters += line.length;
      batch.realMs += realMs / answers.length;
    }
    this.#keepRunning();
    if (this.#queue.length > MOST_BATCHES) await this.#running;
  };
  #hasFollowed = false;

  /** Waits until every call has been made again. */
  async finish(implementation: string): Promise<Coverage[]> {
    this.#keepRunning();
    await this.#running;
    await this.#end();
    this.#crashFile.close();
    const branches = this.failure ? [] : [...this.#branches.values()];
    return [...new Set(branches.map(({ path }) => path))].sort().map((path) => {
      const own = branches.filter((branch) => branch.path === path);
      const missed = own.filter(({ event }) => event === 'loaded').map(({ line, column }) => ({ line, column }));
      missed.sort((a, b) => a.line - b.line || a.column - b.column);
      const file = relative('.', path).split(sep).join('/');
      return { implementation, file, branches: own.length, reached: own.length - missed.length, missed };
    });
  }

  #keepRunning(): void {
    if (this.#queue.length > 0) this.#running ??= this.#run();
  }

  async #run(): Promise<void> {
    try {
      for (let batch = this.#queue.shift(); batch; batch = this.#queue.shift()) await this.#replay(batch);
    } catch (error) {
      this.failure = this.#limits.deadline?.signal.aborted ? 'the run was cut short' : (error as Error).message;
      await this.#end();
    }
    this.#running = undefined;
  }

  async #replay({ lines, isAfresh, isFatal, realMs }: Batch): Promise<void> {
    if (isAfresh) await this.#executor.stop();
    const limitMs = isFatal ? FATAL_LIMIT_MS : 2 * this.#limits.timeoutMs + 20 * realMs;
    const { fatal } = await this.#executor.exchange([`replay ${lines.join(';')}`], () => limitMs);
    for (const line of this.#crashFile.newLines()) {
      const branch: BranchEvent = JSON.parse(line);
      const key = `${branch.line}:${branch.column} ${branch.path}`;
      if (this.#branches.get(key)?.event !== 'reached') this.#branches.set(key, branch);
    }
    if (![...this.#branches.values()].some(({ event }) => event === 'loaded')) await this.#end();
    else if (fatal && !isFatal)
      throw new Error(`the instrumented code ${fatal.kind === 'timeout' ? 'hung' : 'ended its process'}`);
  }

  async #end(): Promise<void> {
    this.#isOver = true;
    this.#queue.length = 0;
    await this.#executor.stop();
  }
}
