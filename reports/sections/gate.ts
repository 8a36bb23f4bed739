/** The speed gate's verdict on each task. */
import { notes, type Section } from '../blocks/block.ts';
import { figures, names, numeric, prose, statuses, type Tone, table } from '../blocks/table.ts';
import type { BenchSection, GateCell } from '../schema/bench.ts';
import { counted, percent, ratio } from '../text.ts';
import { taskText } from '../wording.ts';

const TONES: Record<GateCell['verdict'], Tone> = {
  'not-slower': 'good',
  inconclusive: 'warning',
  slower: 'bad',
  failed: 'bad',
};

export const thresholdText = (fraction: number): string =>
  percent(fraction, Number.isInteger(Number((100 * fraction).toFixed(6))) ? 0 : 1);

export function gateSection({ against, threshold, strict, cells }: NonNullable<BenchSection['gate']>): Section {
  const open = cells.filter(({ verdict }) => verdict === 'inconclusive');
  const stayed = `${counted(open.length, 'cell')} stayed inconclusive`;
  const warning = strict
    ? `${stayed}, which fails this strict gate.`
    : `Warning: ${stayed}, which --strict would fail.`;
  // More time narrows an interval, but does nothing for a cell in which an implementation dropped out.
  const advice = open.some(({ interval }) => interval) ? ' More --budget may settle that.' : '';
  return {
    id: 'gate',
    label: 'Gate',
    title: `Against ${against}: fails what is more than ${thresholdText(threshold)} slower`,
    blocks: [
      table('The gate', cells, [
        names('implementation', ({ implementation }) => implementation),
        prose('task', taskText),
        figures('time ratio', (cell) => numeric(cell.ratio, ratio)),
        figures('interval', ({ interval }) => interval?.map(ratio).join(' to ')),
        figures('processes', ({ processes }) => numeric(processes, String)),
        statuses('verdict', ({ verdict }) => ({ text: verdict.replace('-', ' '), tone: TONES[verdict] })),
      ]),
      notes(...cells.map(({ detail }) => detail), open.length > 0 && { text: warning + advice, tone: 'warning' }),
    ],
  };
}
