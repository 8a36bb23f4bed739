/** The corpus `source`: a campaign of counted work. It runs beside the rest of the plan, and its cases come last. */
import { Readable } from 'node:stream';
import type { Executor } from '../../exec/executor.ts';
import { Campaign, type Target, WORK_FOR_STEP } from '../../fuzz/campaign.ts';
import type { FeedbackKind } from '../../fuzz/feedback/feedback.ts';
import type { StepResults } from '../../fuzz/fuzzer.ts';
import { SOURCE_CORPUS } from '../plan/source-corpus.ts';
import type { RunnableStage } from '../runner.ts';
import { batchesOf } from './confirmation.ts';

/** For each operation in the default profile. */
const WORK = 3_000_000;
/** Code that has shown every branch and every match gets no more than this for each of its sites and constants. */
const WORK_FOR_SITE = 20_000;
/** For all operations together, while some branch has not been reached. */
const FURTHER_WORK = 7_000_000;
const MOST_WORK_FOR_CALL = 60_000;

/** All the work that code is worth, by what is known of it so far. `scale` is the profile's. */
export function workFor(
  { missing, size }: Pick<StepResults, 'missing' | 'size'>,
  operations: number,
  scale: number,
): number {
  // A thin plan is for a quick look, and all operations then share half the work of one.
  if (scale < 1) return (WORK * scale) / 2;
  const each = missing === 'nothing' ? Math.min(WORK, WORK_FOR_SITE * size) : WORK;
  return scale * (each * operations + (missing === 'branch' ? FURTHER_WORK : 0));
}

export class SourceStage implements RunnableStage {
  readonly weight = 1000;
  readonly sequences = 300;
  readonly usesExecutor = true;
  readonly #target: Target;
  readonly #executor: Executor;
  readonly #campaign: Campaign;
  readonly #steps: Readable;

  /** Begins at once. Every shard does the same work, and so sees the same cases. */
  constructor(target: Target, feedback: FeedbackKind, scale: number, executor: Executor) {
    this.#target = target;
    this.#executor = executor;
    this.#campaign = new Campaign(target, {
      feedback,
      stream: SOURCE_CORPUS.name,
      mostWorkForCall: MOST_WORK_FOR_CALL,
    });
    this.#steps = Readable.from(this.#fuzz(scale), { highWaterMark: 2 ** 20 });
    // The error is thrown again to whoever reads.
    this.#steps.on('error', () => {}).read(0);
  }

  get notes(): string[] {
    const { failure } = this.#campaign;
    const { name } = this.#target.implementation;
    return failure ? [`${name}: the cases from its source were cut short, since ${failure}`] : [];
  }

  async *batches(): ReturnType<typeof batchesOf> {
    for await (const results of this.#steps)
      yield* batchesOf(SOURCE_CORPUS.name, results, this.#target, this.#executor);
  }

  stop(): Promise<void> {
    return this.#campaign.stop();
  }

  async *#fuzz(scale: number): AsyncGenerator<StepResults> {
    let known: Pick<StepResults, 'missing' | 'size'> = { missing: 'branch', size: 0 };
    for (let [done, isLast] = [0, false]; !isLast; ) {
      const left = workFor(known, this.#target.operations.length, scale) - done;
      isLast = left <= 0;
      const results = await this.#campaign.step({ seeds: [], work: Math.min(left, WORK_FOR_STEP), isLast });
      if (!results) return;
      done += results.work;
      known = results;
      yield results;
    }
    await this.stop();
  }
}
