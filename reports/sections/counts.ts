/** Every counted implementation against classic Euclid, and those that could not be counted. */
import { type Blocks, type Detail, group, notes, type Section, titled } from '../blocks/block.ts';
import { code, figures, names, numeric, pivoted, prose, type Table, table } from '../blocks/table.ts';
import { groupsOf } from '../collections.ts';
import { ALL_MEASURES, type CountResult, type CountSection } from '../schema/count.ts';
import { headlineRows, placeOf, refusalsOf, shareOf } from '../summaries/counts.ts';
import { clipped, grouped, percent } from '../text.ts';
import { bitsText, savedText, taskText } from '../wording.ts';
import { measureColumns } from './measure-columns.ts';
import { sameWorkBlocks } from './same-work.ts';

const MOST_LINES: Record<Detail, number> = { summary: 3, standard: 10, complete: Number.POSITIVE_INFINITY };

const LEGEND =
  'Each cell: the mean per input, then the share saved against classic Euclid on the same input and word (12×: ' +
  'twelve times the work; a dash: the measure does not apply). The first four count work on operands longer than ' +
  'the word; word operations are single-word multiplications and divisions; limb work weighs each long operation ' +
  'by the lengths of its operands.';

const meanText = (mean: number): string => (mean < 10 && !Number.isInteger(mean) ? mean.toFixed(1) : grouped(mean));

function shortMeanText(mean: number): string {
  if (mean >= 999.5e6) return `${(mean / 1e9).toPrecision(3)}G`;
  if (mean >= 999.5e3) return `${(mean / 1e6).toPrecision(3)}M`;
  return mean >= 9999.5 ? `${(mean / 1e3).toPrecision(3)}k` : meanText(mean);
}

function countsTable(rows: readonly CountResult[], detail: Detail): Table | undefined {
  const isComplete = detail === 'complete';
  return table('Operation counts', rows, [
    names('implementation', ({ implementation, declined }) => ({
      text: implementation,
      below: declined ? [`declined ${grouped(declined)}`] : [],
    })),
    ...measureColumns(ALL_MEASURES, ({ counts, saved }: CountResult, measure) => {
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

/** One table for each operation, corpus and size; in a summary, one for each operation. */
export function countsSection(
  { results: all, sameWork, notCounted, skipped = [] }: CountSection,
  detail: Detail,
): Section {
  const [native, results] = [all.filter(isNative), all.filter((row) => !isNative(row))];
  const shown = detail === 'summary' ? headlineRows(results, ({ operation }) => operation) : results;
  const tabs = groupsOf(shown, taskText).map((rows) => ({
    keys: [rows[0].operation, rows[0].corpus, bitsText(rows[0].bits)],
    blocks: [countsTable(rows, detail), detail === 'complete' && rows.map((row) => limbWorkByLine(row, detail))],
  }));
  const [operation, corpus] = tabs[0]?.keys ?? [];
  const largest = tabs.findLastIndex(({ keys }) => keys[0] === operation && keys[1] === corpus);
  const traced = headlineRows(
    results.filter(({ lines }) => lines?.length),
    (row) => [row.operation, row.implementation],
  );
  const hidden = results.length - shown.length;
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
        hidden > 0 && `${grouped(hidden)} more rows are in the report, and in gcdlab count.`,
        ...refusalsOf(notCounted).map((refusal) => `not counted (${refusal.reason}): ${refusal.names.join(', ')}`),
        ...skipped.map((text) => `skipped: ${text}`),
      ),
    ],
  };
}
