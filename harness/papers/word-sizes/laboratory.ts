import type { WordSize } from '../../../algorithms/arithmetic/word.ts';
import type { LehmerRule } from '../../../algorithms/lehmer/simulation.ts';
import type { Corpus } from '../../../corpora/case.ts';
import { type Comparison, EuclidComparison } from '../../count/comparison.ts';
import { sampleAtSize } from '../../count/inputs.ts';
import { parseTextbookName, type Recipe } from '../../implementations/textbook/names.ts';

export interface Experiment {
  readonly rule: LehmerRule;
  readonly word: WordSize;
  readonly corpus: Corpus;
  readonly bits: number;
  /** Whether to run the word machine too, which costs ten times the rest. */
  readonly onWords: boolean;
}

export type Outcome = Comparison & { readonly samples: number; readonly wordBits: number };

export function lehmerRecipe(rule: LehmerRule, word: WordSize): Recipe {
  return parseTextbookName(rule === 'brackets' ? `lehmer-${word}` : `lehmer-${rule}-${word}`) as Recipe;
}

/** Counts Lehmer's gcd against Euclid's, as `gcdlab count` does. All words meet the same inputs; no run is repeated. */
export class Laboratory {
  private readonly seed: number;
  private readonly bitsPerCount: number;
  private readonly comparison = new EuclidComparison('gcd');
  private readonly inputs = new Map<string, readonly (readonly bigint[])[]>();
  private readonly outcomes = new Map<string, Outcome>();

  constructor(seed: number, bitsPerCount: number) {
    this.seed = seed;
    this.bitsPerCount = bitsPerCount;
  }

  run({ rule, word, corpus, bits, onWords }: Experiment): Outcome {
    const key = [rule, word, corpus.name, bits].join();
    const known = this.outcomes.get(key);
    if (known && (!onWords || known.counts.wordOperations !== null)) return known;
    const inputs = this.inputsOf(corpus, bits);
    const recipe = lehmerRecipe(rule, word);
    const wordBits = recipe.word.digits * Math.log2(recipe.word.radix);
    const outcome = { ...this.comparison.compare(recipe, inputs, { onWords }), samples: inputs.length, wordBits };
    this.outcomes.set(key, outcome);
    return outcome;
  }

  private inputsOf(corpus: Corpus, bits: number): readonly (readonly bigint[])[] {
    const key = [corpus.name, bits].join();
    const samples = Math.ceil(this.bitsPerCount / bits);
    const inputs = this.inputs.get(key) ?? sampleAtSize(corpus, 'gcd', bits, this.seed, samples).inputs;
    this.inputs.set(key, inputs);
    return inputs;
  }
}
