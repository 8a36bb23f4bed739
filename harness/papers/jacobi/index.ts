import type { ManyAlgorithm } from '../../../algorithms/algorithm.ts';
import { bigintArithmetic } from '../../../algorithms/arithmetic/bigint.ts';
import type { WordSize } from '../../../algorithms/arithmetic/word.ts';
import { jacobi, jacobiLehmer, jacobiPermuted, jacobiPermutedLehmer } from '../../../algorithms/jacobi/jacobi.ts';
import { jacobiWorst } from '../../../corpora/generators/jacobi-worst.ts';
import { random } from '../../../corpora/generators/random.ts';
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { JOHNSON, listed } from '../items.ts';
import { operandsOf } from '../observe.ts';
import type { PapersProfile } from '../profiles.ts';
import { studyPermuting, studyVariants } from './permuting.ts';
import { type RaceTimes, runRace } from './race.ts';
import { PERMUTED, PLAIN, StepTable, untilZero, type Variant } from './step-table.ts';
import { studyWorstCases } from './worst-cases.ts';

const TRIANGLE_WORDS: readonly WordSize[] = ['4d', 16, 32];

function digitsOf(algorithm: ManyAlgorithm, triple: readonly bigint[]): string {
  const digits: unknown[] = [];
  algorithm
    .on(bigintArithmetic, {
      step: ({ quotients }) => digits.push(quotients),
      batch: ({ quotients }) => digits.push(...quotients),
    })
    .gcdMany(triple);
  return digits.join(';');
}

function triangleItem(seed: number): PaperItem {
  const triples = [random.triples(256, seed), jacobiWorst.triples(256)].flatMap((cases) => operandsOf(cases, 12));
  const agreeing = triples.filter((triple) => {
    const [plain, permuted] = [digitsOf(jacobi, triple), digitsOf(jacobiPermuted, triple)];
    return TRIANGLE_WORDS.every(
      (word) =>
        digitsOf(jacobiLehmer(word), triple) === plain && digitsOf(jacobiPermutedLehmer(word), triple) === permuted,
    );
  });
  return JOHNSON.judged(
    'adding 5 encloses the true point',
    "so the triangle gives Jacobi's own digits; proof omitted",
    `the same digits on ${agreeing.length} of ${triples.length} random and worst-case 256-bit triples, plain and permuted, on the words ${listed(TRIANGLE_WORDS)}`,
    agreeing.length === triples.length,
  );
}

/** Johnson and Waterman's open questions, answered by experiment: evidence, not proof. */
export function studyJacobi(
  profile: PapersProfile,
  seed: number,
  raceTimes: RaceTimes,
): Pick<PapersSection, 'items' | 'jacobi'> {
  const { race, item: raceItem } = runRace(profile, seed, raceTimes);
  const tableOf = (variant: Variant): StepTable => new StepTable(variant, profile.everyTripleTo);
  const tables = [tableOf(PLAIN), tableOf(PERMUTED), tableOf(untilZero(PLAIN)), tableOf(untilZero(PERMUTED))] as const;
  const [plain, permuted, , permutedUntilZero] = tables;
  const { item: permutingItem, ...permuting } = studyPermuting(tables, profile.bitsPerPermutingSample, seed);
  const worst = [plain, permuted, permutedUntilZero].map(studyWorstCases);
  const answers = [raceItem, permutingItem, ...worst.map(({ item }) => item), studyVariants(plain, permuted)];
  const findings = answers.map(({ claim, measured }) => ({ question: claim, answer: measured }));
  const worstCases = worst.map((study) => study.worstCases);
  return { items: [triangleItem(seed), ...answers], jacobi: { findings, race, ...permuting, worstCases } };
}
