/** Puts the measured claim into words. Every clause here is chosen by the counts. */
import { distinct } from '../../../reports/collections.ts';
import { ALL_MEASURES } from '../../../reports/schema/count.ts';
import type { PaperItem, SmallestWord } from '../../../reports/schema/papers.ts';
import {
  LONG_WORD_CAVEAT,
  MACHINE_WORD_BITS,
  shortfallText,
  smallestWordTexts,
  sureWord,
} from '../../../reports/smallest-word.ts';
import { grouped, percent } from '../../../reports/text.ts';
import { listText, MEASURE_WORDS, wordBitsOf, wordText } from '../../../reports/wording.ts';
import { LEHMER, listed } from '../items.ts';
import type { Claim } from './claim-cells.ts';

const holds = (cell: SmallestWord): boolean => sureWord(cell) !== undefined;
const fromText = (cell: SmallestWord): string | undefined => smallestWordTexts(cell)[0];
const bestText = ({ best }: SmallestWord): string => (best ? `at best ${percent(best.saved)}` : 'nothing is long');

export function summarise({ threshold, rows, smallestWords }: Claim): string {
  const bits = Math.max(...smallestWords.map((cell) => cell.bits));
  const cells = smallestWords.filter((cell) => cell.corpus === 'random' && cell.bits === bits);
  const widest = rows.reduce((most, row) => (row.wordBits > most.wordBits ? row : most)).word;
  const passing = cells.filter(fromText).map((cell) => `of ${MEASURE_WORDS[cell.measure].noun} from ${fromText(cell)}`);
  const failing = cells
    .filter((cell) => !fromText(cell))
    .map((cell) => `of ${MEASURE_WORDS[cell.measure].noun} (${bestText(cell)})`);
  const share = `more than ${percent(threshold)}`;
  const clauses = [
    passing.length > 0 && `saves ${share} ${listText(passing).replace('from', 'from a leading word of')}`,
    failing.length > 0 &&
      `with no word up to ${wordText(widest)} does it save ${share} ${listText(failing, undefined, 'or')}`,
  ].filter(Boolean);
  const needsLongWord = cells.some((cell) => wordBitsOf(sureWord(cell) ?? '0') > MACHINE_WORD_BITS);
  const verdict = `${passing.length > 0 ? '' : 'falls short: '}${clauses.join('; ')}`;
  return `On random ${grouped(bits)}-bit pairs, Lehmer's method ${verdict}.${needsLongWord ? ` ${LONG_WORD_CAVEAT}` : ''}`;
}

function cellText(cell: SmallestWord): string {
  return `${cell.corpus} ${fromText(cell) ? `from ${fromText(cell)}` : `${shortfallText(cell)} (${bestText(cell)})`}`;
}

export function claimItems({ threshold, smallestWords }: Claim): PaperItem[] {
  const published = `more than ${percent(threshold)}`;
  const sizes = smallestWords.map(({ bits }) => bits);
  const byMeasure = ALL_MEASURES.map((measure) => {
    const cells = smallestWords.filter((cell) => cell.measure === measure);
    const atSize = (bits: number): string =>
      `${grouped(bits)} bits: ${listed(cells.filter((cell) => cell.bits === bits).map(cellText))}`;
    const measured = distinct([Math.min(...sizes), Math.max(...sizes)])
      .map(atSize)
      .join('. ');
    // A measure that falls short limits the claim, which names no measure; it does not refute it.
    const verdict = cells.every(holds) ? 'reproduced' : 'in-part';
    return LEHMER.withVerdict(`the saving in ${MEASURE_WORDS[measure].noun}`, published, measured, verdict);
  });
  const holding = smallestWords.filter(holds).length;
  const overall = LEHMER.withVerdict(
    'operations on large numbers can be eliminated',
    published,
    `true for some word in ${holding} of ${smallestWords.length} combinations of measure, corpus and size`,
    holding === 0 ? 'failed' : holding === smallestWords.length ? 'reproduced' : 'in-part',
  );
  return [overall, ...byMeasure];
}
