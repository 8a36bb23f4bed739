/** What does the user's code save against Euclid? */

import { MAIN_OPERATION } from '../operations.ts';
import type { BenchSection } from '../schema/bench.ts';
import type { AnyMeasure, CountResult, CountSection } from '../schema/count.ts';
import { placeOf, shareOf, timeOf } from '../summaries/counts.ts';
import { clipped, counted, grouped, percent, ratio } from '../text.ts';
import { bitsText, savedText, shortName } from '../wording.ts';
import { type Reply, rowsOf } from './reply.ts';

function savingText(saved: number, noun: string): string {
  if (Math.abs(saved) < 0.005) return `as many ${noun}`;
  return saved > 0 ? `${savedText(saved)} fewer ${noun}` : `${ratio(1 - saved)} as many ${noun}`;
}

function savingsText({ saved }: CountResult): string {
  const parts = [
    typeof saved.divisions === 'number' && savingText(saved.divisions, 'long divisions'),
    typeof saved.operations === 'number' && savingText(saved.operations, 'long operations'),
  ];
  return parts.filter(Boolean).join(' and ');
}

/** Counts do not rank unlike code, so the measured time stands beside them. */
function speedText(bench: BenchSection | undefined, row: CountResult): string | undefined {
  const [own, euclid] = [timeOf(bench, row), timeOf(bench, { ...row, implementation: 'euclid' })];
  if (!own || !euclid) return undefined;
  return own.rank === euclid.rank
    ? 'at the same speed'
    : `at ${ratio(euclid.ratioToFastest / own.ratioToFastest)} the speed`;
}

/** gcd on the largest random operands, where there is a choice. */
function typicalOf(rows: readonly CountResult[]): CountResult | undefined {
  const fit = ({ operation, corpus }: CountResult): number =>
    2 * Number(operation === MAIN_OPERATION) + Number(corpus === 'random');
  return rows.toSorted((a, b) => fit(b) - fit(a) || b.bits - a.bits)[0];
}

export function saves({ results, notCounted }: CountSection, name: string, bench?: BenchSection): Reply {
  const row = typicalOf(rowsOf(name, results));
  const [reason] = rowsOf(name, notCounted).map((entry) => `The reason: ${clipped(entry.reason, 300)}.`);
  if (!row) return ['Unknown: it was not counted.', reason];
  const { operation, corpus, bits, counts, baseline } = row;
  const place = `${shortName(operation)} on ${shortName(corpus)} operands of ${bitsText(bits)}`;
  if (typeof counts.instructions === 'number')
    return [
      `It takes ${counted(Math.round(counts.instructions), 'machine instruction')}.`,
      `This is ${place}. Native code has no long operations to set against Euclid’s.`,
    ];
  if (!savingsText(row)) return ['Unknown: nothing was longer than the word.', `This is ${place}.`];
  const against = (found: AnyMeasure, noun: string): string =>
    `${counted(Math.round(counts[found] ?? 0), noun)} for Euclid’s ${grouped(baseline?.[found] ?? 0)}`;
  const heaviest = row.lines?.find(({ file }) => file !== undefined);
  const speed = speedText(bench, row);
  return [
    `${[savingsText(row).replace(/^a/, 'A'), speed].filter(Boolean).join(', ')}.`,
    `For ${place} it makes ${against('divisions', 'long division')}, and ${against('operations', 'long operation')}.`,
    !speed && 'These are counts: it was not timed beside Euclid at that size.',
    heaviest && `${percent(shareOf(heaviest, row))} of its work is at ${shortName(placeOf(heaviest))}.`,
  ];
}
