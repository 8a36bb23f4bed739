/** Runs a task in a process until the JIT has done with it. */
import type { Sampler } from './sampler.ts';
import type { Task } from './task.ts';

export type Novelty = 'new code' | 'new size' | 'familiar';

export interface WarmUp {
  readonly sampleMs: number;
  /** Of the samples that only show whether the time is steady, where those are shorter. */
  readonly steadyMs?: number;
  /** Unoptimised code is steady too, so where code may be new to the JIT a steady time counts only after this much work. */
  readonly leastMs: Readonly<Record<Novelty, number>>;
}

/** For implementations that we have never seen. */
export const THOROUGH: WarmUp['leastMs'] = { 'new code': 100, 'new size': 50, familiar: 0 };
/** For the built-in ones, whose times level off about here in a thorough warm-up. */
export const BRIEF: WarmUp['leastMs'] = { 'new code': 32, 'new size': 8, familiar: 0 };

/** Engines and libraries have code of their own for operands up to this size, so the first longer ones meet new code. */
const WORD_BITS = 64;
/** A JVM compiles in tiers, and reaches its last about four times later than V8 does. */
const JVM_PATIENCE = 5;
/** A noisy machine may never give two steady samples. */
const MOST_EXTRA_SAMPLES = 4;
/** Compiling can fill the first passes, and make them all equally slow. A larger size may reach further functions. */
const FEWEST_SAMPLES: Record<Novelty, number> = { 'new code': 6, 'new size': 4, familiar: 2 };
/** A pass this long has warmed the code by its own end. */
export const LONG_PASS_MS = 150;

export const passMs = ({ inputs }: Task, nanoseconds = 0): number => (nanoseconds * inputs.length) / 1e6;

/** `warmedBits` is the largest size at which the process has run this operation, or 0. */
export function noveltyOf(bits: number, warmedBits: number): Novelty {
  if (warmedBits === 0 || (warmedBits <= WORD_BITS && bits > WORD_BITS)) return 'new code';
  return bits > warmedBits ? 'new size' : 'familiar';
}

/** Samples until the last two are both near the best. Gives the best, in nanoseconds for each call. */
export async function warmUp(
  sampler: Sampler,
  task: Task,
  { sampleMs, steadyMs = sampleMs, leastMs: least }: WarmUp,
  novelty: Novelty,
  language?: string,
): Promise<number> {
  const leastMs = least[novelty] * (language === 'java' ? JVM_PATIENCE : 1);
  const times: number[] = [];
  for (let [workedMs, extra] = [0, 0]; ; ) {
    times.push(await sampler.sample(workedMs < leastMs ? sampleMs : steadyMs));
    const best = Math.min(...times);
    if (passMs(task, best) > LONG_PASS_MS && (novelty !== 'new code' || times.length > 1)) return best;
    // By the best pass, since what the others took beyond it was compiling, and not work.
    workedMs = times.length * Math.max(sampleMs, passMs(task, best));
    if (workedMs < leastMs || times.length < FEWEST_SAMPLES[novelty]) continue;
    if (Math.max(...times.slice(-2)) < 1.15 * best || extra++ === MOST_EXTRA_SAMPLES) return best;
  }
}
