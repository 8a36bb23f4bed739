/** Is gcd(gcd(m₁, m₂), m₃) faster than Jacobi's algorithm, as Johnson and Waterman conjecture? */
import type { ManyAlgorithm } from '../../../algorithms/algorithm.ts';
import { nested } from '../../../algorithms/classics/euclid.ts';
import { jacobi, jacobiLehmer, jacobiPermuted, jacobiPermutedLehmer } from '../../../algorithms/jacobi/jacobi.ts';
import { lehmer32 } from '../../../algorithms/lehmer/lehmer.ts';
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { grouped, ratio } from '../../../reports/text.ts';
import { certifiedGcd } from '../../spec/certificates.ts';
import { JOHNSON } from '../items.ts';
import { observe } from '../observe.ts';
import type { PapersProfile } from '../profiles.ts';
import { timeInTurns } from '../timing.ts';
import { sortedTriples } from './real-runs.ts';
import { forEachTriple } from './step-table.ts';

type Race = PapersSection['jacobi']['race'];

/** lehmer-32 nests too, and is the fair baseline for the two batched forms. */
const IMPLEMENTATIONS: readonly [name: string, algorithm: ManyAlgorithm][] = [
  ['nested', nested],
  ['jacobi', jacobi],
  ['jacobi-permuted', jacobiPermuted],
  ['lehmer-32', lehmer32],
  ['jacobi-lehmer', jacobiLehmer()],
  ['jacobi-permuted-lehmer', jacobiPermutedLehmer()],
];

function divisionsOf(algorithm: ManyAlgorithm, triple: readonly bigint[]): number {
  const { gcd, steps } = observe(algorithm, triple);
  if (gcd !== certifiedGcd(triple)) throw new Error('a wrong gcd while counting divisions');
  return steps.reduce((sum, { quotients }) => sum + quotients.length, 0);
}

const triplesAt = (bits: number, { bitsPerCount }: PapersProfile, seed: number): (readonly bigint[])[] =>
  sortedTriples(bits, seed, (4 * bitsPerCount) / bits);

/** Nanoseconds for a call, by size and implementation. */
export type RaceTimes = readonly (readonly number[])[];

export function timeRace(profile: PapersProfile, seed: number): RaceTimes {
  const functions = IMPLEMENTATIONS.map(([, { gcdMany }]) => gcdMany);
  return profile.raceSizes.map((bits) => timeInTurns(functions, triplesAt(bits, profile, seed), profile.raceRounds));
}

function raceAt(bits: number, profile: PapersProfile, seed: number, times: readonly number[]): Race {
  const triples = triplesAt(bits, profile, seed);
  return IMPLEMENTATIONS.map(([implementation, algorithm], i) => ({
    implementation,
    bits,
    samples: triples.length,
    divisions: triples.reduce((sum, triple) => sum + divisionsOf(algorithm, triple), 0) / triples.length,
    nsPerOp: times[i] as number,
  }));
}

function smallTriplesText(limit: number): string {
  let [triples, fewer, more] = [0, 0, 0];
  forEachTriple(limit, (...small) => {
    const triple = small.map(BigInt);
    const lead = divisionsOf(jacobi, triple) - divisionsOf(nested, triple);
    triples++;
    if (lead > 0) fewer++;
    if (lead < 0) more++;
  });
  const counts = `fewer divisions than Jacobi on ${grouped(fewer)} and more on ${grouped(more)}`;
  return `Of all ${grouped(triples)} triples up to ${limit}, nested needs ${counts}.`;
}

export function runRace(profile: PapersProfile, seed: number, times: RaceTimes): { race: Race; item: PaperItem } {
  const bySize = profile.raceSizes.map((bits, i) => raceAt(bits, profile, seed, times[i] ?? []));
  const [ours, plain, permuted] = bySize.at(-1) as [Race[number], Race[number], Race[number]];
  const against = (other: Race[number]): string =>
    `${ratio(other.divisions / ours.divisions)} the divisions and ${ratio(other.nsPerOp / ours.nsPerOp)} the time`;
  const wins = (field: 'divisions' | 'nsPerOp'): string =>
    `${bySize.filter(([first, second]) => first && second && first[field] < second[field]).length} of ${bySize.length} sizes`;
  const item = JOHNSON.evidence(
    "Is nested faster than Jacobi's algorithm?",
    'conjectured to be',
    `It divides less at ${wins('divisions')}, and takes less time at ${wins('nsPerOp')}. On ${ours.samples} random ` +
      `${grouped(ours.bits)}-bit triples Jacobi takes ${against(plain)} of nested; permuted, ${against(permuted)}. ` +
      smallTriplesText(profile.everyRaceTo),
    true,
  );
  return { race: bySize.flat(), item };
}
