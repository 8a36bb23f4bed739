import type { Branch } from '../../instrument/observe/index.ts';
import type { PlannedCall } from '../results.ts';

export interface KnownBranch extends Branch {
  readonly isReached: boolean;
  /** The request that was first to reach it, where that is known. */
  readonly by?: string;
}

/** Calls that the real process made in a row. */
export interface Batch {
  readonly lines: string[];
  /** They were the first of their process. */
  readonly isAfresh: boolean;
  /** The real process hung or ended at this one call. */
  readonly isFatal: boolean;
  characters: number;
}

/** An instrumented copy of the code, in which the check's calls are made again. */
export interface Copy {
  /** Asked once for each call, in order. */
  takes(call: PlannedCall, isFatal: boolean): boolean;
  replay(batch: Batch, limitMs: number): Promise<void>;
  /** Unless it is the last look, it may leave out what the latest batches reached. */
  branches(isLast: boolean): Promise<readonly KnownBranch[]>;
  stop(): Promise<void>;
}
