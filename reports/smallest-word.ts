/** "From N bits", said only as exactly as the intervals allow. */
import { wordText } from './html/wording.ts';
import type { SmallestWord } from './schema/papers.ts';

/** The longest word that today's processors hold in a register. */
export const MACHINE_WORD_BITS = 64;

export const LONG_WORD_CAVEAT = `A word above ${MACHINE_WORD_BITS} bits is itself multi-precision, and the work on it is not counted as long.`;

type Ends = readonly [least: string | null, sure: string | null];

/** Binary, then decimal. A report without intervals has the one word for both ends. */
function endsOf({ binary, decimal, ci95 }: SmallestWord): Ends[] {
  return [ci95?.binary ?? [binary, binary], ci95?.decimal ?? [decimal, decimal]];
}

/** The smallest word whose whole interval passes the threshold. */
export function sureWord(cell: SmallestWord): string | undefined {
  return endsOf(cell).flatMap(([, sure]) => sure ?? [])[0];
}

/**
 * "40 bits", "39–41 bits", or "perhaps 96 bits" where an interval reaches the threshold and none clears it. One text for
 * each radix in which some word may pass, the sure ones first.
 */
export function smallestWordTexts(cell: SmallestWord, spell: (word: string) => string = wordText): string[] {
  return endsOf(cell)
    .sort(([, a], [, b]) => Number(a === null) - Number(b === null))
    .flatMap(([least, sure]) => {
      if (least === null) return [];
      if (sure === null) return `perhaps ${spell(least)}`;
      return least === sure ? spell(sure) : `${Number.parseInt(least, 10)}–${spell(sure)}`;
    });
}
