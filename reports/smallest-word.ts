/** "From N bits", said only as exactly as the intervals allow. */

import type { SmallestWord } from './schema/papers.ts';
import { wordText } from './wording.ts';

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
 * "40 bits", "39–41 bits", or "perhaps 96 bits" where a saving passes and no interval does. One text for each radix in
 * which some word passes, the sure ones first.
 */
export function smallestWordTexts(cell: SmallestWord, spell: (word: string) => string = wordText): string[] {
  const [sureTexts, others]: [string[], string[]] = [[], []];
  for (const [i, [least, sure]] of endsOf(cell).entries()) {
    const word = [cell.binary, cell.decimal][i];
    if (least && sure) sureTexts.push(least === sure ? spell(sure) : `${Number.parseInt(least, 10)}–${spell(sure)}`);
    else if (word) others.push(`perhaps ${spell(word)}`);
  }
  return [...sureTexts, ...others];
}

/** For a cell in which no word passes. "Never" needs every interval to stay below the threshold. */
export function shortfallText(cell: SmallestWord): string {
  return endsOf(cell).some(([least]) => least !== null) ? 'undecided' : 'never';
}
