/** What `gcdlab compare` found. Its headline is the verdict. */
import { type Blocks, notes } from '../blocks/block.ts';
import { prose, statuses, type Tone, table } from '../blocks/table.ts';
import type { Comparison, Difference } from '../comparison.ts';

const TONES: Record<Difference['effect'], Tone> = { regression: 'bad', improvement: 'good', change: 'warning' };

export function comparisonBlocks(comparison: Comparison, mostRows = Number.POSITIVE_INFINITY): Blocks {
  const more = comparison.differences.length - mostRows;
  return [
    table('Differences', comparison.differences.slice(0, mostRows), [
      statuses('effect', ({ effect }) => ({ text: effect, tone: TONES[effect] })),
      prose('row', ({ subject }) => subject),
      prose('difference', ({ detail }) => detail),
    ]),
    notes(more > 0 && `${more} more differences; --json lists all.`, ...comparison.notes),
  ];
}
