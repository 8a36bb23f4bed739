/** The head's counts beside the base's, from one run. */
import type { CountResult } from '../../reports/schema/count.ts';
import type { WorkCell } from '../../reports/schema/gate.ts';
import { exceeds } from './counts.ts';
import { risenLines } from './lines.ts';

/** The one figure that stands for the work of a plug-in, and of a driver. */
const MEASURES = ['limbWork', 'instructions'] as const;

const isSameTask = (a: CountResult, b: CountResult): boolean =>
  a.operation === b.operation && a.corpus === b.corpus && a.bits === b.bits;

/** Only rows of the same inputs, word and measure can be compared. */
export function compareWork(base: readonly CountResult[], head: readonly CountResult[], tolerance: number): WorkCell[] {
  return head.flatMap((now) => {
    const old = base.find((row) => isSameTask(row, now) && row.samples === now.samples && row.word === now.word);
    return MEASURES.flatMap((measure) => {
      const [was, is] = [old?.counts[measure], now.counts[measure]];
      if (typeof was !== 'number' || typeof is !== 'number') return [];
      const { operation, corpus, bits } = now;
      const rose = exceeds(was, is, tolerance);
      const lines = rose ? risenLines(old?.lines ?? [], now.lines ?? [], is - was) : [];
      return { operation, corpus, bits, measure, base: was, head: is, rose, ...(lines.length > 0 && { lines }) };
    });
  });
}
