import type { Arithmetic } from '../../algorithms/arithmetic/arithmetic.ts';
import { bigintArithmetic } from '../../algorithms/arithmetic/bigint.ts';
import type { Word } from '../../algorithms/arithmetic/word.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { type AnyMeasure, MEASURES } from '../../reports/schema/count.ts';
import type { Reading } from '../instrument/counting/index.ts';
import type { Kind, Totals } from '../instrument/counting/meter.ts';
import { parseTextbookName, type Recipe } from '../targets/textbook/names.ts';
import { allOperations, type Run, type Tally, tallyLongOperations, tallyWordOperations } from './tally.ts';

export type Measures = Record<AnyMeasure, number | null>;

/** Means per input. Null where the algorithm has no such thing. */
export type Counts = Measures &
  Record<'additions' | 'multiplications' | 'shifts' | 'leadingDigits', number> &
  Record<'batches' | 'fallbacks' | 'retreats' | 'quotientsPerBatch' | 'fallbackRate', number | null>;

export interface Comparison<C = Counts> {
  readonly counts: C;
  readonly baseline: Measures;
  readonly saved: Measures;
}

type Input = readonly bigint[];

const EUCLID = parseTextbookName('euclid') as Recipe;

function perMeasure(measures: readonly AnyMeasure[], value: (measure: AnyMeasure) => number | null): Measures {
  return Object.fromEntries(measures.map((measure) => [measure, value(measure)])) as Measures;
}

function summarise(tallies: readonly Tally[], wordOperations: readonly number[] | undefined, batched: boolean): Counts {
  const total = (field: keyof Tally): number => tallies.reduce((sum, tally) => sum + tally[field], 0);
  const mean = (field: keyof Tally): number => total(field) / tallies.length;
  const share = (part: keyof Tally, whole: keyof Tally): number | null =>
    batched && total(whole) > 0 ? total(part) / total(whole) : null;
  return {
    divisions: mean('divisions'),
    passes: mean('passes'),
    remainders: mean('remainders'),
    operations: tallies.reduce((sum, tally) => sum + allOperations(tally), 0) / tallies.length,
    wordOperations: wordOperations ? wordOperations.reduce((sum, count) => sum + count) / tallies.length : null,
    limbWork: mean('limbWork'),
    additions: mean('additions'),
    multiplications: mean('multiplications'),
    shifts: mean('shifts'),
    leadingDigits: mean('leadingDigits'),
    batches: batched ? mean('batches') : null,
    fallbacks: batched ? mean('singleSteps') : null,
    retreats: batched ? mean('retreats') : null,
    quotientsPerBatch: share('batchedQuotients', 'batches'),
    fallbackRate: share('singleSteps', 'passes'),
  };
}

/** Compares algorithms with classic Euclid on one operation. Euclid runs once for each input and word. */
export class EuclidComparison {
  private readonly operation: OperationName;
  private readonly measures: readonly AnyMeasure[];
  private readonly longBaselines = new Map<Input, Map<string, Tally>>();
  private readonly wordBaselines = new Map<Input, Map<string, number>>();

  /** `measures` are those of `baseline` and `saved`. */
  constructor(operation: OperationName, measures: readonly AnyMeasure[] = MEASURES) {
    this.measures = measures;
    this.operation = operation;
  }

  /** `inputs` must not be empty. Without `onWords`, the word machine is not run and wordOperations is null. */
  compare(
    recipe: Recipe,
    inputs: readonly Input[],
    { onWords, backend = bigintArithmetic }: { onWords: boolean; backend?: Arithmetic<unknown> },
  ): Comparison {
    const runs = inputs.map((input): Run => ({ operation: this.operation, input }));
    const euclid: Recipe = { ...EUCLID, word: recipe.word, limb: recipe.limb };
    const euclidWords = (run: Run): number =>
      remembered(this.wordBaselines, run.input, recipe.limb.size, () => tallyWordOperations(euclid, run));
    const baselineCounts = summarise(
      this.euclidOn(inputs, recipe.word),
      onWords ? runs.map(euclidWords) : undefined,
      false,
    );

    const isBaseline = recipe.algorithm === EUCLID.algorithm && backend === bigintArithmetic;
    const counts = isBaseline
      ? baselineCounts
      : summarise(
          runs.map((run) => tallyLongOperations(recipe, backend, run)),
          onWords ? runs.map((run) => tallyWordOperations(recipe, run)) : undefined,
          recipe.batched,
        );
    return this.against(baselineCounts, counts);
  }

  /** For code that was watched from outside, with one reading for each input. What only an observer knows is null. */
  compareSeen(
    word: Word,
    inputs: readonly Input[],
    readings: readonly Reading[],
  ): Comparison<Measures & Record<Kind, number>> {
    const mean = (...fields: (keyof Totals)[]): number =>
      readings.flatMap(({ totals }) => fields.map((field) => totals[field])).reduce((sum, one) => sum + one) /
      readings.length;
    return this.against(summarise(this.euclidOn(inputs, word), undefined, false), {
      divisions: mean('divisions'),
      passes: null,
      remainders: null,
      operations: mean('additions', 'multiplications', 'divisions', 'shifts'),
      wordOperations: null,
      limbWork: mean('limbWork'),
      additions: mean('additions'),
      multiplications: mean('multiplications'),
      shifts: mean('shifts'),
      conversions: mean('conversions'),
    });
  }

  euclidOn(inputs: readonly Input[], word: Word): Tally[] {
    return inputs.map((input) =>
      remembered(this.longBaselines, input, word.size, () =>
        tallyLongOperations({ ...EUCLID, word }, bigintArithmetic, { operation: this.operation, input }),
      ),
    );
  }

  private against<C extends Measures>(baselineCounts: Measures, counts: C): Comparison<C> {
    const saved = perMeasure(this.measures, (measure) => {
      const [ours, theirs] = [counts[measure], baselineCounts[measure]];
      return ours === null || !theirs ? null : 1 - ours / theirs;
    });
    return { counts, baseline: perMeasure(this.measures, (measure) => baselineCounts[measure]), saved };
  }
}

function remembered<V>(memory: Map<Input, Map<string, V>>, input: Input, word: number | string, compute: () => V): V {
  const byWord = memory.get(input) ?? new Map<string, V>();
  const value = byWord.get(String(word)) ?? compute();
  memory.set(input, byWord.set(String(word), value));
  return value;
}
