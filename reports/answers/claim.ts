/** Whether Lehmer's claim holds: on his own run, then on random numbers, then by stricter counts. */

import type { AnyMeasure } from '../schema/count.ts';
import type { PapersSection, SmallestWord } from '../schema/papers.ts';
import { MACHINE_WORD_BITS, smallestWordTexts, sureWord } from '../smallest-word.ts';
import { piRunOf } from '../summaries/pi-run.ts';
import { measuresIn, passes, type Savings } from '../summaries/savings.ts';
import { grouped, percent } from '../text.ts';
import { listText, MEASURE_WORDS, shortName, wordBitsOf, wordText } from '../wording.ts';
import type { Reply } from './reply.ts';

/** What his own run is counted in, and the measures that count more than that. */
const HIS_MEASURE: AnyMeasure = 'remainders';
const STRICTER: readonly AnyMeasure[] = ['operations', 'wordOperations', 'limbWork'];

const nouns = (measures: readonly AnyMeasure[], conjunction?: string): string =>
  listText(
    measures.map(
      (measure) => MEASURE_WORDS[measure].noun + (measure === 'limbWork' ? ' (operations weighted by length)' : ''),
    ),
    undefined,
    conjunction,
  );

const claimText = (threshold: number): string =>
  `The claim is that his method avoids more than ${percent(threshold)} of Euclid’s operations on long numbers.`;

const numbersText = ({ typical: [{ corpus, bits }] }: Savings): string =>
  `${shortName(corpus)} ${grouped(bits)}-bit numbers`;

function stricterText(cells: readonly SmallestWord[], threshold: number): string | false {
  const never = cells.filter((cell) => !sureWord(cell)).map(({ measure }) => measure);
  const late = cells
    .filter((cell) => wordBitsOf(sureWord(cell) ?? '0') > MACHINE_WORD_BITS)
    .map((cell) => `${nouns([cell.measure])} reach it only from ${smallestWordTexts(cell)[0]}`);
  const parts = [
    ...late,
    ...(never.length > 0 ? [`no word tried saves ${percent(threshold)} of ${nouns(never, 'or')}`] : []),
  ];
  return parts.length > 0 && `Stricter counts fall short: ${parts.join(', and ')}.`;
}

function fromPapers(savings: Savings, { piBatches, claim: { smallestWords } }: PapersSection): Reply {
  const { threshold, typical } = savings;
  const { quotients, remainders, saved } = piRunOf(piBatches);
  const cells = smallestWords.filter(({ corpus, bits }) => corpus === typical[0].corpus && bits === typical[0].bits);
  const his = cells.find(({ measure }) => measure === HIS_MEASURE);
  const from = his && sureWord(his) && smallestWordTexts(his)[0];
  const stricter = stricterText(
    cells.filter(({ measure }) => STRICTER.includes(measure)),
    threshold,
  );
  const figure = `he claimed to save over ${percent(threshold)}, and saves ${percent(saved, 1)}`;
  return [
    saved > threshold
      ? `Yes for his own run on π: ${figure}.${stricter ? ' Stricter counts give less.' : ''}`
      : `No, not even for his own run on π: ${figure}.`,
    claimText(threshold),
    `His run forms ${grouped(remainders)} long remainders where Euclid forms ${grouped(quotients)}.`,
    `On ${numbersText(savings)}, ${from ? `that saving holds from a word of ${from}` : 'no word tried reaches that saving'}.`,
    stricter,
  ];
}

function fromCounts(savings: Savings): Reply {
  const { typical, threshold } = savings;
  const measures = measuresIn(typical).filter((measure) =>
    typical.some(({ saved }) => typeof saved[measure] === 'number'),
  );
  if (measures.length === 0)
    return ['These counts cannot say.', `Nothing is longer than the word on ${numbersText(savings)}.`];
  const met = measures.filter((measure) => typical.some((row) => passes(row, measure, threshold)));
  const missed = measures.filter((measure) => !met.includes(measure));
  const reached = met.map((measure) => {
    const first = typical.find((row) => passes(row, measure, threshold));
    return `for ${nouns([measure])} from ${wordText(first?.word ?? '')}`;
  });
  const words = typical.map(({ word }) => wordText(word));
  const holds = `Yes for ${nouns(met.slice(0, 1))}, but not by every count.`;
  return [
    met.length === 0 ? 'Not with the words counted here.' : missed.length === 0 ? 'Yes, by every count.' : holds,
    claimText(threshold),
    `Here it is counted on ${numbersText(savings)}, with a word of ${listText(words, 6, 'or')}.`,
    met.length > 0 && `The claim holds ${listText(reached)}.`,
    missed.length > 0 && `It falls short for ${nouns(missed)}.`,
  ];
}

export const claim = (savings: Savings, papers: PapersSection | undefined): Reply =>
  papers ? fromPapers(savings, papers) : fromCounts(savings);
