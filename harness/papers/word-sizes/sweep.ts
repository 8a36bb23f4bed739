/** The trade-off in the size of the leading word: a longer one settles more quotients, and each costs more. */
import { euclid } from '../../../algorithms/classics/euclid.ts';
import { lehmer } from '../../../algorithms/lehmer/lehmer.ts';
import { LEHMER_RULES } from '../../../algorithms/lehmer/simulation.ts';
import type { Operations } from '../../../algorithms/operations.ts';
import { random } from '../../../corpora/random.ts';
import type { PapersSection } from '../../../reports/schema/papers.ts';
import type { PapersProfile } from '../profiles.ts';
import { timeInTurns, timingInputs } from '../timing.ts';
import type { Laboratory } from './laboratory.ts';

type Sweep = PapersSection['sweep'];
type Row = Sweep['rows'][number];

export type SweptSize = Pick<Sweep, 'euclid' | 'rows'>;

function gcdOfPair({ gcd }: Operations): (input: readonly bigint[]) => bigint {
  return (input) => gcd(input[0] as bigint, input[1] as bigint);
}

export function sweepSize(laboratory: Laboratory, profile: PapersProfile, bits: number, seed: number): SweptSize {
  const variants = LEHMER_RULES.flatMap((rule) => profile.words.map((word) => ({ rule, word })));
  const contenders = [euclid, ...variants.map(({ rule, word }) => lehmer(word, rule))].map(gcdOfPair);
  const [euclidTime = 0, ...times] = timeInTurns(
    contenders,
    timingInputs(random.pairs(bits, seed), bits),
    profile.timingRounds,
  );
  const onWords = bits <= profile.largestOnWords;
  const rows = variants.map(({ rule, word }, i): Row => {
    const { counts, saved, samples, wordBits } = laboratory.run({ rule, word, corpus: random, bits, onWords });
    const { quotientsPerBatch, fallbackRate } = counts;
    const nsPerOp = times[i] as number;
    return {
      rule,
      word: String(word),
      wordBits,
      bits,
      samples,
      quotientsPerBatch,
      fallbackRate,
      saved,
      nsPerOp,
      speedup: euclidTime / nsPerOp,
    };
  });
  return { euclid: [{ bits, nsPerOp: euclidTime }], rows: rows.sort((a, b) => a.wordBits - b.wordBits) };
}

/** The size from which `lead` is positive at every larger size where it is known. `rows` ascend in size. */
function crossover(rows: readonly Row[], lead: (row: Row) => number | null): number | null {
  const known = rows.filter((row) => lead(row) !== null);
  return known[known.findLastIndex((row) => (lead(row) as number) <= 0) + 1]?.bits ?? null;
}

function bestOf(rows: readonly Row[]): Sweep['bestWords'][number] {
  const { bits, rule, word, speedup } = rows.reduce((best, row) => (row.speedup > best.speedup ? row : best));
  // A word that holds the whole operand is plain Euclid on a larger machine, and says nothing about batches.
  const counted = rows.flatMap(({ word, quotientsPerBatch, saved: { wordOperations: saved } }) =>
    saved === null || quotientsPerBatch === null ? [] : [{ word, saved }],
  );
  return {
    bits,
    rule,
    byTime: { word, speedup },
    byWordOperations: counted.sort((a, b) => b.saved - a.saved)[0] ?? null,
  };
}

/** `sizes` ascend. */
export function concludeSweep(sizes: readonly SweptSize[]): Sweep {
  const rows = sizes.flatMap((size) => size.rows);
  const bestWords = sizes.flatMap((size) =>
    LEHMER_RULES.map((rule) => bestOf(size.rows.filter((row) => row.rule === rule))),
  );
  const crossovers = (sizes[0]?.rows ?? []).map(({ rule, word }) => {
    const series = rows.filter((row) => row.rule === rule && row.word === word);
    const byTime = crossover(series, ({ speedup }) => speedup - 1);
    return { rule, word, byTime, byWordOperations: crossover(series, ({ saved }) => saved.wordOperations) };
  });
  return { euclid: sizes.flatMap((size) => size.euclid), rows, bestWords, crossovers };
}
