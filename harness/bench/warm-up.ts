/** Runs a task in a process until the JIT has done with it. */
import type { Sampler } from './sampler.ts';
import type { Task } from './task.ts';

/** Unoptimised code is steady too, so where code may be new to the JIT a steady time counts only after this much work. */
const LEAST_MS = { 'new operation': 100, 'new size': 50, familiar: 0 };
/** A JVM compiles in tiers, and reaches its last about four times later than V8 does. */
const JVM_PATIENCE = 5;
export type Novelty = keyof typeof LEAST_MS;

/** A noisy machine may never give two steady samples. */
const MOST_EXTRA_SAMPLES = 4;
/** A pass this long has warmed the code by its own end. */
const LONG_PASS_MS = 150;

export const passMs = ({ inputs }: Task, nanoseconds = 0): number => (nanoseconds * inputs.length) / 1e6;

/** Samples until the last two are both near the best. Gives the best, in nanoseconds for each call. */
export async function warmUp(
  sampler: Sampler,
  task: Task,
  sampleMs: number,
  novelty: Novelty,
  language?: string,
): Promise<number> {
  const leastMs = LEAST_MS[novelty] * (language === 'java' ? JVM_PATIENCE : 1);
  const times: number[] = [];
  for (let [workedMs, extra] = [0, 0]; ; ) {
    times.push(await sampler.sample(sampleMs));
    const best = Math.min(...times);
    if (passMs(task, best) > LONG_PASS_MS && (novelty !== 'new operation' || times.length > 1)) return best;
    workedMs += Math.max(sampleMs, passMs(task, times.at(-1)));
    if (workedMs < leastMs || times.length < 2) continue;
    if (Math.max(...times.slice(-2)) < 1.15 * best || extra++ === MOST_EXTRA_SAMPLES) return best;
  }
}
