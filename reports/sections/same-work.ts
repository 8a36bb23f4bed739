/** `count --same-work`: where the work was the same for every input, and two inputs where it was not. */
import { type Blocks, group, notes } from '../blocks/block.ts';
import { figures, longText, numeric, table } from '../blocks/table.ts';
import type { SameWork } from '../schema/count.ts';
import { callText, counted, grouped } from '../text.ts';
import { bitsText } from '../wording.ts';

const UNSEEN = "This does not see caches, the time that a division takes, or BigInt's own code.";

export function sameWorkText({ inputs, unit, work = 0, differing, parting }: SameWork): string {
  if (!differing) return `the same work on these ${counted(inputs, 'input')}: ${grouped(work)} ${unit}`;
  const counts = differing.map((input) => grouped(input.work)).join(' and ');
  return `the work differs: ${counts} ${unit}${parting ? `, parting at ${parting.file}:${parting.line}` : ''}`;
}

export function sameWorkBlocks(rows: readonly SameWork[]): Blocks {
  return [
    rows.map((row) =>
      group(`${row.implementation}, ${row.operation}, ${bitsText(row.bits)}`, [
        notes({ text: `${sameWorkText(row).replace(/^t/, 'T')}.`, tone: row.differing ? 'bad' : 'good' }),
        table('Two inputs', row.differing ?? [], [
          longText('call', ({ input }) => callText(row.operation, input)),
          figures(row.unit, ({ work }) => numeric(work, grouped)),
        ]),
      ]),
    ),
    notes(rows.some(({ differing }) => !differing) && { text: UNSEEN, tone: 'quiet' }),
  ];
}
