/** Timings, and the gate on them. */

import { Random } from '../../corpora/core/random.ts';
import { groupsOf } from '../../reports/collections.ts';
import type { BenchSection, GateCell } from '../../reports/schema/bench.ts';
import { grouped } from '../../reports/text.ts';
import { unlessStopped } from '../deadline.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { mapOnCores } from '../exec/parallel.ts';
import type { EngineName } from '../exec/worker/engines.ts';
import type { Profile, Progress } from '../profiles.ts';
import type { Acceptance } from '../spec/acceptance.ts';
import { acceptancesFor } from '../targets/known-findings.ts';
import { withCachesDetected } from './cache-detection.ts';
import { findCores } from './cores.ts';
import { type Entry, Experiment, type Method } from './experiment.ts';
import { judgeTasks } from './gate.ts';
import { resultsOf } from './results.ts';
import { ProcessSampler } from './sampler.ts';
import { GATE, GATE_BUDGET_MS, NAMED, pooledBudgetMs, replicatesOf, SMOKE } from './sampling.ts';
import { type Series, type Task, tasksOf } from './task.ts';

export interface BenchOptions {
  readonly series: readonly Series[];
  /** Those that the user named. They stay in at sizes where the others drop out. */
  readonly named: readonly Implementation[];
  /** True when the sizes were given: then a named implementation drops out only at the timeout. */
  readonly sizesGiven: boolean;
  readonly profile: Profile;
  readonly engine: EngineName;
  readonly seed: number;
  readonly limits: Limits;
  readonly accept: readonly Acceptance[];
  readonly progress: Progress;
}

export interface Gate {
  readonly against: Implementation;
  readonly threshold: number;
  readonly strict: boolean;
  /** For each cell. */
  readonly budgetMs?: number;
  /** The cells share their processes and their budgets, which settles many in far less time. */
  readonly isPooled?: boolean;
}

/** Every other line is read against these two, so they stay in up to four times the limit. */
const BASELINES = ['euclid', 'lehmer-32'];

/** With less time than this, fuller sampling would not get the two processes that a result needs. */
const HURRIED_MS = 45_000;

export function opener({ limits, engine, accept }: Pick<BenchOptions, 'limits' | 'engine' | 'accept'>): Method['open'] {
  return async (implementations) => {
    const samplers = implementations.map(
      (implementation) => new ProcessSampler(implementation, limits, engine, acceptancesFor(implementation, accept)),
    );
    try {
      await mapOnCores(samplers, (sampler) => sampler.started());
      return samplers;
    } catch (error) {
      await Promise.all(samplers.map((sampler) => sampler.stop()));
      throw error;
    }
  };
}

const labelOf = ({ operation, corpus, bits }: Task): string => `${operation}, ${corpus}, ${grouped(bits)} bits`;

/** The times themselves, by process and round. */
async function runExperiment(options: BenchOptions): Promise<{ entries: readonly Entry[]; notes: string[] }> {
  const { series, named, seed, limits, sizesGiven, progress } = options;
  const remainingMs = limits.deadline?.remainingMs ?? Number.POSITIVE_INFINITY;
  const profile = remainingMs < HURRIED_MS ? 'quick' : options.profile;
  const sampling = (named.length > 0 ? NAMED : SMOKE)[profile];
  const { tasks, notes } = await withCachesDetected(
    series.flatMap((one) => tasksOf(one, seed, sampling.sampleBits)),
    opener(options),
    seed,
  );
  if (profile !== options.profile) notes.push('To fit the time limit, it was sampled as in the quick profile.');
  const callLimitMs = (implementation: Implementation): number => {
    if (named.includes(implementation))
      return sizesGiven ? limits.timeoutMs : Math.min(sampling.callLimitMs, limits.timeoutMs);
    const limitMs = SMOKE[sizesGiven && profile === 'quick' ? 'default' : profile].callLimitMs;
    return BASELINES.includes(implementation.name) ? 4 * limitMs : limitMs;
  };
  const experiment = new Experiment(
    tasks,
    { ...sampling, callLimitMs, open: opener(options), findCores },
    new Random(seed, 'order'),
  );
  const { entries } = experiment;
  const replicates = replicatesOf(entries, sampling);
  const total = replicates.reduce((sum, chosen) => sum + new Set(chosen.map(({ task }) => task)).size, 0);
  let done = 0;
  for (const chosen of replicates) {
    await experiment.replicate(chosen, (task) => progress(done++, total, labelOf(task))).catch(unlessStopped);
  }
  return { entries, notes };
}

