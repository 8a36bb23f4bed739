/** Who leads at each size of one series of timings. */

import { type Group, groupsOf } from '../collections.ts';
import { MAIN_OPERATION } from '../operations.ts';
import type { BenchResult, BenchSection } from '../schema/bench.ts';

export interface Standing {
  readonly bits: number;
  /** All that cannot be told from the fastest, the least time first. */
  readonly leaders: Group<BenchResult>;
  readonly next: BenchResult | undefined;
}

/** gcd on random operands if that was timed, else the first series. */
export function mainSeries({ results }: BenchSection): Group<BenchResult> | undefined {
  const all = groupsOf(results, ({ operation, corpus }) => [operation, corpus]);
  return all.find(([{ operation, corpus }]) => operation === MAIN_OPERATION && corpus === 'random') ?? all[0];
}

export function standingsOf(series: readonly BenchResult[]): Standing[] {
  const ordered = series.toSorted((a, b) => a.bits - b.bits || a.rank - b.rank || a.nsPerOp - b.nsPerOp);
  return groupsOf(ordered, ({ bits }) => bits).map(([first, ...rest]) => ({
    bits: first.bits,
    leaders: [first, ...rest.filter(({ rank }) => rank === first.rank)],
    next: rest.find(({ rank }) => rank > first.rank),
  }));
}
