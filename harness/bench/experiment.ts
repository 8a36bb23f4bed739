/** The method: fresh processes, warmed up, sampled one at a time in interleaved rounds of a seeded order. */
import type { Random } from '../../corpora/core/random.ts';
import type { Dropout } from '../../reports/schema/bench.ts';
import { duration, grouped } from '../../reports/text.ts';
import type { Implementation } from '../exec/implementations.ts';
import { mapOnCores } from '../exec/parallel.ts';
import type { Cores } from './cores.ts';
import { Dropped, type Sampler } from './sampler.ts';
import type { Task } from './task.ts';
import { LONG_PASS_MS, noveltyOf, passMs, type WarmUp, warmUp } from './warm-up.ts';

export interface Method {
  readonly rounds: number;
  /** The length of one sample, which is at least one pass over the inputs. */
  readonly sampleMs: number;
  readonly warmUp: WarmUp;
  /** An implementation leaves a series at the first size where a call takes longer than this. */
  callLimitMs(implementation: Implementation): number;
  /** Fresh processes for all of them, started and idle. */
  open(implementations: readonly Implementation[]): Promise<Sampler[]>;
  /** Where the rounds can be kept on one core. */
  findCores?(): Promise<Cores | undefined>;
}

/** One implementation on one task. */
export interface Entry {
  readonly task: Task;
  readonly implementation: Implementation;
  /** Nanoseconds for each call, by process and round. Empty once it has dropped out. */
  readonly times: number[][];
  /** The best of its first warm-up. A single round may be one that compiling has lengthened. */
  warmNs?: number;
  dropout?: Dropout;
}

/** A pass this many samples long averages the noise by itself: in a warm process it is taken just once. */
const LONG_PASS = 12;
/** A minor entry is warmed up as the others are, but takes a single round sooner. */
const LONG_MINOR_PASS = 4;

const isMinor = ({ task, implementation }: Entry): boolean => task.prominenceOf?.(implementation) === 'minor';

type Run = readonly [Entry, Sampler];

/** Acts for an entry that is still in, and takes it out if it earns no time. */
function unlessDropped(act: (...run: Run) => Promise<void>): (run: Run) => Promise<void> {
  return async ([entry, sampler]) => {
    try {
      if (!entry.dropout) await act(entry, sampler);
    } catch (error) {
      if (!(error instanceof Dropped)) throw error;
      const { operation, corpus, bits } = entry.task;
      const { reason, message: detail, known, stderr } = error;
      entry.dropout = {
        implementation: entry.implementation.name,
        operation,
        corpus,
        bits,
        reason,
        detail,
        known,
        ...(stderr && { stderr }),
      };
      entry.times.length = 0;
    }
  };
}

function entryOf(task: Task, implementation: Implementation): Entry {
  const { operation, corpus, bits, excluded } = task;
  const exclusion = excluded?.get(implementation);
  const dropout = exclusion && {
    implementation: implementation.name,
    operation,
    corpus,
    bits,
    ...exclusion,
    known: false,
  };
  return { task, implementation, times: [], dropout };
}

export class Experiment {
  readonly entries: readonly Entry[];
  readonly #method: Method;
  readonly #random: Random;

  constructor(tasks: readonly Task[], method: Method, random: Random) {
    this.entries = tasks.flatMap((task) => task.implementations.map((implementation) => entryOf(task, implementation)));
    this.#method = method;
    this.#random = random;
  }

