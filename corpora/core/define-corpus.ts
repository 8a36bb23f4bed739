import { requireBits } from './bits.ts';
import { type Case, type Corpus, DEFAULT_SEED } from './case.ts';
import { Random } from './random.ts';
import type { Share } from './share.ts';

type Generate = (bits: number, random: Random) => Iterable<Case>;

export interface CorpusDefinition extends Pick<Corpus, 'name' | 'description' | 'alike'> {
  readonly sized?: boolean;
  readonly share: Share;
  readonly pairs: Generate;
  /** None by default. */
  readonly triples?: Generate;
}

export interface BuiltInCorpus extends Corpus {
  readonly share: Share;
}

/** Gives each sequence its own seeded stream, started anew on each iteration, and checks `bits`. */
export function defineCorpus({
  pairs,
  triples = () => [],
  sized = true,
  ...described
}: CorpusDefinition): BuiltInCorpus {
  const seeded =
    (generate: Generate, label: string) =>
    (bits: number, seed = DEFAULT_SEED): Iterable<Case> => {
      if (sized) requireBits(bits);
      return {
        [Symbol.iterator]: () => generate(bits, new Random(seed, described.name, label, bits))[Symbol.iterator](),
      };
    };
  return { ...described, sized, pairs: seeded(pairs, 'pairs'), triples: seeded(triples, 'triples') };
}

export function* asCases(inputs: Iterable<readonly bigint[]>): Generator<Case> {
  for (const operands of inputs) yield { operands };
}