/** A table has room only for the word "declined". Of code that the user named, the first such size says why. */
function declinedNotes(entries: readonly Entry[], named: readonly Implementation[]): string[] {
  const notes = new Map<string, string>();
  for (const { implementation, dropout } of entries) {
    if (dropout?.reason !== 'declined' || !named.includes(implementation)) continue;
    const key = `${implementation.name} declined ${dropout.operation}`;
    if (!notes.has(key)) notes.set(key, `${key} at ${grouped(dropout.bits)} bits: ${dropout.detail}.`);
  }
  return [...notes.values()];
}

export async function timeImplementations(options: BenchOptions): Promise<BenchSection> {
  const { entries, notes } = await runExperiment(options);
  notes.push(...declinedNotes(entries, options.named));
  return { engine: options.engine, ...resultsOf(entries), ...(notes.length > 0 && { notes }) };
}

/** A gate that was stopped before its first cell. Without it, the rest of a run would pass for the whole. */
export function unreachedGate(engine: EngineName, { against, threshold, strict }: Gate): BenchSection {
  return { engine, ...resultsOf([]), gate: { against: against.name, threshold, strict, cells: [] } };
}

const roundsOf = ({ bits }: Task): number => (bits > 20_000 ? 2 : bits > 5000 ? 6 : GATE.rounds);

/** The baseline is the last implementation of every series. */
export async function gateImplementations(
  options: BenchOptions,
  { against, threshold, strict, budgetMs, isPooled }: Gate,
): Promise<BenchSection> {
  const { series, profile, seed, limits, engine, progress } = options;
  const shared = series
    .flatMap((one) => tasksOf(one, seed, GATE.sampleBits))
    .filter(({ implementations }) => implementations.length > 1 && implementations.includes(against));
  const { tasks, notes } = await withCachesDetected(shared, opener(options), seed);
  const method: Method = { ...GATE, callLimitMs: () => limits.timeoutMs, open: opener(options), findCores };
  const settings = {
    threshold,
    cells: tasks.reduce((sum, { implementations }) => sum + implementations.length - 1, 0),
    timeoutMs: limits.timeoutMs,
    now: () => performance.now(),
  };
  const cells: GateCell[] = [];
  const entries: Entry[] = [];
  // Short operands come first, since an engine that has met long ones gives up its code for a single word.
  const pools = isPooled
    ? groupsOf(
        tasks.toSorted((a, b) => a.bits - b.bits),
        roundsOf,
      )
    : tasks.map((task): [Task] => [task]);
  const cellMs = budgetMs ?? (isPooled ? pooledBudgetMs(profile, tasks.length) : GATE_BUDGET_MS[profile]);
  let done = 0;
  for (const [index, pool] of pools.entries()) {
    const experiment = new Experiment(pool, { ...method, rounds: roundsOf(pool[0]) }, new Random(seed, 'order', index));
    const shareMs = (0.9 * (limits.deadline?.remainingMs ?? Number.POSITIVE_INFINITY)) / (tasks.length - done);
    const onTask = (task: Task, spent: number): void =>
      progress(done + spent * pool.length, tasks.length, labelOf(task));
    cells.push(
      ...(await judgeTasks(experiment, { ...settings, budgetMs: pool.length * Math.min(shareMs, cellMs), onTask })),
    );
    done += pool.length;
    entries.push(...experiment.entries);
  }
  return {
    engine,
    ...resultsOf(entries),
    ...(notes.length > 0 && { notes }),
    gate: { against: against.name, threshold, strict, cells },
  };
}
