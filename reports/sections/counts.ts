/** Every counted implementation against classic Euclid, and those that could not be counted. */
import { type Blocks, type Detail, group, notes, type Section, titled } from '../blocks/block.ts';
import { code, figures, names, numeric, pivoted, prose, type Table, table } from '../blocks/table.ts';
import { distinct, groupsOf } from '../collections.ts';
import type { BenchSection } from '../schema/bench.ts';
import { ALL_MEASURES, type CountResult, type CountSection } from '../schema/count.ts';
import { headlineRows, placeOf, refusalsOf, shareOf, timeOf } from '../summaries/counts.ts';
import { clipped, duration, grouped, percent } from '../text.ts';
import { bitsText, listText, savedText, taskText } from '../wording.ts';
import { measureColumns } from './measure-columns.ts';
import { sameWorkBlocks } from './same-work.ts';

const MOST_LINES: Record<Detail, number> = { summary: 3, standard: 10, complete: Number.POSITIVE_INFINITY };

const LEGEND =
  'Each cell has the mean per input, then the share saved against classic Euclid (12×: twelve times the work; a dash: ' +
  'the measure does not apply). Read long divisions and all long operations first. Limb work follows one implementation ' +
  'from commit to commit, in gcdlab compare. No count ranks unlike code: only time does.';

const HEADLINES_FIRST = distinct(['divisions', 'operations', ...ALL_MEASURES] as const);

const meanText = (mean: number): string => (mean < 10 && !Number.isInteger(mean) ? mean.toFixed(1) : grouped(mean));

function shortMeanText(mean: number): string {
  if (mean >= 999.5e6) return `${(mean / 1e9).toPrecision(3)}G`;
  if (mean >= 999.5e3) return `${(mean / 1e6).toPrecision(3)}M`;
  return mean >= 9999.5 ? `${(mean / 1e3).toPrecision(3)}k` : meanText(mean);
}

function countsTable(rows: readonly CountResult[], detail: Detail, bench: BenchSection | undefined): Table | undefined {
  const isComplete = detail === 'complete';
  return table('Operation counts', rows, [
    names('implementation', ({ implementation, declined }) => ({
      text: implementation,
      below: declined ? [`declined ${grouped(declined)}`] : [],
    })),
    rows.some((row) => timeOf(bench, row)) && figures('time', (row) => numeric(timeOf(bench, row)?.nsPerOp, duration)),
    ...measureColumns(isComplete ? HEADLINES_FIRST : ALL_MEASURES, ({ counts, saved }: CountResult, measure) => {
      const mean = numeric(counts[measure], isComplete ? meanText : shortMeanText);
      return mean.value === undefined ? mean : { ...mean, beside: numeric(saved[measure], savedText).text };
    }),
    isComplete && figures('leading digits', ({ counts }) => numeric(counts.leadingDigits || undefined, meanText)),
  ]);
}

function limbWorkByLine(row: CountResult, detail: Detail): Blocks {
  return group(
    `Where the limb work of ${row.implementation} goes: ${taskText(row)}`,
    table('Limb work by line', row.lines?.slice(0, MOST_LINES[detail]) ?? [], [
      names('where', placeOf),
      figures('share', (line) => numeric(shareOf(line, row), percent)),
      figures('operations', ({ operations }) => numeric(operations, meanText)),
      code('source', ({ text = '' }) => clipped(text, detail === 'complete' ? 120 : 56)),
    ]),
  );
}

const isNative = ({ counts }: CountResult): boolean => typeof counts.instructions === 'number';

/** They are no long operations, and so save nothing against Euclid. */
function instructionsTable(rows: readonly CountResult[]): Table | undefined {
  return table(
    'Machine instructions of a call',
    groupsOf(rows, (row) => [row.implementation, row.operation, row.bits]),
    [
      names('implementation', ([row]) => row?.implementation),
      prose('operation', ([row]) => row?.operation),
      figures('bits', ([row]) => numeric(row?.bits, grouped)),
      ...pivoted(
        rows,
        ({ corpus }) => corpus,
        ({ counts }) => numeric(counts.instructions, grouped),
      ),
    ],
  );
}

function leftOutText(all: readonly CountResult[], shown: readonly CountResult[]): string | false {
  const hidden = all.filter((row) => !shown.includes(row));
  const sizes = distinct(hidden.map(({ bits }) => bits)).sort((a, b) => a - b);
  const corpora = distinct(hidden.map(({ corpus }) => corpus));
  return (
    hidden.length > 0 &&
    `Left out here: ${grouped(hidden.length)} more rows, at ${listText(sizes.map(grouped))} bits on ${listText(corpora, 8)}. The page and --csv have them.`
  );
}

/** One table for each operation, corpus and size; in a summary, one for each operation. */
export function countsSection(
  { results: all, sameWork, notCounted, skipped = [] }: CountSection,
  detail: Detail,
  bench?: BenchSection,
): Section {
  const [native, results] = [all.filter(isNative), all.filter((row) => !isNative(row))];
  const shown = detail === 'summary' ? headlineRows(results, ({ operation }) => operation) : results;
  const tabs = groupsOf(shown, taskText).map((rows) => ({
    keys: [rows[0].operation, rows[0].corpus, bitsText(rows[0].bits)],
    blocks: [countsTable(rows, detail, bench), detail === 'complete' && rows.map((row) => limbWorkByLine(row, detail))],
  }));
  const [operation, corpus] = tabs[0]?.keys ?? [];
  const largest = tabs.findLastIndex(({ keys }) => keys[0] === operation && keys[1] === corpus);
  const traced = headlineRows(
    results.filter(({ lines }) => lines?.length),
    (row) => [row.operation, row.implementation],
  );
  return {
    id: 'counts',
    label: 'Counts',
    title: 'Operation counts',
    lead: all.length === 0 && !sameWork?.length ? 'Nothing here could be counted.' : undefined,
    blocks: [
      notes(results.length > 0 && { text: LEGEND, tone: 'quiet' }),
      tabs.length > 0 && { kind: 'tabs', menus: ['Operation', 'Corpus', 'Size'], tabs, initial: largest },
      detail !== 'complete' && traced.map((row) => limbWorkByLine(row, detail)),
      titled(instructionsTable(native)),
      sameWorkBlocks(sameWork ?? []),
      notes(
        shown.some(({ declined }) => declined) && 'Where inputs were declined, Euclid is counted without them too.',
        leftOutText(results, shown),
        ...refusalsOf(notCounted).map((refusal) => `not counted (${refusal.reason}): ${refusal.names.join(', ')}`),
        ...skipped.map((text) => `skipped: ${text}`),
      ),
    ],
  };
}
