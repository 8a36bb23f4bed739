/** How much is sampled, by profile. docs/explanation/timing.md has the main figures as a table. */
import type { Profile } from '../profiles.ts';
import type { Entry, Method } from './experiment.ts';
import type { Prominence } from './task.ts';
import { BRIEF, THOROUGH, type WarmUp } from './warm-up.ts';

export interface Sampling extends Pick<Method, 'rounds' | 'sampleMs' | 'warmUp'> {
  readonly processes: number;
  /** Spends the processes where they are read. From three to four, an interval narrows by a third. */
  readonly processesFor?: Readonly<Record<Prominence, number>>;
  readonly sampleBits: number;
  readonly callLimitMs: number;
}

const thorough = (sampleMs: number): WarmUp => ({ sampleMs, leastMs: THOROUGH });

/** For implementations that the user named. */
export const NAMED: Record<Profile, Sampling> = {
  quick: { processes: 3, rounds: 3, sampleMs: 2, warmUp: thorough(3), sampleBits: 2 ** 15, callLimitMs: 20 },
  default: { processes: 5, rounds: 5, sampleMs: 8, warmUp: thorough(10), sampleBits: 2 ** 18, callLimitMs: 600 },
  full: { processes: 10, rounds: 6, sampleMs: 20, warmUp: thorough(20), sampleBits: 2 ** 19, callLimitMs: 3000 },
};

const THIN = { processes: 3, rounds: 3, sampleMs: 1.5, warmUp: { sampleMs: 4, steadyMs: 1.5, leastMs: BRIEF } };

/** For some twenty-five built-in implementations at once. */
export const SMOKE: Record<Profile, Sampling> = {
  quick: { ...THIN, sampleBits: 2 ** 14, callLimitMs: 10 },
  default: { ...THIN, processesFor: { headline: 4, minor: 2 }, sampleBits: 2 ** 15, callLimitMs: 25 },
  full: NAMED.full,
};

/** The gate adds processes until it can decide. */
export const GATE = { rounds: 18, sampleMs: 3, warmUp: thorough(6), sampleBits: 2 ** 15 };
export const GATE_BUDGET_MS: Record<Profile, number> = { quick: 4000, default: 13_000, full: 40_000 };

const POOLED_BUDGET_MS: Record<Profile, number> = { quick: 2000, default: 6000, full: 40_000 };
const FEWEST_BUDGETS = 6;

/** For each of the cells that share their processes. A few get the time of six, which a noisy machine needs. */
export const pooledBudgetMs = (profile: Profile, cells: number): number =>
  POOLED_BUDGET_MS[profile] * Math.max(1, FEWEST_BUDGETS / cells);

/** Every word gets `processes`. It gets more, up to `mostProcesses`, while one of its intervals exceeds `margin`. */
export interface WordSampling extends Pick<Sampling, 'processes' | 'rounds' | 'sampleMs' | 'warmUp' | 'sampleBits'> {
  readonly mostProcesses: Readonly<Record<'mayWin' | 'beaten', number>>;
  readonly margin: number;
  /** For each size. No further process is begun that would overrun it. */
  readonly budgetMs: number;
}

const BRIEF_WORDS: WordSampling = {
  ...THIN,
  sampleBits: 2 ** 15,
  mostProcesses: { mayWin: 4, beaten: 3 },
  margin: 0.05,
  budgetMs: 4000,
};

const PRECISE_WORDS: WordSampling = {
  processes: 5,
  rounds: 7,
  sampleMs: 2,
  warmUp: { sampleMs: 6, steadyMs: 2, leastMs: BRIEF },
  sampleBits: 2 ** 14,
  mostProcesses: { mayWin: 40, beaten: 20 },
  margin: 0.05,
  budgetMs: 11_000,
};

/** For `gcdlab words`. */
export const WORDS_ALONE: Record<Profile, WordSampling> = {
  quick: BRIEF_WORDS,
  default: PRECISE_WORDS,
  full: { ...PRECISE_WORDS, ...NAMED.full, margin: 0.02, budgetMs: 60_000 },
};

/** For the papers, which are one part of a longer run. */
export const WORDS_IN_PAPERS: Record<Profile, WordSampling> = {
  quick: { ...BRIEF_WORDS, sampleBits: 2 ** 14 },
  default: BRIEF_WORDS,
  full: PRECISE_WORDS,
};

/** The entries that take part in each replicate. */
export function replicatesOf(entries: readonly Entry[], { processes, processesFor }: Sampling): Entry[][] {
  function processesOf({ task, implementation }: Entry): number {
    const prominence = task.prominenceOf?.(implementation);
    return (prominence && processesFor?.[prominence]) ?? processes;
  }
  const length = Math.max(0, ...entries.map(processesOf));
  return Array.from({ length }, (_, index) => entries.filter((entry) => index < processesOf(entry)));
}
