/** Every counted implementation against classic Euclid, and those that could not be counted. */

import { groupsOf } from '../../../collections.ts';
import { ALL_MEASURES, type CountResult, type CountSection } from '../../../schema/count.ts';
import { placeOf, refusalsOf, shareOf } from '../../../summaries/counts.ts';
import { clipped, grouped, percent } from '../../../text.ts';
import { bitsText, NOT_APPLICABLE } from '../../../wording.ts';
import { nameOf, notes, type Section, table } from '../blocks.ts';
import { type Content, html, joined } from '../markup.ts';
import { panels } from '../panels.ts';
import { MEASURE_TITLES, savedFigure } from './savings.ts';

const meanText = (mean: number): string => (mean < 10 && !Number.isInteger(mean) ? mean.toFixed(1) : grouped(mean));

function rowOf({ implementation, counts, saved, declined }: CountResult): Content[] {
  return [
    [nameOf(implementation), declined ? html` <small>declined ${grouped(declined)}</small>` : undefined],
    ...ALL_MEASURES.map((measure) => {
      const mean = counts[measure];
      if (typeof mean !== 'number') return NOT_APPLICABLE;
      return html`${meanText(mean)} <small class="share">${savedFigure(saved[measure])}</small>`;
    }),
    counts.leadingDigits ? meanText(counts.leadingDigits) : NOT_APPLICABLE,
  ];
}

function linesTable(row: CountResult): Content {
  const rows = (row.lines ?? []).map((line) => [
    nameOf(placeOf(line), 60),
    percent(shareOf(line, row)),
    meanText(line.operations),
    html`<code>${clipped(line.text ?? '', 120)}</code>`,
  ]);
  const titles = ['where', 'share of limb work', 'operations', 'source'];
  return (
    rows.length > 0 &&
    html`<h3>Where the limb work of ${nameOf(row.implementation)} goes</h3>${table('Limb work by line', titles, rows, { prose: [3] })}`
  );
}

export function countsSection({ results, notCounted, skipped = [] }: CountSection): Section {
  const groups = groupsOf(results, ({ operation, corpus, bits }) => [operation, corpus, bits]);
  const views = groups.map((rows) => ({
    keys: [rows[0].operation, rows[0].corpus, bitsText(rows[0].bits)],
    body: [
      table('Operation counts', ['implementation', ...MEASURE_TITLES, 'limb work', 'leading digits'], rows.map(rowOf)),
      rows.map(linesTable),
    ],
  }));
  const [operation, corpus] = views[0]?.keys ?? [];
  const largest = views.findLast(({ keys }) => keys[0] === operation && keys[1] === corpus);
  const remarks = [
    ...refusalsOf(notCounted).map(
      ({ names, reason }) =>
        html`${joined(names.map((name) => nameOf(name)))}: <b>not counted</b> (${clipped(reason, 400)}).`,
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
          'negative share is extra work, 12× is twelve times the work, and a dash is a measure that does not apply. ' +
          'Limb work weighs each long operation by the lengths of its operands.',
    body: [panels(['Operation', 'Corpus', 'Size'], views, largest), notes(remarks)],
  };
}
