/** What the plan gives the runner. */

import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Ladder } from '../../../corpora/core/stage.ts';

export interface PlannedCase {
  readonly corpus: string;
  readonly operands: readonly bigint[];
  /** All operations by default. */
  readonly only?: readonly OperationName[];
  /** Set for a row of a user's file, which is run as it stands and never fitted to a domain. */
  readonly line?: number;
}

/** Cases that must meet the same process in this order, and so the same shard. */
export type Sequence = readonly PlannedCase[];

/** Each is a time budget of its own. The sweep goes through every length, and real work on long operands. */
export type BudgetName = Ladder['budget'] | 'sweep';

export interface Stage {
  /** About how long it takes quadratic code, relative to one short case. For the progress bar. */
  readonly weight: number;
  /** About how many sequences its batches hold. */
  readonly sequences: number;
  /** Set where the stage is under a time budget. `bits` is the length that its operands reach. */
  readonly budget?: { readonly name: BudgetName; readonly bits: number };
  /** Begins in a fresh process: code that is not yet optimised has larger frames, and overflows the stack sooner. */
  readonly cold?: boolean;
  /** The same batches on every call. */
  batches(): Iterable<readonly Sequence[]> | AsyncIterable<readonly Sequence[]>;
}

/** Fitted to a plain Euclid: the call itself, the text of its operands, and its steps. */
export const weightOf = (bits: number, fewSteps = false): number =>
  1 + bits / 1500 + (bits / (fewSteps ? 10_000 : 480)) ** 2;

/** Few enough that the replies to one batch fit in the pipe while the previous one is verified. */
const BATCH_SEQUENCES = 40;
/** Short cases have short replies, and take less time than a trip to the child. So many of them make a batch. */
const BATCH_WEIGHT = 280;

/** For sequences of that weight. A budget is looked at between batches, so under one long operands go singly. */
export function batchSizeFor(weight: number, budget?: Stage['budget']): number {
  if (!budget) return Math.max(BATCH_SEQUENCES, Math.floor(BATCH_WEIGHT / weight));
  const affordable = ((budget.name === 'sweep' ? 40_000 : 16_384) / budget.bits) ** 2;
  return Math.max(1, Math.min(BATCH_SEQUENCES, Math.floor(affordable)));
}

export function* inBatches(sequences: Iterable<Sequence>, size = BATCH_SEQUENCES): Generator<Sequence[]> {
  let batch: Sequence[] = [];
  for (const sequence of sequences) {
    if (batch.push(sequence) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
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
