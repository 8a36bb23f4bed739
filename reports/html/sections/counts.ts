/** Every counted implementation against classic Euclid, and those that could not be counted. */
import { type CountResult, type CountSection, MEASURES } from '../../schema/count.ts';
import { clipped, grouped } from '../../text.ts';
import { nameOf, notes, type Section, table } from '../blocks.ts';
import { groupsOf } from '../collections.ts';
import { type Content, html, joined } from '../markup.ts';
import { panels } from '../panels.ts';
import { bitsText, NOT_APPLICABLE } from '../wording.ts';
import { MEASURE_TITLES, savedFigure } from './savings.ts';

const meanText = (mean: number): string => (mean < 10 && !Number.isInteger(mean) ? mean.toFixed(1) : grouped(mean));

function rowOf({ implementation, counts, saved, declined }: CountResult): Content[] {
  return [
    [nameOf(implementation), declined ? html` <small>declined ${grouped(declined)}</small>` : undefined],
    ...MEASURES.map((measure) => {
      const mean = counts[measure];
      if (typeof mean !== 'number') return NOT_APPLICABLE;
      return html`${meanText(mean)} <small class="share">${savedFigure(saved[measure])}</small>`;
    }),
    counts.leadingDigits ? meanText(counts.leadingDigits) : NOT_APPLICABLE,
  ];
}

export function countsSection({ results, notCounted, skipped = [] }: CountSection): Section {
  const groups = groupsOf(results, ({ operation, corpus, bits }) => [operation, corpus, bits]);
  const views = groups.map((rows) => ({
    keys: [rows[0].operation, rows[0].corpus, bitsText(rows[0].bits)],
    body: table('Operation counts', ['implementation', ...MEASURE_TITLES, 'leading digits'], rows.map(rowOf)),
  }));
  const [operation, corpus] = views[0]?.keys ?? [];
  const largest = views.findLast(({ keys }) => keys[0] === operation && keys[1] === corpus);
  const remarks = [
    ...groupsOf(notCounted, ({ reason }) => reason).map(
      (group) =>
        html`${joined(group.map(({ implementation }) => nameOf(implementation)))}: <b>not counted</b> (${clipped(group[0].reason, 300)}).`,
    ),
    ...skipped.map((text) => `Skipped: ${clipped(text, 600)}`),
  ];
  return {
    id: 'counts',
    label: 'Counts',
    title: 'Operation counts',
    lead:
      results.length === 0
        ? 'Nothing here could be counted.'
        : 'The mean for one input, and beside it the share saved against classic Euclid on the same input and word. A ' +
          'negative share is extra work, 12× is twelve times the work, and a dash is a measure that does not apply.',
    body: [panels(['Operation', 'Corpus', 'Size'], views, largest), notes(remarks)],
  };
}
