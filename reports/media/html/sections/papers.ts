/** The sources' examples and claims, published beside measured. */

import { groupsOf } from '../../../collections.ts';
import type { PaperItem, PapersSection } from '../../../schema/papers.ts';
import { counted } from '../../../text.ts';
import { listText, shortName } from '../../../wording.ts';
import { badge, disclosure, type Section, type Tone } from '../blocks.ts';
import { shortened } from '../copyable.ts';
import { html, type Markup } from '../markup.ts';
import { knuthExample, piBatches } from './worked-examples.ts';

const VERDICTS: Record<PaperItem['verdict'], readonly [Tone, string]> = {
  reproduced: ['good', 'reproduced'],
  'in-part': ['warning', 'in part'],
  misprint: ['warning', 'misprint'],
  evidence: ['quiet', 'evidence'],
  failed: ['bad', 'failed'],
};

function tally(items: readonly PaperItem[]): string[] {
  return Object.entries(VERDICTS).flatMap(([verdict, [, label]]) => {
    const count = items.filter((item) => item.verdict === verdict).length;
    if (count === 0) return [];
    return verdict === 'misprint'
      ? counted(count, label)
      : `${count} ${verdict === 'evidence' ? 'with evidence only' : label}`;
  });
}

function itemsTable(items: readonly PaperItem[], { withSource = false } = {}): Markup {
  const rows = items.map(
    ({ source, claim, published, measured, verdict }) =>
      html`<tr><th scope="row">${shortened(claim, 'the claim')}${withSource && html`<small class="below">${shortName(source)}</small>`}</th>
        <td data-title="published">${shortened(published, 'the published value')}</td>
        <td data-title="measured">${shortened(measured, 'the measured value')}</td><td>${badge(...VERDICTS[verdict])}</td></tr>`,
  );
  const titles = ['item', 'published', 'measured', 'verdict'].map((title) => html`<th scope="col">${title}</th>`);
  return html`<table class="items"><thead><tr>${titles}</tr></thead><tbody>${rows}</tbody></table>`;
}

export function papersSection(papers: PapersSection): Section {
  const { items } = papers;
  const departures = items.filter(({ verdict }) => verdict !== 'reproduced' && verdict !== 'evidence');
  const sources = groupsOf(items, ({ source }) => source).map((group) =>
    disclosure(html`${shortName(group[0].source)} <small>${tally(group).join(', ')}</small>`, itemsTable(group)),
  );
  return {
    id: 'papers',
    label: 'Papers',
    title: 'The papers, recomputed',
    lead: `${counted(items.length, 'example or claim', 'examples and claims')}${items.length > 0 ? `: ${listText(tally(items))}` : ''}.`,
    body: [
      departures.length > 0 &&
        html`<h3>Where published and measured differ</h3>${itemsTable(departures, { withSource: true })}`,
      html`<h3>Every item, by source</h3><div class="list">${sources}</div>`,
      knuthExample(papers.knuthTrace),
      piBatches(papers.piBatches),
    ],
  };
}
