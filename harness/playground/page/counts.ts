/** The answer, and Lehmer's long operations beside Euclid's. */
import { describeWord } from '../../../algorithms/arithmetic/word.ts';
import { figures, NOT_APPLICABLE, numeric, prose, table } from '../../../reports/blocks/table.ts';
import { type Content, html } from '../../../reports/media/html/markup.ts';
import { tableOf } from '../../../reports/media/html/table.ts';
import { counted, grouped, percent } from '../../../reports/text.ts';
import type { Counts, Saved, Working } from '../replies.ts';

export const MEASURE_LABELS = {
  divisions: 'Long divisions',
  multiplications: 'Long multiplications',
  additions: 'Long additions',
  operations: 'All long operations',
  remainders: 'Long remainders formed',
} as const satisfies Partial<Record<keyof Counts, string>>;

function comparison({ word, euclid, lehmer, saved }: Working): string {
  if (euclid.divisions === 0 && lehmer.operations === 0)
    return `Neither method needs a long operation: both numbers fit a word of ${describeWord(word)}, or one is 0.`;
  const share = saved?.operations ?? 0;
  const difference = share === 0 ? 'as many' : share > 0 ? `${percent(share)} fewer` : `${percent(-share)} more`;
  return (
    `With a word of ${describeWord(word)}, Lehmer’s method takes ${counted(lehmer.divisions, 'long division')} ` +
    `where Euclid’s takes ${grouped(euclid.divisions)}. In all it takes ` +
    `${counted(lehmer.operations, 'long operation')}, which is ${difference}.`
  );
}

function breakEven({ lehmer: { batches, batchedQuotients }, saved }: Working): string | false {
  return (
    batches > 0 &&
    `A batch costs six long operations, and here settles ${(batchedQuotients / batches).toFixed(1)} quotients on average.` +
      (saved && saved.operations < 0 ? ' To see it pay, try a larger word on longer numbers.' : '')
  );
}

export function summaryOf(working: Working): Content {
  const [u, v] = working.pair;
  const isRearranged = u < v || v < 0n;
  return html`<p class="gcd">gcd(u, v) = ${String(working.gcd)}</p><p>${comparison(working)} ${breakEven(working)}
    ${isRearranged && 'Both methods drop the signs, and call the larger number u.'}</p>`;
}

export function countsOf({ euclid, lehmer, saved }: Working): Content {
  const measures = Object.keys(MEASURE_LABELS) as (keyof typeof MEASURE_LABELS)[];
  const counts = table('Long operations', measures, [
    prose('Counted', (measure) => MEASURE_LABELS[measure]),
    figures('Euclid', (measure) => numeric(euclid[measure], grouped)),
    figures('Lehmer', (measure) => numeric(lehmer[measure], grouped)),
    figures('Saved', (measure) =>
      saved && measure in saved ? numeric(saved[measure as keyof Saved], (share) => percent(share, 1)) : NOT_APPLICABLE,
    ),
  ]);
  return html`<h3>Long operations</h3>${counts && tableOf(counts)}<ul class="notes">
    <li>An operation is long when one of its numbers does not fit the word.</li>
    <li>A batch takes up to four long multiplications and two long additions.</li>
    <li>Euclid forms one long remainder for each quotient, and Lehmer two for each batch.</li>
    <li>These are counts, not times. They leave out the work within a word, and reading the leading digits.</li></ul>`;
}
