import { bigintArithmetic } from '../../../algorithms/arithmetic/bigint.ts';
import type { Word, WordSize } from '../../../algorithms/arithmetic/word.ts';
import { euclid } from '../../../algorithms/classics/euclid.ts';
import type { LehmerRule } from '../../../algorithms/lehmer/simulation.ts';
import { ALL_MEASURES, type AnyMeasure } from '../../../reports/schema/count.ts';
import type { SweepRow } from '../../../reports/schema/papers.ts';
import { type Run, type Tally, tallyLongOperations } from '../../count/tally.ts';
import { LIMB_WORK, limbsOf } from '../../targets/limb-work.ts';
import { parseTextbookName, type Recipe } from '../../targets/textbook/names.ts';
import { observe } from '../observe.ts';
import { savingOf } from './saving.ts';
import { WordPrices } from './word-prices.ts';

type Input = readonly bigint[];
type Work = Record<AnyMeasure, number>;

export type Outcome = Required<
  Pick<SweepRow, 'word' | 'wordBits' | 'samples' | 'quotientsPerBatch' | 'fallbackRate' | 'saved' | 'ci95'>
>;

interface Division {
  readonly u: bigint;
  readonly v: bigint;
  readonly q: bigint;
  readonly limbWork: number;
}

function divisionsOf(input: Input): Division[] {
  return observe(euclid, input).steps.map(({ before: [u = 0n, v = 0n], quotients: [q = 0n] }) => ({
    u,
    v,
    q,
    limbWork: LIMB_WORK.divisions(limbsOf(u), limbsOf(v)),
  }));
}

/** Euclid does the same whatever the word, so one run is priced for all of them. */
function euclidWork(divisions: readonly Division[], { base }: Word, prices: WordPrices | null): Work {
  let [long, limbWork, wordOperations] = [0, 0, 0];
  for (const division of divisions) {
    wordOperations += prices?.division(division.u, division.v, division.q) ?? 0;
    if (division.u < base) continue;
    long++;
    limbWork += division.limbWork;
  }
  return { divisions: long, passes: long, remainders: long, operations: long, wordOperations, limbWork };
}

/** One real, verified run, under every measure. */
export function workOf(
  recipe: Recipe,
  run: Run,
  prices: WordPrices | null = new WordPrices(recipe.limb),
): Work & Tally {
  const spent = { wordOperations: 0 };
  const tally = tallyLongOperations(recipe, prices?.arithmetic(spent) ?? bigintArithmetic, run);
  const operations = tally.additions + tally.multiplications + tally.divisions + tally.shifts;
  return { ...tally, operations, wordOperations: spent.wordOperations + tally.simulated };
}

export const lehmerName = (rule: LehmerRule, word: WordSize | string): string =>
  rule === 'brackets' ? `lehmer-${word}` : `lehmer-${rule}-${word}`;

/** Counts Lehmer's gcd against Euclid's on one set of inputs, with the figures of `gcdlab count`. No run is repeated. */
export class LehmerCounts {
  private readonly runs: readonly { input: Input; divisions: Division[] }[];
  private readonly outcomes = new Map<string, Outcome>();

  constructor(inputs: readonly Input[]) {
    this.runs = inputs.map((input) => ({ input, divisions: divisionsOf(input) }));
  }

  /** Without `onWords`, a word that is new may be counted more quickly, with wordOperations null. */
  count(size: WordSize, { rule = 'brackets', onWords = true }: { rule?: LehmerRule; onWords?: boolean } = {}): Outcome {
    const name = lehmerName(rule, size);
    const known = this.outcomes.get(name);
    if (known && (!onWords || known.saved.wordOperations !== null)) return known;
    const outcome = this.run(parseTextbookName(name) as Recipe, onWords);
    this.outcomes.set(name, outcome);
    return outcome;
  }

  private run(recipe: Recipe, onWords: boolean): Outcome {
    const { word } = recipe;
    const prices = onWords ? new WordPrices(word) : null;
    const pairs = this.runs.map(
      ({ input, divisions }) =>
        [workOf(recipe, { operation: 'gcd', input }, prices), euclidWork(divisions, word, prices)] as const,
    );
    const total = (field: keyof Tally): number => pairs.reduce((sum, [ours]) => sum + ours[field], 0);
    const share = (part: keyof Tally, whole: keyof Tally): number | null =>
      total(whole) > 0 ? total(part) / total(whole) : null;
    const savings = ALL_MEASURES.map(
      (measure) => [measure, savingOf(pairs.map(([ours, theirs]) => [ours[measure], theirs[measure]]))] as const,
    );
    return {
      word: String(word.size),
      wordBits: word.digits * Math.log2(word.radix),
      samples: pairs.length,
      quotientsPerBatch: share('batchedQuotients', 'batches'),
      fallbackRate: share('singleSteps', 'passes'),
      saved: Object.fromEntries(savings.map(([measure, found]) => [measure, found?.value ?? null])) as Outcome['saved'],
      ci95: Object.fromEntries(savings.map(([measure, found]) => [measure, found?.interval ?? null])),
    };
  }
}
