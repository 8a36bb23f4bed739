import type { Share } from '../share.ts';
import { requireBits } from './bits.ts';
import { type Case, type Corpus, DEFAULT_SEED } from './case.ts';
import { Random } from './random.ts';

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

export function* endless<T>(next: () => T): Generator<T> {
  for (;;) yield next();
}

/** One pass after another, for a sweep that draws anew each time. Ends at a pass that is empty. */
export function* passes<T>(pass: () => Iterable<T>): Generator<T> {
  for (let empty = false; !empty; ) {
    empty = true;
    for (const item of pass()) {
      empty = false;
      yield item;
    }
  }
}

/** One item from each sequence in turn, so that a short prefix is a fair sample. */
export function* inTurn<T>(sequences: readonly Iterable<T>[]): Generator<T> {
  let open = sequences.map((sequence) => sequence[Symbol.iterator]());
  while (open.length > 0) {
    const unfinished = [];
    for (const iterator of open) {
      const next = iterator.next();
      if (next.done) continue;
      unfinished.push(iterator);
      yield next.value;
    }
    open = unfinished;
  }
}

export function* asCases(inputs: Iterable<readonly bigint[]>): Generator<Case> {
  for (const operands of inputs) yield { operands };
}
