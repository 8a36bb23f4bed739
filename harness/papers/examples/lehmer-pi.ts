import {
  certifiedQuotients,
  commonPrefix,
  roundingInterval,
} from '../../../algorithms/applications/certified-quotients.ts';
import { joinSpans, type Span } from '../../../algorithms/applications/convergents.ts';
import { euclid } from '../../../algorithms/classics/euclid.ts';
import { piDigits } from '../../../corpora/build/pi-digits.ts';
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { piRunOf } from '../../../reports/summaries/pi-run.ts';
import { percent } from '../../../reports/text.ts';
import { LEHMER, listed, REFERENCE } from '../items.ts';
import { LEHMER_PI, type PrintedBatch, type PrintedPi } from './lehmer-printed.ts';
import { type ReplayedBatch, replay } from './pi-replay.ts';

const PLACES = 100;
const SCALE = 10n ** BigInt(PLACES);
/** Far beyond Lehmer's precision, to stand for π itself. */
const FINE_PLACES = 300;
const FINE_SCALE = 10n ** BigInt(FINE_PLACES);

const unscaled = (x: bigint): number => Number(x) / Number(SCALE);
const scientific = (x: bigint): string => unscaled(x).toExponential(4);
const determinant = ({ A, B, previousA, previousB }: Span): bigint => A * previousB - previousA * B;
const lastTwo = ({ A, B, previousA, previousB }: Span): string => listed([previousA, previousB, A, B]);

/** To one unit in the last of four digits, since he cuts some figures off and rounds others. */
function agrees(printed: string, x: bigint): boolean {
  return Math.abs(unscaled(x) - Number(printed)) < 10 ** (Number(printed.split('e')[1]) - 3);
}

function batchItems(batch: ReplayedBatch, printed: PrintedBatch): PaperItem[] {
  const { first, quotients, span, after, bound } = batch;
  const [k, last] = [quotients.length - 1, printed.last];
  const shown = printed.remainders.flatMap((text, i) =>
    text ? [{ name: `x${last + 1 + i}`, text, x: after[i] as bigint }] : [],
  );
  return [
    LEHMER.exact(`π: quotients q${first} to q${last}`, printed.quotients, listed(quotients)),
    LEHMER.exact(`A, B(${k - 1}, ${first}) and A, B(${k}, ${first})`, printed.multipliers, lastTwo(span)),
    LEHMER.judged(
      `${listed(shown.map(({ name }) => name))}, and check (${first === 0 ? 11 : 16})`,
      `${listed(shown.map(({ text }) => text))} < ${printed.bound}`,
      `${listed(shown.map(({ x }) => scientific(x)))} ${after[1] < bound ? '<' : '≥'} ${scientific(bound)}`,
      shown.every(({ text, x }) => agrees(text, x)) &&
        agrees(printed.bound, bound) &&
        after[1] >= 0n &&
        after[1] < bound,
    ),
  ];
}

function misprintItem({ span, before: [x33, x34] }: ReplayedBatch, printed: PrintedBatch): PaperItem {
  const [asPrinted, corrected] = [span.previousB, span.B].map((B) => span.A * x34 - B * x33) as [bigint, bigint];
  const value = printed.remainders[1];
  return LEHMER.slip(
    'the formula for x52',
    `A(17, 33)·x34 − B(16, 33)·x33 = ${value}`,
    `${scientific(asPrinted)} as printed; ${scientific(corrected)} with B(17, 33)`,
    { printed: agrees(value, asPrinted), corrected: agrees(value, corrected) },
  );
}

function convergentItems(batches: readonly ReplayedBatch[], printed: PrintedPi): PaperItem[] {
  const spans = batches.map(({ span }) => span);
  const [second, final] = [spans.slice(0, 2).reduce(joinSpans), spans.reduce(joinSpans)];
  const { A, B, previousB } = final;
  const error = Number(piDigits(FINE_PLACES) - (A * FINE_SCALE) / B) / Number(FINE_SCALE);
  const bound = 1 / Number(B * (B + previousB));
  const signs = batches.map(({ quotients }) => (quotients.length % 2 === 0 ? 1 : -1));
  return [
    LEHMER.exact('the determinant (−1)^(k−1) of each batch', listed(signs), listed(spans.map(determinant))),
    LEHMER.exact('A31, B31, A32, B32 by formulas (7)', printed.secondConvergents, lastTwo(second)),
    LEHMER.exact('the determinants at n = 32 and n = 90', '-1, -1', listed([second, final].map(determinant))),
    LEHMER.exact('A90, B90 by formulas (7)', printed.lastConvergent, listed([A, B])),
    LEHMER.judged(
      "π − A90/B90, and Theorem A's bound on it",
      'below 8e-97; 1.01e-96',
      `${error.toExponential(3)}; ${bound.toExponential(3)}`,
      error > 0 && error < 8e-97 && Math.abs(bound - 1.01e-96) < 1e-98,
    ),
    REFERENCE.exact('π − A90/B90', '7.518e-97', error.toExponential(3)),
  ];
}

function precisionItems(digits: bigint): PaperItem[] {
  const fine = piDigits(FINE_PLACES);
  const truth = certifiedQuotients([fine, FINE_SCALE], [fine + 1n, FINE_SCALE]);
  const exact = euclid.continuedFraction(digits, SCALE);
  const certified = certifiedQuotients(...roundingInterval(digits, PLACES));
  return [
    REFERENCE.exact('quotients that 100 places of π certify', '97', String(certified.length)),
    REFERENCE.exact(
      "quotients of that value as an exact fraction, and how many are π's",
      '195, 99',
      listed([exact.length, commonPrefix(exact, truth).length]),
    ),
  ];
}

/** He gives no accounting for his 90%. This is one reading: the long remainders that his own run needs. */
function accountingItem(batches: readonly ReplayedBatch[]): PaperItem {
  const { quotients, remainders, saved } = piRunOf(batches);
  return LEHMER.judged(
    'long remainders saved in his own run',
    'more than 90% (of operations; no accounting given)',
    `${remainders} for ${quotients} quotients in ${batches.length} batches: ${percent(saved, 1)} fewer, or ` +
      `${percent(saved - 1 / quotients, 1)} if x91 is formed too. The batches need ` +
      `${listed(batches.map(({ leadingDigits }) => leadingDigits))} leading digits`,
    saved > 0.9,
  );
}

export function reproducePi(printed: PrintedPi = LEHMER_PI): Pick<PapersSection, 'items' | 'piBatches'> {
  const digits = (piDigits(PLACES + 1) + 5n) / 10n;
  const batches = replay(
    digits,
    SCALE,
    printed.batches.map(({ last }) => last),
  );
  const [third, printedThird] = [batches[2] as ReplayedBatch, printed.batches[2] as PrintedBatch];
  const items = [
    LEHMER.exact('π to 100 places', printed.digits, `${digits / SCALE}.${digits % SCALE}`),
    ...batches.flatMap((batch, i) => batchItems(batch, printed.batches[i] as PrintedBatch)),
    LEHMER.exact('q33, where Wallis had 1', '99', String(batches.flatMap(({ quotients }) => quotients)[33])),
    misprintItem(third, printedThird),
    ...convergentItems(batches, printed),
    accountingItem(batches),
    ...precisionItems(digits),
  ];
  const piBatches = batches.map(({ first, quotients, span, after, bound }) => ({
    first,
    last: first + quotients.length - 1,
    quotients: quotients.map(String),
    A: [span.previousA, span.A].map(String),
    B: [span.previousB, span.B].map(String),
    remainders: after.map(scientific),
    bound: scientific(bound),
  }));
  return { items, piBatches };
}
