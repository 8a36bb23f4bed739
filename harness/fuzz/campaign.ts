/** One fuzzer, as its parent sees it: it is told to take steps, and goes on in a new worker when a call ends the old. */
import type { OperationName } from '../../corpora/core/signatures.ts';
import { CrashFile } from '../exec/crash-file.ts';
import { Executor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { splitReply } from '../exec/protocol.ts';
import type { Acceptance } from '../spec/acceptance.ts';
import type { Fatal } from '../spec/outcome.ts';
import { UsageError } from '../usage-error.ts';
import type { FeedbackKind } from './feedback/feedback.ts';
import type { Settings, Step, StepResults } from './fuzzer.ts';
import type { Request, WorkerArgument } from './worker.ts';

export interface Target {
  readonly implementation: Implementation;
  readonly operations: readonly OperationName[];
  readonly acceptances: readonly Acceptance[];
  readonly limits: Limits;
  readonly seed: number;
  readonly mostBits: number;
}

export interface CampaignOptions extends Pick<Settings, 'stream' | 'mostWorkForCall'> {
  readonly feedback: FeedbackKind;
}

/** About a fifth of a second. */
export const WORK_FOR_STEP = 150_000;
/** Fuel ends a loop in JavaScript. This is for one that no probe sees. */
const STEP_LIMIT_MS = 15_000;
const MOST_ENDINGS = 4;
const MOST_SEEDS_AFTER_ENDING = 2000;

export class Campaign {
  readonly #settings: Settings;
  readonly #crashFile = new CrashFile();
  readonly #executor: Executor;
  readonly #stepLimitMs: number;
  readonly #kept: string[] = [];
  #endings = 0;
  #isStopped = false;
  /** Why it cannot go on. */
  failure: string | undefined;

  constructor(target: Target, { feedback, ...options }: CampaignOptions) {
    const { implementation, operations, seed, mostBits, limits } = target;
    const { source, domain, require } = implementation;
    const acceptances = target.acceptances.map((entry) => ({ ...entry, input: entry.input?.map(String) }));
    this.#settings = { ...options, operations, domain: domain.words, require, acceptances, seed, mostBits };
    const argument: WorkerArgument = { feedback, limits: { ...limits, deadline: undefined } };
    // A worker that keeps the code in a child of its own holds that child to the limits.
    const isOwn = feedback === 'rewritten';
    this.#stepLimitMs = isOwn ? Math.max(STEP_LIMIT_MS, limits.timeoutMs) : Number.POSITIVE_INFINITY;
    const mode = { worker: '#fuzz-worker', argument, crashFile: this.#crashFile } as const;
    this.#executor = Executor.of(source, isOwn ? limits : { ...limits, memoryMiB: 0 }, mode);
  }

  /** Undefined once it has failed or been stopped. */
  async step(step: Step): Promise<StepResults | undefined> {
    if (this.failure || this.#isStopped) return undefined;
    const request = this.#executor.pid === undefined ? await this.#start(step) : step;
    if (!request || this.#isStopped) return void (await this.#executor.stop());
    const { replies, fatal } = await this.#executor.exchange(
      [`fuzz ${JSON.stringify(request)}`],
      () => this.#stepLimitMs,
    );
    if (this.#isStopped) return undefined;
    if (fatal && replies.length === 0) return this.#ended(fatal, step);
    const [word, rest] = splitReply(replies[0] as string);
    if (word !== 'ok') return this.#fail(rest);
    const results: StepResults = JSON.parse(rest);
    this.#kept.push(...results.kept.flatMap((lines) => lines.slice(-1)));
    return results;
  }

  async stop(): Promise<void> {
    if (!this.#isStopped) this.#crashFile.close();
    this.#isStopped = true;
    await this.#executor.stop();
  }

  /** A new worker goes on from what the last one kept, by another path. */
  async #start(step: Step): Promise<Request | undefined> {
    try {
      await this.#executor.start();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return this.#fail(`the instrumented code did not load (${error.message})`);
    }
    const settings = { ...this.#settings, stream: `${this.#settings.stream} ${this.#endings}` };
    return { ...step, settings, seeds: [...this.#kept.slice(-MOST_SEEDS_AFTER_ENDING), ...step.seeds] };
  }

  #ended({ kind }: Fatal, { work }: Step): StepResults {
    // A hang costs too long to risk again and again.
    this.#endings += kind === 'timeout' ? MOST_ENDINGS / 2 : 1;
    if (this.#endings >= MOST_ENDINGS)
      this.failure = `the instrumented code kept ${kind === 'timeout' ? 'hanging' : 'ending its process'}`;
    const line = this.#crashFile.takeLatestLine();
    return { calls: 0, work, kept: [], suspects: line ? [{ line, before: [] }] : [], missing: 'branch', size: 0 };
  }

  async #fail(cause: string): Promise<undefined> {
    this.failure = cause;
    await this.stop();
  }
}
