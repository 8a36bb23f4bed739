/** The gate on two saved reports. */
import type { Comparison } from '../../reports/comparison.ts';
import type { Report } from '../../reports/schema/report.ts';
import { UsageError } from '../usage-error.ts';
import { compareChecks } from './checks.ts';
import { compareCounts } from './counts.ts';
import { comparePapers } from './papers.ts';
import { compareTimes } from './times.ts';

export interface CompareOptions {
  /** The rise in an operation count that still passes; 0.02 is 2%. None by default. */
  readonly tolerance?: number;
  /** Fails a time that is slower by more than this beyond both intervals. Times fail nothing by default. */
  readonly failSlower?: number;
}

/** Fails on a new finding, a count that rose, and a row that vanished. */
export function compareReports(
  base: Report,
  head: Report,
  { tolerance = 0, failSlower }: CompareOptions = {},
): Comparison {
  if (base.check?.shard || head.check?.shard)
    throw new UsageError('a shard cannot be compared: merge the shards with gcdlab report first');
  for (const [name, { incomplete }] of Object.entries({ base, head })) {
    if (incomplete !== undefined)
      throw new UsageError(`the ${name} report is incomplete, and cannot be compared: ${incomplete}`);
  }
  const parts = {
    check: compareChecks(base, head),
    count: compareCounts(base, head, tolerance),
    bench: compareTimes(base, head, failSlower),
    papers: comparePapers(base, head),
  };
  const order = ['regression', 'change', 'improvement'];
  const differences = Object.values(parts)
    .flatMap((part) => part.differences)
    .sort((a, b) => order.indexOf(a.effect) - order.indexOf(b.effect));
  const passed = differences.every(({ effect }) => effect !== 'regression');
  if (passed && Object.values(parts).every(({ compared }) => compared === 0)) {
    throw new UsageError('the reports have no row in common, so nothing was compared');
  }
  return {
    passed,
    differences,
    compared: {
      check: parts.check.compared,
      count: parts.count.compared,
      bench: parts.bench.compared,
      papers: parts.papers.compared,
    },
    notes: Object.values(parts).flatMap(({ notes = [] }) => notes),
  };
}
