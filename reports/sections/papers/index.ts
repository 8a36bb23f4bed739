/** The sources' examples and claims, published beside measured. */
import { type Blocks, type Detail, group, paragraph, type Section } from '../../blocks/block.ts';
import { type Cell, longText, statuses, type Table, table } from '../../blocks/table.ts';
import { groupsOf } from '../../collections.ts';
import type { PaperItem, PapersSection } from '../../schema/papers.ts';
import { counted } from '../../text.ts';
import { raceTable } from './jacobi.ts';
import { savingsInBrief } from './savings.ts';
import { sweepInBrief } from './word-size-tables.ts';
import { knuthExample, piBatches } from './worked-examples.ts';

const VERDICTS: Record<PaperItem['verdict'], Cell> = {
  reproduced: { text: 'reproduced', tone: 'good' },
  'in-part': { text: 'in part', tone: 'warning' },
  misprint: { text: 'misprint', tone: 'warning' },
  evidence: { text: 'evidence', tone: 'quiet' },
  failed: { text: 'FAILED', tone: 'bad' },
};

function tally(items: readonly PaperItem[]): string {
  const parts = Object.entries(VERDICTS).flatMap(([verdict, { text }]) => {
    const count = items.filter((item) => item.verdict === verdict).length;
    return count > 0 ? `${count} ${text}` : [];
  });
  return parts.join(', ') || 'none';
}

const totalText = (items: readonly PaperItem[]): string => `${counted(items.length, 'item')}: ${tally(items)}.`;

function itemsTable(items: readonly PaperItem[], { withSource = false } = {}): Table | undefined {
  return table('Published and measured', items, [
    statuses('verdict', ({ verdict }) => VERDICTS[verdict]),
    longText('item', ({ claim, source }) => ({ text: claim, below: withSource ? [source] : [] })),
    longText('published', ({ published }) => published),
    longText('measured', ({ measured }) => measured),
  ]);
}

function blocksOf(papers: PapersSection, detail: Detail): Blocks {
  const { items } = papers;
  const sources = groupsOf(items, ({ source }) => source).map((own) =>
    group(`${own[0].source}: ${tally(own)}`, itemsTable(own), 'closed'),
  );
  const failures = items.filter(({ verdict }) => verdict === 'failed');
  const departures = items.filter(({ verdict }) => verdict !== 'reproduced' && verdict !== 'evidence');
  const total = paragraph(totalText(items));
  switch (detail) {
    case 'summary':
      return [itemsTable(failures, { withSource: true }), total];
    case 'standard':
      return [sources, raceTable(papers), sweepInBrief(papers), savingsInBrief(papers), total];
    // The experiments then have sections of their own.
    case 'complete':
      return [
        group('Where published and measured differ', itemsTable(departures, { withSource: true })),
        group('Every item, by source', sources),
        knuthExample(papers.knuthTrace),
        piBatches(papers.piBatches),
      ];
  }
}

export function papersSection(papers: PapersSection, detail: Detail): Section {
  const lead = totalText(papers.items);
  return { id: 'papers', lead, label: 'Papers', title: 'The papers, recomputed', blocks: blocksOf(papers, detail) };
}
