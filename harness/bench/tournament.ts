/** The method: fresh processes, warmed up, sampled one at a time in interleaved rounds of a seeded order. */
import type { Random } from '../../corpora/seeded-random.ts';
import type { Dropout } from '../../reports/schema/bench.ts';
import { duration, grouped } from '../../reports/text.ts';
import type { Contender } from '../implementations/contenders.ts';
import { Dropped, type Sampler } from './sampler.ts';
import type { Task } from './task.ts';

export interface Method {
  readonly rounds: number;
  /** The length of one sample, which is at least one pass over the inputs. */
  readonly sampleMs: number;
  readonly warmUpMs: number;
  /** A contender leaves a series at the first size where a call takes longer than this. */
  callLimitMs(contender: Contender): number;
  /** Fresh processes for all of them, started and idle. */
  open(contenders: readonly Contender[]): Promise<Sampler[]>;
}

/** One contender on one task. */
export interface Entry {
  readonly task: Task;
  readonly contender: Contender;
  /** Nanoseconds for each call, by process and round. Empty once it has dropped out. */
  readonly times: number[][];
  dropout?: Dropout;
}

/** The optimising compiler needs longest on the first task of an operation. */
const COLD_WARM_UP = 6;
/** A pass this many samples long averages the noise by itself, and is taken once in each process. */
const LONG_PASS = 12;

export class Tournament {
  readonly entries: readonly Entry[];
  readonly #tasks: readonly Task[];
  readonly #method: Method;
  readonly #random: Random;

  constructor(tasks: readonly Task[], method: Method, random: Random) {
    this.entries = tasks.flatMap((task) => task.contenders.map((contender) => ({ task, contender, times: [] })));
    this.#tasks = tasks;
    this.#method = method;
    this.#random = random;
  }

  /** Adds one process to the times of every entry that is still in. */
  async playEpoch(onTask: (task: Task) => void = () => {}): Promise<void> {
    const contenders = this.#random.shuffled([
      ...new Set(this.entries.filter(({ dropout }) => !dropout).map(({ contender }) => contender)),
    ]);
    const samplers = await this.#method.open(contenders);
    const warm = new Set<string>();
    try {
      for (const task of this.#tasks) {
        onTask(task);
        const players = this.entries
          .filter((entry) => entry.task === task && !entry.dropout)
          .map((entry): [Entry, Sampler] => [entry, samplers[contenders.indexOf(entry.contender)] as Sampler]);
        await this.#playTask(players, warm);
      }
    } finally {
      await Promise.all(samplers.map((sampler) => sampler.stop()));
    }
  }

  async #playTask(players: readonly [Entry, Sampler][], warm: Set<string>): Promise<void> {
    const { rounds, sampleMs, warmUpMs } = this.#method;
    const eachInTurn = async (act: (entry: Entry, sampler: Sampler) => Promise<void>): Promise<void> => {
      for (const [entry, sampler] of this.#random.shuffled(players)) {
        try {
          if (!entry.dropout) await act(entry, sampler);
        } catch (error) {
          if (!(error instanceof Dropped)) throw error;
          const { operation, corpus, bits } = entry.task;
          const { reason, message: detail, known } = error;
          entry.dropout = { implementation: entry.contender.name, operation, corpus, bits, reason, detail, known };
          entry.times.length = 0;
        }
      }
    };

    await eachInTurn(async (entry, sampler) => {
      const isFirst = entry.times.length === 0;
      if (isFirst) await this.#qualify(entry, sampler);
      await sampler.load(entry.task, entry.task.inputs.length);
      const key = `${entry.task.operation} ${entry.contender.name}`;
      const nanoseconds = await sampler.sample(warm.has(key) ? warmUpMs : COLD_WARM_UP * warmUpMs);
      warm.add(key);
      if (isFirst) this.#requireQuick(entry, nanoseconds, 'takes');
      entry.times.push([]);
    });
    for (let round = 0; round < rounds; round++) {
      await eachInTurn(async ({ times, task }, sampler) => {
        const own = times.at(-1) as number[];
        const passMs = ((own[0] ?? 0) * task.inputs.length) / 1e6;
        if (players.length <= 2 || passMs < LONG_PASS * sampleMs) own.push(await sampler.sample(sampleMs));
      });
    }
    await eachInTurn((_, sampler) => sampler.verify());
  }

  /** Finds out as cheaply as possible that a contender is too slow: from the size before, else from one call. */
  async #qualify(entry: Entry, sampler: Sampler): Promise<void> {
    const { task, contender } = entry;
    const [last, beforeLast] = this.entries
      .filter((other) => other.contender === contender && other.task.operation === task.operation)
      .filter((other) => other.task.corpus === task.corpus && other.task.bits < task.bits)
      .reverse();
    if (last?.dropout?.reason === 'too-slow' || last?.dropout?.reason === 'timeout') {
      throw new Dropped('too-slow', `it had already dropped out at ${grouped(last.task.bits)} bits`);
    }
    const [time, timeBefore] = [last?.times[0]?.[0], beforeLast?.times[0]?.[0]];
    if (last && time) {
      const growth =
        beforeLast && timeBefore ? Math.log(time / timeBefore) / Math.log(last.task.bits / beforeLast.task.bits) : 1;
      this.#requireQuick(entry, time * (task.bits / last.task.bits) ** Math.min(2, Math.max(1, growth)), 'would take');
    }
    await sampler.load(task, 1);
    // The one call is cold, so only a gross excess counts.
    const cold = await sampler.sample(0);
    if (cold > 50e6) this.#requireQuick(entry, cold, 'takes', 2);
  }

  #requireQuick({ contender }: Entry, nanoseconds: number, verb: string, allowance = 1): void {
    const limit = this.#method.callLimitMs(contender) * 1e6;
    if (nanoseconds <= limit * allowance) return;
    throw new Dropped(
      'too-slow',
      `a call ${verb} about ${duration(nanoseconds)}, above the limit of ${duration(limit)}`,
    );
  }
}
