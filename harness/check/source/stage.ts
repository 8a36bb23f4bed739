/** The cases that a plug-in's own source suggests. They are found beside the rest of the plan, and run after it. */

import { Readable } from 'node:stream';
import type { Session } from '../../exec/session.ts';
import { SOURCE_CORPUS } from '../plan/source-corpus.ts';
import type { Stage } from '../plan/stage.ts';
import { Exploration, type Target, WORK_FOR_STEP } from './exploration.ts';
import type { Harvest } from './explorer/instrument.ts';
import { batchesOf } from './handover.ts';

/** For each operation in the default profile. */
const WORK = 3_000_000;
/** For all operations together, while some branch has not been reached. */
const FURTHER_WORK = 7_000_000;
const MOST_WORK_FOR_CALL = 60_000;

export class SourceStage implements Stage {
  readonly weight = 1000;
  readonly sequences = 300;
  readonly #target: Target;
  readonly #session: Session;
  readonly #exploration: Exploration;
  readonly #harvests: Readable;

  /** Begins to explore at once. Every shard does the same work, and so sees the same cases. */
  constructor(target: Target, scale: number, session: Session) {
    this.#target = target;
    this.#session = session;
    this.#exploration = new Exploration(target, SOURCE_CORPUS.name, MOST_WORK_FOR_CALL);
    // A thin plan is for a quick look, and six operations then share the work of one.
    const work = WORK * scale * (scale < 1 ? 0.5 : target.operations.length);
    this.#harvests = Readable.from(this.#explore(work, scale < 1 ? 0 : FURTHER_WORK * scale), {
      highWaterMark: 2 ** 20,
    });
    // The error is thrown again to whoever reads.
    this.#harvests.on('error', () => {}).read(0);
  }

  get notes(): string[] {
    const { failure } = this.#exploration;
    return failure
      ? [`${this.#target.implementation.name}: the cases from its source were cut short, since ${failure}`]
      : [];
  }

  async *batches(): ReturnType<typeof batchesOf> {
    for await (const harvest of this.#harvests)
      yield* batchesOf(SOURCE_CORPUS.name, harvest, this.#target, this.#session);
  }

  stop(): Promise<void> {
    return this.#exploration.stop();
  }

  async *#explore(work: number, further: number): AsyncGenerator<Harvest> {
    for (let [done, most, isLast] = [0, work, false]; !isLast; ) {
      isLast = done >= most;
      const order = { adopt: [], work: isLast ? 0 : Math.min(most - done, WORK_FOR_STEP), isLast };
      const harvest = await this.#exploration.step(order);
      if (!harvest) return;
      done += harvest.work;
      most = harvest.isComplete ? work : work + further;
      yield harvest;
    }
    await this.stop();
  }
}
