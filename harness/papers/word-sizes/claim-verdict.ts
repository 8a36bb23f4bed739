/** Puts the measured claim into words. Every clause here is chosen by the counts. */
import { describeWord, requireWord, type WordSize } from '../../../algorithms/arithmetic/word.ts';
import { MEASURES, type Measure } from '../../../reports/schema/count.ts';
import type { PaperItem } from '../../../reports/schema/papers.ts';
import { grouped, percent } from '../../../reports/text.ts';
import { inProse, itemsOf, listed, SOURCES } from '../items.ts';
import type { Claim } from './claim.ts';

type Cell = Claim['smallestWords'][number];

const paper = itemsOf(SOURCES.lehmer);

const NOUNS: Record<Measure, string> = {
  divisions: 'long divisions',
  passes: 'passes over the operands',
  remainders: 'long remainders',
  operations: 'all long operations',
  wordOperations: 'single-word operations',
};

export const wordText = (word: string): string => describeWord(requireWord('papers', word as WordSize));

const passingWord = ({ binary, decimal }: Cell): string | null => binary ?? decimal;
const holds = (cell: Cell): boolean => passingWord(cell) !== null;
const bestText = ({ best }: Cell): string => (best ? `at best ${percent(best.saved)}` : 'nothing is long');

function sizesOf(cells: readonly Cell[]): [smallest: number, largest: number] {
  const sizes = cells.map(({ bits }) => bits);
  return [Math.min(...sizes), Math.max(...sizes)];
}

export function summarise({ threshold, rows, smallestWords }: Claim): string {
  const [, bits] = sizesOf(smallestWords);
  const cells = smallestWords.filter((cell) => cell.corpus === 'random' && cell.bits === bits);
  const widest = rows.reduce((most, row) => (row.wordBits > most.wordBits ? row : most)).word;
  const passing = cells
    .filter(holds)
    .map((cell) => `of ${NOUNS[cell.measure]} from ${wordText(passingWord(cell) as string)}`);
  const failing = cells.filter((cell) => !holds(cell)).map((cell) => `of ${NOUNS[cell.measure]} (${bestText(cell)})`);
  const share = `more than ${percent(threshold)}`;
  const clauses = [
    ...(passing.length > 0 ? [`saves ${share} ${inProse(passing).replace('from', 'from a leading word of')}`] : []),
    ...(failing.length > 0
      ? [`with no word up to ${wordText(widest)} does it save ${share} ${inProse(failing, 'or')}`]
      : []),
  ];
  return `On random ${grouped(bits)}-bit pairs, Lehmer's method ${passing.length > 0 ? '' : 'falls short: '}${clauses.join('; ')}.`;
}

function cellText(cell: Cell): string {
  const word = passingWord(cell);
  return `${cell.corpus} ${word === null ? `never (${bestText(cell)})` : `from ${wordText(word)}`}`;
}

export function claimItems({ threshold, smallestWords }: Claim): PaperItem[] {
  const published = `more than ${percent(threshold)}`;
  const byMeasure = MEASURES.map((measure) => {
    const cells = smallestWords.filter((cell) => cell.measure === measure);
    const atSize = (bits: number): string =>
      `${grouped(bits)} bits: ${listed(cells.filter((cell) => cell.bits === bits).map(cellText))}`;
    const measured = [...new Set(sizesOf(cells))].map(atSize).join('. ');
    // A measure that falls short limits the claim, which names no measure; it does not refute it.
    return paper.withVerdict(
      `the saving in ${NOUNS[measure]}`,
      published,
      measured,
      cells.every(holds) ? 'reproduced' : 'in-part',
    );
  });
  const holding = smallestWords.filter(holds).length;
  const overall = paper.withVerdict(
    'operations on large numbers can be eliminated',
    published,
    `true for some word in ${holding} of ${smallestWords.length} combinations of measure, corpus and size`,
    holding === 0 ? 'failed' : holding === smallestWords.length ? 'reproduced' : 'in-part',
  );
  return [overall, ...byMeasure];
}
