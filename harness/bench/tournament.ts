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
const COLD_WARM_UP = 2;
/** Unoptimised code is steady too, for a while. */
const FEWEST_WARM_UPS = 5;
const MOST_WARM_UPS = 10;
/** A pass this many samples long averages the noise by itself: in a warm process it is taken just once. */
const LONG_PASS = 12;

const passMs = ({ inputs }: Task, nanoseconds = 0): number => (nanoseconds * inputs.length) / 1e6;

/** Samples until the last two are both near the best, or a long pass has done that much work. Gives the best. */
async function warmUp(sampler: Sampler, task: Task, milliseconds: number): Promise<number> {
  const times: number[] = [];
  for (;;) {
    times.push(await sampler.sample(milliseconds));
    const best = Math.min(...times);
    const isSettled =
      (times.length >= FEWEST_WARM_UPS || passMs(task, best) > 2 * milliseconds) &&
      times.length >= 2 &&
      Math.max(...times.slice(-2)) < 1.15 * best;
    const isLong = passMs(task, best) > MOST_WARM_UPS * Math.max(4, milliseconds);
    if (isSettled || isLong || times.length >= MOST_WARM_UPS) return best;
  }
}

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
    // In a duel both take every round, to keep them paired.
    const isLong = ({ task, times: [first] }: Entry): boolean =>
      players.length > 2 && passMs(task, first?.[0]) > LONG_PASS * sampleMs;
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
      if (!warm.has(key) || !isLong(entry)) {
        const nanoseconds = await warmUp(sampler, entry.task, warm.has(key) ? warmUpMs : COLD_WARM_UP * warmUpMs);
        if (isFirst) this.#requireQuick(entry, nanoseconds, 'takes about');
      }
      warm.add(key);
      entry.times.push([]);
    });
    for (let round = 0; round < rounds; round++) {
      await eachInTurn(async (entry, sampler) => {
        if (round === 0 || !isLong(entry)) entry.times.at(-1)?.push(await sampler.sample(sampleMs));
      });
    }
    await eachInTurn((_, sampler) => sampler.verify());
  }

  /** Finds out as cheaply as possible that a contender is too slow: from the size before, else from one call. */
  async #qualify(entry: Entry, sampler: Sampler): Promise<void> {
    const { task, contender } = entry;
    const last = this.entries
      .filter((other) => other.contender === contender && other.task.operation === task.operation)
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

  #requireQuick({ contender }: Entry, nanoseconds: number, verb: string, allowance = 1): void {
    const limit = this.#method.callLimitMs(contender) * 1e6;
    if (nanoseconds <= limit * allowance) return;
    throw new Dropped('too-slow', `a call ${verb} ${duration(nanoseconds)}, above the limit of ${duration(limit)}`);
  }
}
