import type { LadderClimb } from '../../../corpora/core/share.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';

export interface PlannedCase {
  readonly corpus: string;
  readonly operands: readonly bigint[];
  /** All operations by default. */
  readonly only?: readonly OperationName[];
  /** Set for a row of a user's file, which is run as it stands and never fitted to a domain. */
  readonly line?: number;
}

/** Samples that must meet the same process in this order, and so the same shard. */
export type Sequence = readonly PlannedCase[];

/** Each has a time budget of its own. The sweep goes through every length, and real work on long operands. */
export type BudgetName = LadderClimb | 'sweep';

export interface Stage {
  /** About how long it takes quadratic code, relative to one short case. For the progress bar. */
  readonly weight: number;
  /** About how many families its batches hold. */
  readonly sequences: number;
  /** Set where the stage is under the time budget. */
  readonly budget?: { readonly name: BudgetName; readonly bits: number };
  /** Begins in a fresh process: code that is not yet optimised has larger frames, and overflows the stack sooner. */
  readonly cold?: boolean;
  /** The same batches on every call. */
  batches(): Iterable<readonly Sequence[]> | AsyncIterable<readonly Sequence[]>;
}

/** Few enough that the replies to one batch fit in the pipe while the previous one is verified. */
const BATCH_FAMILIES = 40;
/** Short cases have short replies, and take less time than a trip to the child. So many of them make a batch. */
const BATCH_COST = 280;

export const batchSizeAt = (cost: number): number => Math.max(BATCH_FAMILIES, Math.floor(BATCH_COST / cost));

export function* inBatches(families: Iterable<Sequence>, size = BATCH_FAMILIES): Generator<Sequence[]> {
  let batch: Sequence[] = [];
  for (const family of families) {
    if (batch.push(family) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** A stage before it meets a domain. */
export interface Draft extends Pick<Stage, 'budget' | 'cold'> {
  /** How many families to take. There may be more, and there may be fewer. */
  readonly count: number;
  /** The weight of each. */
  readonly cost: number;
  readonly only?: readonly OperationName[];
  families(): Iterable<Sequence>;
}

/** Fitted to a plain Euclid: the call itself, the text of its operands, and its steps. */
export const costOf = (bits: number, fewSteps = false): number =>
  1 + bits / 1500 + (bits / (fewSteps ? 10_000 : 480)) ** 2;

export function stageOf({ count, cost, budget, cold, families }: Draft): Stage {
  // The budget is looked at between batches, so long operands go one at a time.
  const affordable = ((budget?.name === 'sweep' ? 40_000 : 16_384) / (budget?.bits ?? 1)) ** 2;
  const size = budget ? Math.max(1, Math.min(BATCH_FAMILIES, Math.floor(affordable))) : batchSizeAt(cost);
  return { weight: count * cost, sequences: count, budget, cold, batches: () => inBatches(families(), size) };
}

/** Keeps the batches of a generated stage, for a thin plan that many implementations share. */
export function remembered(stage: Stage): Stage {
  let batches: Promise<(readonly Sequence[])[]> | undefined;
  const collect = async (): Promise<(readonly Sequence[])[]> => {
    const collected = [];
    for await (const batch of stage.batches()) collected.push(batch);
    return collected;
  };
  return {
    ...stage,
    async *batches() {
      batches ??= collect();
      yield* await batches;
    },
  };
}

export function* upTo<T>(count: number, items: Iterable<T>): Generator<T> {
  let left = count;
  for (const item of items) {
    yield item;
    if (--left < 1) return;
  }
}