  /** Adds one process to the times of each of these entries that is still in. */
  async replicate(entries: readonly Entry[] = this.entries, onTask: (task: Task) => void = () => {}): Promise<void> {
    const implementations = this.#random.shuffled([
      ...new Set(entries.filter(({ dropout }) => !dropout).map(({ implementation }) => implementation)),
    ]);
    const samplers = await this.#method.open(implementations);
    const warmedBits = new Map<string, number>();
    try {
      for (const task of new Set(entries.map((entry) => entry.task))) {
        onTask(task);
        const runs = entries
          .filter((entry) => entry.task === task && !entry.dropout)
          .map((entry): Run => [entry, samplers[implementations.indexOf(entry.implementation)] as Sampler]);
        const before = runs[0]?.[0].times.length ?? 0;
        await this.#runTask(runs, warmedBits).catch((error) => {
          // Rounds that were cut short are neither paired nor verified.
          for (const [entry] of runs) entry.times.splice(before);
          throw error;
        });
      }
    } finally {
      await Promise.all(samplers.map((sampler) => sampler.stop()));
    }
  }

  /** `warmedBits` holds the largest size that each process has run each operation at. */
  async #runTask(runs: readonly Run[], warmedBits: Map<string, number>): Promise<void> {
    const { rounds, sampleMs } = this.#method;
    // Where there are only two, both take every round, to keep them paired.
    const outlasts = (samples: number, { task, warmNs }: Entry): boolean =>
      runs.length > 2 && passMs(task, warmNs) > samples * sampleMs;

    const cores = await this.#method.findCores?.();
    // Only the rounds are measured, so all else may share the machine.
    await mapOnCores(
      this.#random.shuffled(runs),
      unlessDropped(async (entry, sampler) => {
        const { task, implementation } = entry;
        const isFirst = entry.times.length === 0;
        if (isFirst) await this.#qualify(entry, sampler);
        await sampler.load(task, task.inputs.length);
        const key = `${task.operation} ${implementation.name}`;
        const warmed = warmedBits.get(key) ?? 0;
        const novelty = noveltyOf(task.bits, warmed);
        if (warmed === 0 || !outlasts(LONG_PASS, entry)) {
          const nanoseconds = await warmUp(sampler, task, this.#method.warmUp, novelty, implementation.language);
          if (isFirst) this.#requireQuick(entry, nanoseconds, 'takes about');
          entry.warmNs ??= nanoseconds;
        } else if (novelty !== 'familiar' && passMs(task, entry.warmNs) < LONG_PASS_MS) {
          // The first pass at a size may stop to compile, for several times its own length.
          await sampler.sample(0);
        }
        warmedBits.set(key, Math.max(warmed, task.bits));
        if (cores) await sampler.runOn(cores.free);
        entry.times.push([]);
      }),
    );
    for (let round = 0; round < rounds; round++) {
      const measure = unlessDropped(async (entry, sampler) => {
        const isOnce = outlasts(isMinor(entry) ? LONG_MINOR_PASS : LONG_PASS, entry);
        if (round === 0 || !isOnce) entry.times.at(-1)?.push(await sampler.sample(sampleMs));
      });
      for (const run of this.#random.shuffled(runs)) await measure(run);
    }
    await mapOnCores(runs, async ([entry, sampler]) => {
      if (cores) await sampler.runOn(cores.allowed);
      await unlessDropped(() => sampler.verify())([entry, sampler]);
    });
  }

  /** Finds out as cheaply as possible that an implementation is too slow: from the size before, else from one call. */
  async #qualify(entry: Entry, sampler: Sampler): Promise<void> {
    const { task, implementation } = entry;
    const last = this.entries
      .filter((other) => other.implementation === implementation && other.task.operation === task.operation)
      .findLast((other) => other.task.corpus === task.corpus && other.task.bits < task.bits);
    if (last?.dropout?.reason === 'too-slow' || last?.dropout?.reason === 'timeout') {
      throw new Dropped('too-slow', `it had already dropped out at ${grouped(last.task.bits)} bits`);
    }
    // No gcd grows more slowly than its operands, and a noisy exponent would drop the innocent.
    const before = last?.times[0];
    if (last && before)
      this.#requireQuick(entry, (Math.min(...before) * task.bits) / last.task.bits, 'would take at least');
    await sampler.load(task, 1);
    // The first call may load or compile, so it counts only when a second agrees or it has taken seconds.
    const cold = await sampler.sample(0);
    if (cold > 50e6) this.#requireQuick(entry, cold > 2e9 ? cold : await sampler.sample(0), 'takes about', 1.5);
  }

  #requireQuick({ implementation }: Entry, nanoseconds: number, verb: string, allowance = 1): void {
    const limit = this.#method.callLimitMs(implementation) * 1e6;
    if (nanoseconds <= limit * allowance) return;
    throw new Dropped('too-slow', `a call ${verb} ${duration(nanoseconds)}, above the limit of ${duration(limit)}`);
  }
}
