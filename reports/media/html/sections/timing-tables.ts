/** What stands under a plot of times: the figures, the crossovers, and who dropped out. */

import { groupsOf } from '../../../collections.ts';
import type { BenchResult, Dropout } from '../../../schema/bench.ts';
import type { SeriesTable } from '../../../summaries/series.ts';
import { clipped, duration, grouped, ratio } from '../../../text.ts';
import { bitsText, NOT_APPLICABLE } from '../../../wording.ts';
import { badge, disclosure, nameOf, notes, table } from '../blocks.ts';
import { type Content, html, joined } from '../markup.ts';

const REASONS: Record<Dropout['reason'], string> = {
  'too-slow': 'too slow',
  declined: 'declined',
  timeout: 'timed out',
  cached: 'cached',
  untimed: 'not timed',
  crashed: 'crashed',
  wrong: 'wrong answer',
};

function timeCell({ nsPerOp, ci95, rank, ratioToFastest }: BenchResult, isTied: boolean): Content {
  const time = duration(nsPerOp);
  return html`${rank === 1 ? html`<b>${time}</b>` : time}<small class="below">${ci95.map(duration).join(' to ')}</small><small class="below">${isTied ? 'tied at' : 'rank'} ${rank} · ${ratio(ratioToFastest)}</small>`;
}

export function timesTable({ title, sizes, rows }: SeriesTable): Content {
  const rankOf = (cell: BenchResult | Dropout | undefined): number => (cell && 'rank' in cell ? cell.rank : 0);
  const hasGrowth = rows.some(({ exponent }) => exponent !== undefined);
  const body = rows.map(({ name, cells, exponent }) => [
    nameOf(name),
    ...cells.map((cell, column) => {
      if (!cell) return NOT_APPLICABLE;
      if ('reason' in cell) return html`<small title="${clipped(cell.detail, 300)}">${REASONS[cell.reason]}</small>`;
      return timeCell(cell, rows.filter((row) => rankOf(row.cells[column]) === cell.rank).length > 1);
    }),
    ...(hasGrowth ? [exponent === undefined ? NOT_APPLICABLE : html`n<sup>${exponent.toFixed(2)}</sup>`] : []),
  ]);
  const key =
    'Each cell has the time, its 95% interval, the rank, and the ratio to the least time. Those that cannot be told apart are tied.';
  return [
    table(
      `Times of ${clipped(title, 100)}`,
      ['implementation', ...sizes.map(bitsText), ...(hasGrowth ? ['growth'] : [])],
      body,
    ),
    notes([[key, hasGrowth && ' Growth is fitted over the largest sizes reached.']]),
  ];
}

export function crossoverTable({ crossovers }: SeriesTable): Content {
  const ordered = crossovers.toSorted((a, b) => a.bits - b.bits);
  const rows = groupsOf(ordered, ({ overtakes }) => overtakes).map((group) => [
    nameOf(group[0].overtakes),
    joined(group.map(({ overtaken, bits }) => html`${nameOf(overtaken)} <small>near ${bitsText(bits)}</small>`)),
  ]);
  const title = 'Who overtakes whom';
  return rows.length > 0 && disclosure(title, table(title, ['implementation', 'overtakes'], rows, { prose: [1] }));
}

/** Only the first size of each dropout, since the later ones follow from it. */
export function dropoutNotes(dropouts: readonly Dropout[]): Content[] {
  const ordered = dropouts.toSorted((a, b) => a.bits - b.bits);
  const firsts = groupsOf(ordered, ({ implementation, reason }) => [implementation, reason]).map(([first]) => first);
  const isPlain = ({ reason }: Dropout): boolean => reason === 'too-slow' || reason === 'declined';
  const faults = firsts
    .filter((dropout) => !isPlain(dropout))
    .map(({ implementation, bits, reason, known, detail }) => {
      const label = badge(
        known || reason === 'timeout' ? 'warning' : 'bad',
        `${REASONS[reason]}${known ? ', known' : ''}`,
      );
      return html`${label} ${nameOf(implementation)} at ${bitsText(bits)}: ${clipped(detail, 400)}`;
    });
  const plain = groupsOf(firsts.filter(isPlain), ({ reason }) => reason).map((group) => {
    const sizes = groupsOf(group, ({ bits }) => bits).map(
      (members) =>
        html`at ${grouped(members[0].bits)} bits, ${joined(members.map(({ implementation }) => nameOf(implementation)))}`,
    );
    return html`<b>${group[0].reason === 'declined' ? 'Declined the input' : 'Dropped out as too slow'}:</b> ${joined(sizes, '; ')}.`;
  });
  return [...faults, ...plain];
}
