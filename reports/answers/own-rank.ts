/** Where does the user's code rank in time? */
import { distinct, groupsOf } from '../collections.ts';
import type { BenchResult, BenchSection } from '../schema/bench.ts';
import { mainSeries } from '../summaries/standings.ts';
import { duration, grouped, ratio } from '../text.ts';
import { bitsText, shortName } from '../wording.ts';
import { gateText } from './fastest.ts';
import { brief, type Reply, rowsOf } from './reply.ts';

export const ordinal = (rank: number): string =>
  `${rank}${(Math.floor(rank / 10) % 10 !== 1 && ['st', 'nd', 'rd'][(rank % 10) - 1]) || 'th'}`;

export interface Placing {
  readonly own: BenchResult;
  readonly isTied: boolean;
  readonly fastest: BenchResult;
  readonly euclid: BenchResult | undefined;
}

/** Where it stands at each size of its main series, and how many ran in that series. */
export function placingsOf(bench: BenchSection, name: string): { placings: Placing[]; field: number } {
  const [first] = mainSeries({ ...bench, results: rowsOf(name, bench.results) }) ?? [];
  const series = bench.results.filter(
    ({ operation, corpus }) => operation === first?.operation && corpus === first.corpus,
  );
  const ordered = series.toSorted((a, b) => a.bits - b.bits || a.nsPerOp - b.nsPerOp);
  const placings = groupsOf(ordered, ({ bits }) => bits).flatMap((rows) =>
    rowsOf(name, rows).map((own) => ({
      own,
      isTied: rows.some((other) => other !== own && other.rank === own.rank),
      fastest: rows[0],
      euclid: rowsOf('euclid', rows)[0],
    })),
  );
  return { placings, field: distinct(series.map(({ implementation }) => implementation)).length };
}

export function ranks(bench: BenchSection, name: string): Reply {
  const { placings, field } = placingsOf(bench, name);
  const [dropout] = rowsOf(name, bench.dropouts);
  const left =
    dropout &&
    `It has no time for ${shortName(dropout.operation)} at ${bitsText(dropout.bits)}: ${brief(dropout.detail)}.`;
  const [first, last] = [placings[0], placings.at(-1)];
  if (!first || !last) return ['Unknown: it earned no time.', left];
  const { own, fastest, euclid } = last;
  const places = distinct(placings.map((placing) => placing.own.rank)).sort((a, b) => a - b);
  const span = distinct([places[0] ?? 1, places.at(-1) ?? 1])
    .map(ordinal)
    .join(' to ');
  const tied = places.length === 1 && placings.some(({ isTied }) => isTied);
  const sizes =
    first === last ? `at ${bitsText(own.bits)}` : `from ${grouped(first.own.bits)} to ${bitsText(own.bits)}`;
  const versus = (other: BenchResult | undefined): string[] => {
    if (!other || other === own) return [];
    const rival = other.implementation === 'fast' ? 'gcdlab’s “fast”' : shortName(other.implementation);
    if (other.rank === own.rank) return [`a tie with ${rival}`];
    const times = own.ratioToFastest / other.ratioToFastest;
    return [times > 1 ? `${ratio(times)} the time of ${rival}` : `${ratio(1 / times)} as fast as ${rival}`];
  };
  const rivals = distinct([fastest, euclid]).flatMap(versus);
  return [
    field === 1 ? 'Nothing else was timed.' : `${span} of ${field}${tied ? ', with ties' : ''}, ${sizes}.`,
    `At ${bitsText(own.bits)}, ${shortName(own.operation)} on ${shortName(own.corpus)} operands takes ${duration(own.nsPerOp)}${rivals.length > 0 ? `: ${rivals.join(', and ')}` : ''}.`,
    left,
    bench.gate && gateText({ ...bench.gate, cells: rowsOf(name, bench.gate.cells) }),
  ];
}
