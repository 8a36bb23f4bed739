/** Time against operand size, for each operation and corpus. */

import { type Detail, notes, type Section } from '../../blocks/block.ts';
import { pensOf } from '../../blocks/pens.ts';
import { pluginNames } from '../../plugins.ts';
import type { BenchSection } from '../../schema/bench.ts';
import type { Report } from '../../schema/report.ts';
import { type Series, seriesOf } from '../../summaries/series.ts';
import { counted } from '../../text.ts';
import { bitsText } from '../../wording.ts';
import { timesChart } from './chart.ts';
import { faultNotes, plainNotes } from './dropouts.ts';
import { crossoversOf, timesTable, unrankedTable } from './tables.ts';

const MOST_SUMMARY_ROWS = 7;

const FASTEST_MARK = '* fastest at that size, or tied with the fastest.';
const CELL_KEY = 'A time comes with its 95% interval, its rank, and its ratio to the least time.';
const LEFT_OUT = 'Intervals and ratios are left out here: --markdown, --csv and the page have them.';

/** The first series, and of that the leaders, Euclid and the user's own code. */
function summaryOf(all: readonly Series[], report: Report): Series[] {
  const kept = ['euclid', ...pluginNames(report)];
  return all.slice(0, 1).map((series) => ({
    ...series,
    rows: series.rows.filter(({ name }, place) => place < MOST_SUMMARY_ROWS || kept.includes(name)),
    crossovers: [],
  }));
}

export function timingsSection(
  report: Report,
  bench: BenchSection,
  detail: Detail,
  { withIntervals = detail === 'complete' } = {},
): Section {
  const all = seriesOf(bench);
  const shown = detail === 'summary' ? summaryOf(all, report) : all;
  const isComplete = detail === 'complete';
  const pens = pensOf(report);
  const slow = bench.dropouts.some(({ reason }) => reason === 'too-slow');
  const key = [
    `${FASTEST_MARK}${slow ? ' Those too slow for a size drop out; --impl with --bits keeps them in.' : ''}`,
    bench.growth.length > 0 && 'Growth is fitted on the last three sizes that each reached.',
  ];
  const tabs = shown.map((series) => {
    const { title, operation, corpus, sizes, dropouts } = series;
    return {
      keys: [operation, corpus],
      title: [title, ...(sizes.length === 1 ? sizes.map(bitsText) : [])].join(', '),
      blocks: [
        timesChart(
          series,
          pens,
          bench.gate
            ? unrankedTable(series)
            : [timesTable(series, withIntervals), isComplete && notes(CELL_KEY, ...key)],
        ),
        crossoversOf(series, detail),
        isComplete && notes(...plainNotes(dropouts)),
      ],
    };
  });
  const hidden = (all[0]?.rows.length ?? 0) - (shown[0]?.rows.length ?? 0);
  const rest = [
    ...(hidden > 0 ? [counted(hidden, 'more row')] : []),
    ...all.slice(shown.length).map(({ title }) => title),
  ];
  const stderr = bench.dropouts.find((dropout) => !dropout.known && dropout.stderr?.includes('\n'))?.stderr;
  return {
    id: 'time',
    label: 'Time',
    title: `Time for one call, sampled by ${bench.engine}`,
    lead:
      all.length === 0
        ? 'Nothing was timed.'
        : 'All get the same inputs, and conversion is left out. A wrong answer earns no time, and an implementation ' +
          'that becomes too slow drops out.',
    blocks: [
      { kind: 'tabs', menus: ['Operation', 'Corpus'], tabs },
      notes(
        ...(isComplete || bench.gate ? [] : key),
        !isComplete &&
          !bench.gate &&
          shown.some(({ sizes }) => sizes.length > 1) &&
          (withIntervals ? CELL_KEY : LEFT_OUT),
        rest.length > 0 && `The report also has ${rest.join(', ')}.`,
        ...(bench.notes ?? []),
        // A gate gives the reason for each cell that it could not judge.
        ...(bench.gate && !isComplete ? [] : faultNotes(bench.dropouts)),
      ),
      !!stderr && { kind: 'fields', fields: [{ label: 'stderr', format: 'output', lines: stderr.split('\n') }] },
    ],
  };
}
