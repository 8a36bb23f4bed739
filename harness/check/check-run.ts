/** The check of one implementation: the plan, the cases from its source, any search, and then its findings. */
import { availableParallelism } from 'node:os';
import type { CheckSection, Coverage, Finding, Search } from '../../reports/schema/check.ts';
import { counted } from '../../reports/text.ts';
import { type Deadline, unlessStopped } from '../deadline.ts';
import { Executor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { WORKERS } from '../exec/parallel.ts';
import type { Target } from '../fuzz/campaign.ts';
import type { FeedbackKind } from '../fuzz/feedback/feedback.ts';
import { LONGEST } from '../fuzz/mutators/measures.ts';
import { acceptancesFor } from '../targets/known-findings.ts';
import { UsageError } from '../usage-error.ts';
import { CoverageReplay } from './coverage/index.ts';
import { nativeCopy } from './coverage/native.ts';
import { rewrittenCopy } from './coverage/rewritten.ts';
import { Dispatcher } from './dispatcher.ts';
import { visibilityOf } from './feedback.ts';
import { findingsOf } from './findings/index.ts';
import { search } from './fuzzing/search.ts';
import { SourceStage } from './fuzzing/source-stage.ts';
import type { CheckOptions } from './options.ts';
import { overflowing, overflowStages } from './overflow.ts';
import { type Effort, effortOf } from './plan/effort.ts';
import type { planner } from './plan/index.ts';
import { SOURCE_CORPUS } from './plan/source-corpus.ts';
import type { Stage } from './plan/stage.ts';
import { expectedMs } from './progress.ts';
import { Results } from './results.ts';
import { Runner } from './runner.ts';
import { Sanitizer } from './sanitizer.ts';
import { TimeoutPolicy } from './timeout-policy.ts';

/** What the implementations of one check share. */
export interface Shared extends CheckOptions {
  readonly stagesFor: ReturnType<typeof planner>;
  shouldStop(): boolean;
}

/** Of an implementation's time under a limit. The rest is for confirming and shrinking what it found. */
const CASES_SHARE = 0.85;

export class CheckRun {
  readonly name: string;
  readonly results: Results;
  readonly notes: string[] = [];
  readonly searches: Search[] = [];
  findings: Finding[] = [];
  coverage: Coverage[] = [];
  ladders: CheckSection['ladders'] = [];
  /** For each operation, the cases that a budget left out. */
  unrun: ReadonlyMap<string, number> = new Map();
  ms = 0;
  readonly #shared: Shared;
  readonly #target: Omit<Target, 'limits'>;
  readonly #effort: Effort;
  #sanitizer: Sanitizer | undefined;
  readonly #advance: (fraction: number, doing?: string) => void;

  constructor(implementation: Implementation, shared: Shared, advance: (fraction: number, doing?: string) => void) {
    const { seed, bits, accept } = shared;
    const operations = implementation.operations.filter((operation) => shared.operations.includes(operation));
    const acceptances = acceptancesFor(implementation, accept);
    this.name = implementation.name;
    this.results = new Results(implementation, acceptances);
    this.#shared = shared;
    this.#target = { implementation, operations, acceptances, seed, mostBits: bits ? Math.max(...bits) : LONGEST };
    this.#effort = effortOf(shared.profile, shared.isSmoke, implementation.name);
    this.#advance = advance;
  }

  async perform(deadline: Deadline): Promise<void> {
    const { implementation, operations, acceptances } = this.#target;
    if (operations.length === 0) return;
    const started = performance.now();
    const limits = { ...this.#shared.limits, deadline };
    const stages = this.#plan();
    const { feedback, canSanitize, note } = await visibilityOf(implementation, operations, limits);
    if (note) this.notes.push(note);
    if (canSanitize) this.#sanitizer = new Sanitizer({ ...this.#target, limits });
    const runner = await deadline.share(CASES_SHARE, (own) => this.#runCases(stages, feedback, own, deadline));
    const { timeouts } = runner.dispatcher;
    const { shrinkMs } = this.#effort;
    this.findings = await findingsOf(this.results, { implementation, timeouts, acceptances, shrinkMs }, limits);
    await this.#addSanitizerReports(limits);
    this.#sumUp(stages, runner);
    this.ms = Math.round(performance.now() - started);
  }

  #plan(): Stage[] {
    const { implementation, operations, seed } = this.#target;
    const { domain, require } = implementation;
    const stages = this.#shared.stagesFor(this.#effort, domain, operations);
    const unsafe = overflowing(domain, operations);
    if (unsafe.length === 0) return stages;
    if (require.includes('checked-overflow'))
      return [...overflowStages(domain, unsafe, this.#effort.scale, seed), ...stages];
    this.notes.push(
      `${this.name}: cases whose ${unsafe.join(' or ')} does not fit its type were left out. --require checked-overflow gives them, and expects a refusal.`,
    );
    return stages;
  }

  /** The followers may lag behind the cases, and have until `whole`. */
  async #runCases(
    planned: readonly Stage[],
    feedback: FeedbackKind,
    deadline: Deadline,
    whole: Deadline,
  ): Promise<Runner> {
    const { shard, shouldStop, corpora, searchFolder: folder } = this.#shared;
    const target = { ...this.#target, limits: { ...this.#shared.limits, deadline } };
    const { implementation, operations, acceptances, limits } = target;
    const { source, domain } = implementation;
    const executor = Executor.of(source, limits);
    const timeouts = new TimeoutPolicy(executor, { timeoutMs: limits.timeoutMs, domain, acceptances });
    const dispatcher = new Dispatcher(executor, timeouts, this.results);

    // A built-in implementation is instrumented only for a search.
    const isRead = feedback !== 'none' && source.kind !== 'built-in';
    const lagging = { ...limits, deadline: whole };
    const copyOf = feedback === 'native' ? nativeCopy : rewrittenCopy;
    const replay = isRead ? new CoverageReplay(copyOf(source, lagging), lagging) : undefined;
    dispatcher.followers.push(...[replay, this.#sanitizer].filter((follower) => follower !== undefined));
    const fromSource =
      isRead && corpora.includes(SOURCE_CORPUS.name)
        ? new SourceStage(target, feedback, this.#effort.scale, executor)
        : undefined;
    const stages = fromSource ? [...planned, fromSource] : planned;

    const budgetMs = this.#shared.budgetMs ?? this.#effort.budgetMs;
    const { ms, workers } = this.#shareOfSearch();
    const planMs = operations.length * expectedMs(stages, budgetMs).reduce((sum, time) => sum + time, 0);
    const planShare = planMs / (planMs + ms || 1);
    const aliases = this.#shared.alias ? implementation.aliases : [];
    const common = { operations, aliases, contract: implementation, budgetMs, deadline, shouldStop };
    const runner = new Runner(dispatcher, {
      ...common,
      shard,
      spareExecutor: () => Executor.of(source, limits),
      advance: (part) => this.#advance(part * planShare),
    });
    try {
      await runner.run(stages);
      if (ms > 0 && !shouldStop()) {
        const { summary, notes } = await search({
          ...{ target, feedback, workers, ms, folder, shard, shouldStop },
          // A search differs from shard to shard already, so none of its cases is left to another.
          runner: new Runner(dispatcher, common),
          seeds: replay?.seeds ?? [],
          advance: (part, doing) => this.#advance(planShare + part * (1 - planShare), doing),
        });
        this.searches.push(summary);
        this.notes.push(...notes);
      }
    } catch (error) {
      unlessStopped(error);
    } finally {
      await Promise.all([executor.stop(), fromSource?.stop(), this.#sanitizer?.finish()]);
      this.coverage = (await replay?.finish(this.name)) ?? [];
    }
    if (replay?.failure) this.notes.push(`${this.name}: coverage was not measured, since ${replay.failure}`);
    if (replay?.isPartial)
      this.notes.push(
        `${this.name}: coverage rests on the first cases of each corpus, so others may have reached more.`,
      );
    this.notes.push(...(fromSource?.notes ?? []));
    return runner;
  }

  async #addSanitizerReports(limits: Limits): Promise<void> {
    const { sanitize } = this.#shared;
    const { failure } = this.#sanitizer ?? {};
    if (failure) this.notes.push(`${this.name} was not run under sanitizers: ${failure}`);
    // A gate that was asked for must not pass for want of a tool.
    if (sanitize && this.#target.implementation.source.kind === 'exec' && (failure || !this.#sanitizer))
      throw new UsageError(
        `--sanitize needs a sanitized build. ${this.notes.findLast((note) => note.includes('sanitizers')) ?? `${this.name} offers none.`}`,
      );
    this.findings.push(
      ...((await this.#sanitizer?.findings(this.results, this.#effort.shrinkMs, limits, sanitize)) ?? []),
    );
  }

  #shareOfSearch(): { ms: number; workers: number } {
    const { searchMs = 0, implementations } = this.#shared;
    const among = implementations.filter(({ installed }) => installed).length;
    const atOnce = Math.min(WORKERS, among);
    return { ms: searchMs / Math.ceil(among / atOnce), workers: Math.ceil(availableParallelism() / atOnce) };
  }

  #sumUp(stages: readonly Stage[], runner: Runner): void {
    const { name, findings, results } = this;
    const { implementation, operations } = this.#target;
    const targetBits = stages.findLast(({ budget }) => budget?.name === 'full-length')?.budget?.bits;
    for (const operation of targetBits ? operations : []) {
      const reachedBits = runner.reachedBits.get(operation) ?? 0;
      this.ladders.push({ implementation: name, operation, reachedBits, targetBits: targetBits as number });
    }
    if (this.#shared.alias && !implementation.aliases?.length)
      this.notes.push(
        `${name} got no aliased call: that needs a type of its own, or a driver from gcdlab init of this release.`,
      );
    this.unrun = runner.budgets.unrun;
    for (const [path, rows] of runner.unusedRows)
      this.notes.push(
        `${path}: ${counted(rows, 'row')} fit no checked operation of ${name} (${operations.join(', ')})`,
      );
    const onlyTimedOut =
      findings.length > 0 &&
      findings.every(({ kind }) => kind === 'timeout') &&
      results.matrix.every(({ passed }) => passed === 0);
    if (implementation.source.kind === 'exec' && onlyTimedOut)
      this.notes.push(`${name} never replied in time: does it flush after every reply?`);
  }
}
