import type { Session } from '../../exec/session.ts';
import type { Hazards } from '../hazards.ts';
import type { Stage } from '../plan/stage.ts';
import type { Target } from '../source/exploration.ts';

export const SEARCH_CORPUS = 'search';

/** A real process, and the way to have its answers judged and entered. */
export interface Examiner {
  readonly session: Session;
  readonly hazards: Hazards;
  run(batches: Stage['batches']): Promise<void>;
}

/** What the lanes of one search share. */
export interface Hunt {
  readonly target: Target;
  readonly lanes: number;
  /** Differs from run to run and from shard to shard. */
  readonly stream: string;
  /** Request lines to go on from. */
  readonly seeds: readonly string[];
  /** The one that took the plan. */
  readonly examiner: Examiner;
  anotherExaminer(): Examiner;
  isOver(): boolean;
  report(calls: number, kept: readonly string[]): void;
}

/** Unlike `Promise.all`, leaves no lane running when one fails. */
export async function onEveryLane({ lanes }: Hunt, work: (lane: number) => Promise<void>): Promise<void> {
  const results = await Promise.allSettled(Array.from({ length: lanes }, (_, lane) => work(lane)));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
