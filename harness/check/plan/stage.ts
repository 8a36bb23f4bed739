import type { Case, OperationName } from '../../../corpora/case.ts';

export interface Sample {
  readonly corpus: string;
  readonly operands: readonly bigint[];
  /** All operations by default. */
  readonly only?: readonly OperationName[];
  /** Set for a row of a user's file, which is run as it stands and never fitted to a domain. */
  readonly line?: number;
}

/** Samples that must meet the same process in this order, and so the same shard. */
export type Family = readonly Sample[];

/** The cheap climb has long operands and few steps. The full-length one takes quadratic code its whole time. */
export type Climb = 'cheap' | 'full-length';

export interface Stage {
  /** About how long it takes, relative to one ordinary case. For the progress bar. */
  readonly weight: number;
  /** Set where the stage is under the time budget. */
  readonly rung?: { readonly climb: Climb; readonly bits: number };
  /** Begins in a fresh process: code that is not yet optimised has larger frames, and overflows the stack sooner. */
  readonly cold?: boolean;
  /** The same batches on every call. */
  batches(): Iterable<readonly Family[]> | AsyncIterable<readonly Family[]>;
}

/** Few enough that the replies to one batch fit in the pipe while the previous one is verified. */
const BATCH_FAMILIES = 40;

export function* inBatches(families: Iterable<Family>, size = BATCH_FAMILIES): Generator<Family[]> {
  let batch: Family[] = [];
  for (const family of families) {
    if (batch.push(family) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

export function stageOf(weight: number, families: () => Iterable<Family>): Stage {
  return { weight, batches: () => inBatches(families()) };
}

/** Keeps the batches of a generated stage, for a thin plan that many implementations share. */
export function remembered(stage: Stage): Stage {
  let batches: Promise<(readonly Family[])[]> | undefined;
  const collect = async (): Promise<(readonly Family[])[]> => {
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

export function* singly(corpus: string, cases: Iterable<Case>, count = Number.POSITIVE_INFINITY): Generator<Family> {
  let taken = 0;
  for (const { operands } of cases) {
    if (taken++ >= count) return;
    yield [{ corpus, operands }];
  }
}
