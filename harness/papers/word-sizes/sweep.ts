/** The trade-off in the size of the leading word: a longer one settles more quotients, and each costs more. */
import type { WordSize } from '../../../algorithms/arithmetic/word.ts';
import { euclid } from '../../../algorithms/classics/euclid.ts';
import { lehmer } from '../../../algorithms/lehmer/lehmer.ts';
import { LEHMER_RULES, type LehmerRule } from '../../../algorithms/lehmer/simulation.ts';
import { random } from '../../../corpora/generators/random.ts';
import { groupsOf } from '../../../reports/collections.ts';
import type { PapersSection, SweepRow } from '../../../reports/schema/papers.ts';
import type { WordTask } from '../../../reports/schema/words.ts';
import { leadersOf, rowOf } from '../../../reports/summaries/words.ts';
import { wordBitsOf } from '../../../reports/wording.ts';
import { operandsOf } from '../observe.ts';
import type { PapersProfile } from '../profiles.ts';
import { timeInTurns } from '../timing.ts';
import { LehmerCounts } from './lehmer-counts.ts';
import { theoryOf } from './theory.ts';

type Sweep = PapersSection['sweep'];

export type SweptSize = Pick<Sweep, 'euclid' | 'rows'>;

/** Enough for an interval that says something, however long the operands. */
const FEWEST_SAMPLES = 3;
/** In bits. Beyond it the rules differ by less than one quotient in forty. */
const LONGEST_FOR_ALL_RULES = 140;
/** The operands of one roughly timed pass, in all. */
const ROUGH_BITS = 2048;
const ROUGH_ROUNDS = 2;

function variantsOf({ words }: PapersProfile): { rule: LehmerRule; word: WordSize }[] {
  return LEHMER_RULES.flatMap((rule) =>
    words
      .filter((word) => rule === 'brackets' || wordBitsOf(String(word)) <= LONGEST_FOR_ALL_RULES)
      .map((word) => ({ rule, word })),
  );
}

/** Euclid's time and then each variant's, for the shape of the curve alone. */
export function timeSweepRoughly(profile: PapersProfile, bits: number, seed: number): number[] {
  return timeInTurns(
    [euclid, ...variantsOf(profile).map(({ rule, word }) => lehmer(word, rule))].map(
      ({ gcd }) =>
        ([a = 0n, b = 0n]) =>
          gcd(a, b),
    ),
    operandsOf(random.pairs(bits, seed), ROUGH_BITS / bits),
    ROUGH_ROUNDS,
  );
}

/** Every variant is counted. One that is not in `timed` gets its rough time. */
export function sweepSize(
  profile: PapersProfile,
  bits: number,
  seed: number,
  timed: WordTask | undefined,
  [roughEuclid = 0, ...roughTimes]: readonly number[],
): SweptSize {
  const samples = Math.min(profile.claimSamples, Math.max(FEWEST_SAMPLES, profile.bitsPerCount / bits));
  const counts = new LehmerCounts(operandsOf(random.pairs(bits, seed), samples));
  const rows = variantsOf(profile).map(({ rule, word }, i): SweepRow => {
    const counted = counts.count(word, { rule });
    const row = { rule, ...counted, bits, ...(counted.quotientsPerBatch && { theory: theoryOf(counted.wordBits) }) };
    const { time, speedup } = (rule === 'brackets' && timed && rowOf(timed, row.word)) || {};
    const rough = roughTimes[i] ?? 0;
    if (!timed || !time || !speedup) return { ...row, nsPerOp: rough, speedup: roughEuclid / rough, rough: true };
    const ci95 = { ...row.ci95, nsPerOp: time.ci95 ?? null, speedup: speedup.ci95 ?? null };
    return { ...row, nsPerOp: time.nsPerOp, speedup: speedup.value, ci95, leads: leadersOf(timed).includes(row.word) };
  });
  const { nsPerOp = roughEuclid, ci95 } = timed?.euclid ?? {};
  return { euclid: [{ bits, nsPerOp, ...(ci95 && { ci95 }) }], rows: rows.sort((a, b) => a.wordBits - b.wordBits) };
}

/** The size from which `lead` is positive at every larger size where it is known. `rows` ascend in size. */
function crossover(rows: readonly SweepRow[], lead: (row: SweepRow) => number | null | undefined): number | null {
  const known = rows.filter((row) => typeof lead(row) === 'number');
  return known[known.findLastIndex((row) => (lead(row) as number) <= 0) + 1]?.bits ?? null;
}

/** Rough times count only where there are no others, and whatever rests on them is marked. */
function bestTimed(rows: readonly SweepRow[]): [rows: readonly SweepRow[], mark: { rough?: true }] {
  const exact = rows.filter(({ rough }) => !rough);
  return exact.length > 0 ? [exact, {}] : [rows, { rough: true }];
}

function bestOf(rows: readonly SweepRow[]): Sweep['bestWords'][number] {
  const [timed, mark] = bestTimed(rows);
  const best = timed.reduce((least, row) => (row.nsPerOp < least.nsPerOp ? row : least));
  const { bits, rule, word, speedup } = best;
  const tied = timed.filter((row) => row.leads && row !== best).map((row) => row.word);
  // A word that holds the whole operand is plain Euclid on a larger machine, and says nothing about batches.
  const [byWordOperations = null] = rows
    .filter(({ quotientsPerBatch }) => quotientsPerBatch !== null)
    .map((row) => ({ word: row.word, saved: row.saved.wordOperations as number }))
    .sort((a, b) => b.saved - a.saved);
  return { bits, rule, byTime: { word, speedup, tied }, byWordOperations, ...mark };
}

/** `sizes` ascend. Lehmer is ahead only where the whole interval says so. */
export function concludeSweep(sizes: readonly SweptSize[]): Sweep {
  const rows = sizes.flatMap((size) => size.rows);
  const crossovers = groupsOf(rows, ({ rule, word }) => [rule, word]).map((series) => {
    const [timed, mark] = bestTimed(series);
    const byTime = crossover(timed, ({ ci95, speedup }) => (ci95?.speedup?.[0] ?? speedup) - 1);
    const byWordOperations = crossover(series, ({ ci95 }) => ci95?.wordOperations?.[0]);
    return { rule: series[0].rule, word: series[0].word, byTime, byWordOperations, ...mark };
  });
  const bestWords = groupsOf(rows, ({ bits, rule }) => [bits, rule]).map(bestOf);
  return { euclid: sizes.flatMap((size) => size.euclid), rows, bestWords, crossovers };
}
