/** The check of one implementation: the plan, the cases from its source, any search, and then its findings. */
import { availableParallelism } from 'node:os';
import type { CheckSection, Coverage, Finding, Search } from '../../reports/schema/check.ts';
import { counted } from '../../reports/text.ts';
import { type Deadline, unlessStopped } from '../deadline.ts';
import { Executor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import { WORKERS } from '../exec/parallel.ts';
import type { Target } from '../fuzz/campaign.ts';
import type { FeedbackKind } from '../fuzz/feedback/feedback.ts';
import { LONGEST } from '../fuzz/mutators/measures.ts';
import { acceptancesFor } from '../targets/known-findings.ts';
import { Dispatcher } from './dispatcher.ts';
import { visibilityOf } from './feedback.ts';
import { findingsOf } from './findings/index.ts';
import { Followers } from './followers.ts';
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
import { TimeoutPolicy } from './timeout-policy.ts';

/** What the implementations of one check share. */
export interface Shared extends CheckOptions {
  readonly stagesFor: ReturnType<typeof planner>;
  shouldStop(): boolean;
}

/** Of an implementation's time under a limit. The rest is for confirming and shrinking what it found. */
const CASES_SHARE = 0.85;
/** Of the same time, for a driver to compile its observed build. */
const BUILD_SHARE = 0.25;
/** A call that has a head start may take so many times the timeout, before the check makes it in the usual way. */
const HEAD_START_TIMEOUTS = 4;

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
  /** Set where `--sanitize` could not be honoured. */
  lacksSanitizer = false;
  ms = 0;
  readonly #shared: Shared;
  readonly #target: Omit<Target, 'limits'>;
  readonly #effort: Effort;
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
    const { sanitize, shouldStop } = this.#shared;
    const { shrinkMs } = this.#effort;
    const stages = this.#plan();
    const visibility = await deadline.share(BUILD_SHARE, (own) =>
      visibilityOf(implementation, operations, { ...limits, deadline: own }),
    );
    if (visibility.note) this.notes.push(visibility.note);
    const followers = new Followers({ ...this.#target, limits }, visibility);
    try {
      const runner = await deadline.share(CASES_SHARE, (own) =>
        this.#runCases(stages, visibility.feedback, followers, own),
      );
      const { timeouts } = runner.dispatcher;
      this.findings = await findingsOf(this.results, { implementation, timeouts, acceptances, shrinkMs }, limits);
      this.#sumUp(stages, runner);
    } finally {
      const { coverage, notes, isSanitized } = await followers.finish(shouldStop());
      this.coverage = coverage;
      this.notes.push(...notes);
      this.lacksSanitizer = sanitize && implementation.source.kind === 'exec' && !isSanitized;
    }
    this.findings.push(...(await followers.sanitizerFindings(this.results, shrinkMs, sanitize)));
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

  async #runCases(
    planned: readonly Stage[],
    feedback: FeedbackKind,
    followers: Followers,
    deadline: Deadline,
  ): Promise<Runner> {
    const { shard, shouldStop, corpora, searchFolder: folder } = this.#shared;
    const target = { ...this.#target, limits: { ...this.#shared.limits, deadline } };
    const { implementation, operations, acceptances, limits } = target;
    const { source, domain } = implementation;
    const executor = Executor.of(source, limits);
    const timeouts = new TimeoutPolicy(executor, { timeoutMs: limits.timeoutMs, domain, acceptances });
    const dispatcher = new Dispatcher(executor, timeouts, this.results);
    dispatcher.followers.push(...followers.all);
    const { replay } = followers;
    const fromSource =
      replay && corpora.includes(SOURCE_CORPUS.name)
        ? new SourceStage(target, feedback, this.#effort.scale, executor)
        : undefined;
    const stages = fromSource ? [...planned, fromSource] : planned;

    const budgetMs = this.#shared.budgetMs ?? this.#effort.budgetMs;
    const { ms, workers } = this.#shareOfSearch();
    const planMs = operations.length * expectedMs(stages, budgetMs).reduce((sum, time) => sum + time, 0);
    const planShare = planMs / (planMs + ms || 1);
    const aliases = this.#shared.alias ? implementation.aliases : [];
    const common = { operations, aliases, contract: implementation, budgetMs, deadline, shouldStop };
    // A command that is not one of our drivers may be unable to run twice at once.
    const isShareable = source.kind !== 'exec' || implementation.language !== undefined;
    const spare = { executor: Executor.of(source, limits), limitMs: HEAD_START_TIMEOUTS * limits.timeoutMs };
    const runner = new Runner(dispatcher, {
      ...common,
      shard,
      spare: isShareable ? spare : undefined,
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
      await Promise.all([executor.stop(), fromSource?.stop()]);
    }
    this.notes.push(...(fromSource?.notes ?? []));
    return runner;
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
