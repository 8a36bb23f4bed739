/** Every count and every timing, a row for each, under one header. docs/reference/reports.md describes the columns. */
import type { BenchResult } from '../../schema/bench.ts';
import { ALL_MEASURES, type CountResult } from '../../schema/count.ts';
import type { Report } from '../../schema/report.ts';
import type { WordRow, WordTask } from '../../schema/words.ts';
import { csvOf, type Field } from './format.ts';

type Row = Readonly<Record<string, Field>>;

const savedColumn = (measure: string): string => `${measure}Saved`;

const COLUMNS: readonly string[] = [
  ...['kind', 'section', 'implementation', 'operation', 'corpus', 'bits', 'word'],
  ...['nsPerOp', 'nsLow', 'nsHigh', 'processes', 'ratioToFastest', 'ratioLow', 'ratioHigh', 'rank'],
  ...['samples', ...ALL_MEASURES, 'instructions', ...ALL_MEASURES.map(savedColumn)],
];

function countFields({ counts, saved, samples }: Pick<WordRow, 'counts' | 'saved' | 'samples'>): Row {
  const savings = ALL_MEASURES.map((measure) => [savedColumn(measure), saved?.[measure]]);
  return { ...counts, ...Object.fromEntries(savings), kind: 'count', samples };
}

function timeFields({ nsPerOp, ci95, processes }: NonNullable<WordRow['time']>, ratio?: WordRow['speedup']): Row {
  const [[nsLow, nsHigh], [ratioLow, ratioHigh]] = [ci95 ?? [], ratio?.ci95 ?? []];
  return { kind: 'time', nsPerOp, nsLow, nsHigh, processes, ratioToFastest: ratio?.value, ratioLow, ratioHigh };
}

function countRow(row: CountResult): Row {
  const { implementation, operation, corpus, bits, word } = row;
  return { ...countFields(row), section: 'count', implementation, operation, corpus, bits, word };
}

function timeRow(row: BenchResult): Row {
  const { implementation, operation, corpus, bits, rank } = row;
  const figures = timeFields(row, { value: row.ratioToFastest, ci95: row.ratioCi95 });
  return { ...figures, section: 'bench', implementation, operation, corpus, bits, rank };
}

function wordRows({ operation, corpus, bits, euclid, rows }: WordTask): Row[] {
  const place = { section: 'words', operation, corpus, bits };
  const words = rows.flatMap((row) =>
    [row.counts && countFields(row), row.time && timeFields(row.time, row.ratioToFastest)].flatMap((figures) =>
      figures ? { ...figures, ...place, implementation: `lehmer-${row.word}`, word: row.word } : [],
    ),
  );
  return euclid ? [{ ...timeFields(euclid), ...place, implementation: 'euclid' }, ...words] : words;
}

export function renderCsv({ count, bench, words, papers }: Report): string {
  const rows = [
    ...(count?.results ?? []).map(countRow),
    ...(bench?.results ?? []).map(timeRow),
    ...((words ?? papers?.words)?.tasks ?? []).flatMap(wordRows),
  ];
  return csvOf([COLUMNS, ...rows.map((row) => COLUMNS.map((column) => row[column]))]);
}
