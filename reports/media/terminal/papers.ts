import type { PaperItem, PapersSection } from '../../schema/papers.ts';
import { printable, shortenIntegers } from '../../text.ts';
import { raceTable, savingsTable, smallestWordsTable, sweepTables } from './papers-tables.ts';
import { type Paint, type Style, wrap } from './style.ts';

type Verdict = PaperItem['verdict'];

const VERDICTS: Record<Verdict, [label: string, paint: keyof Style]> = {
  reproduced: ['reproduced', 'good'],
  'in-part': ['in part', 'warning'],
  misprint: ['misprint', 'warning'],
  evidence: ['evidence', 'dim'],
  failed: ['FAILED', 'bad'],
};

const MARGIN = ' '.repeat(14);

function paragraph(text: string, indent: string, hanging = indent): string[] {
  return wrap(shortenIntegers(printable(text), 70), indent, hanging);
}

function paintedLabel(verdict: Verdict, style: Style): [label: string, paint: Paint] {
  const [label, paint] = VERDICTS[verdict];
  return [label, style[paint]];
}

function itemLines({ claim, published, measured, verdict }: PaperItem, style: Style): string[] {
  const [label, paint] = paintedLabel(verdict, style);
  const [first = '', ...rest] = paragraph(claim, MARGIN);
  const field = (name: string, text: string): string[] =>
    paragraph(text, `${MARGIN}  ${name.padEnd(11)}`, MARGIN + ' '.repeat(13));
  const values =
    published === measured
      ? field('both', published)
      : [...field('published', published), ...field('measured', measured)];
  return [`  ${paint(label.padEnd(MARGIN.length - 2))}${first.trimStart()}`, ...rest, ...values];
}

function itemsBySource(items: readonly PaperItem[], style: Style): string[] {
  return [...new Set(items.map(({ source }) => source))].flatMap((source) => [
    '',
    ...paragraph(source, '  ').map(style.heading),
    ...items.filter((item) => item.source === source).flatMap((item) => itemLines(item, style)),
  ]);
}

function tally(items: readonly PaperItem[], style: Style): string {
  const parts = (Object.keys(VERDICTS) as Verdict[]).flatMap((verdict) => {
    const count = items.filter((item) => item.verdict === verdict).length;
    const [label, paint] = paintedLabel(verdict, style);
    return count > 0 ? [paint(`${count} ${label}`)] : [];
  });
  return `  ${items.length} items: ${parts.join(', ')}.`;
}

/** Every item and experiment, with the conclusion last. With `brief`: only the tally, and any item that failed. */
export function renderPapers(section: PapersSection, style: Style, { brief = false } = {}): string[] {
  const { items, summary } = section;
  const failed = items.filter(({ verdict }) => verdict === 'failed');
  const tables = [raceTable, sweepTables, savingsTable, smallestWordsTable];
  const body = brief
    ? itemsBySource(failed, style)
    : [
        ...itemsBySource(items, style),
        ...tables.flatMap((draw) => draw(section, style)),
        '',
        ...paragraph(summary, '  '),
      ];
  return [style.heading('The papers'), ...body, tally(items, style)];
}
