/** What does the user's code save against Euclid? */

import { MAIN_OPERATION } from '../operations.ts';
import type { AnyMeasure, CountResult, CountSection } from '../schema/count.ts';
import { placeOf, shareOf } from '../summaries/counts.ts';
import { clipped, counted, grouped, percent, ratio } from '../text.ts';
import { bitsText, savedText, shortName } from '../wording.ts';
import { type Reply, rowsOf } from './reply.ts';

/** The first of these that both sides have is the headline. */
const FAIREST: readonly AnyMeasure[] = ['limbWork', 'operations'];

function savingText(saved: number, measure: AnyMeasure): string {
  const label = measure === 'limbWork' ? 'limb work' : 'long operations';
  if (Math.abs(saved) < 0.005) return `nothing, by ${label}`;
  return saved > 0 ? `${savedText(saved)} of the ${label}` : `nothing: it takes ${ratio(1 - saved)} Euclid’s ${label}`;
}

/** gcd on the largest random operands, where there is a choice. */
function typicalOf(rows: readonly CountResult[]): CountResult | undefined {
  const fit = ({ operation, corpus }: CountResult): number =>
    2 * Number(operation === MAIN_OPERATION) + Number(corpus === 'random');
  return rows.toSorted((a, b) => fit(b) - fit(a) || b.bits - a.bits)[0];
}

export function saves({ results, notCounted }: CountSection, name: string): Reply {
  const row = typicalOf(rowsOf(name, results));
  const [reason] = rowsOf(name, notCounted).map((entry) => `The reason: ${clipped(entry.reason, 300)}.`);
  if (!row) return ['Unknown: it was not counted.', reason];
  const { operation, corpus, bits, counts, baseline, saved } = row;
  const place = `${shortName(operation)} on ${shortName(corpus)} operands of ${bitsText(bits)}`;
  if (typeof counts.instructions === 'number')
    return [
      `It takes ${counted(Math.round(counts.instructions), 'machine instruction')}.`,
      `This is ${place}. Native code has no long operations to set against Euclid’s.`,
    ];
  const measure = FAIREST.find((found) => typeof saved[found] === 'number');
  if (!measure) return ['Unknown: nothing was longer than the word.', `This is ${place}.`];
  const against = (found: AnyMeasure, noun: string): string =>
    `${counted(Math.round(counts[found] ?? 0), noun)} for Euclid’s ${grouped(baseline?.[found] ?? 0)}`;
  const heaviest = row.lines?.find(({ file }) => file !== undefined);
  const lehmer = rowsOf('lehmer-32', results).find(
    (other) => other.operation === operation && other.corpus === corpus && other.bits === bits,
  )?.saved[measure];
  return [
    `${savingText(saved[measure] as number, measure).replace(/^n/, 'N')}.`,
    `For ${place} it makes ${against('divisions', 'long division')}, and ${against('operations', 'long operation')}.`,
    heaviest && `${percent(shareOf(heaviest, row))} of its limb work is at ${shortName(placeOf(heaviest))}.`,
    typeof lehmer === 'number' && `Textbook Lehmer with a 32-bit word saves ${savingText(lehmer, measure)}.`,
    measure === 'limbWork' && 'Limb work weighs each long operation by its operands’ lengths.',
  ];
}
