/** What `gcdlab compare` found. Its headline is the verdict. */
import { type Blocks, notes, titled } from '../blocks/block.ts';
import { code, figures, names, numeric, prose, statuses, type Table, type Tone, table } from '../blocks/table.ts';
import { groupsOf } from '../collections.ts';
import type { Comparison, Difference } from '../comparison.ts';
import type { RisenLine } from '../schema/gate.ts';
import { placeOf } from '../summaries/counts.ts';
import { clipped, grouped } from '../text.ts';

const TONES: Record<Difference['effect'], Tone> = { regression: 'bad', improvement: 'good', change: 'warning' };

export function risenLinesTable(lines: readonly RisenLine[]): Table | undefined {
  return table('Where the limb work rose', lines, [
    names('where', placeOf),
    figures('base', ({ base }) => numeric(base || undefined, grouped)),
    figures('head', ({ head }) => grouped(head)),
    code('source', ({ text = '' }) => clipped(text, 56)),
  ]);
}

/** Each line once, from the row in which it rose most. */
function risenLinesOf({ differences }: Comparison): RisenLine[] {
  const all = differences.flatMap(({ lines = [] }) => lines).sort((a, b) => b.head - b.base - (a.head - a.base));
  return groupsOf(all, ({ file, line, text }) => [file, line, text]).map(([most]) => most);
}

export function comparisonBlocks(comparison: Comparison, mostRows = Number.POSITIVE_INFINITY): Blocks {
  const more = comparison.differences.length - mostRows;
  return [
    table('Differences', comparison.differences.slice(0, mostRows), [
      statuses('effect', ({ effect }) => ({ text: effect, tone: TONES[effect] })),
      prose('row', ({ subject }) => subject),
      prose('difference', ({ detail }) => detail),
    ]),
    titled(risenLinesTable(risenLinesOf(comparison))),
    notes(more > 0 && `${more} more differences; --json lists all.`, ...comparison.notes),
  ];
}
