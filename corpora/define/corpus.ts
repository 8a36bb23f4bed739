/** A corpus from a generator of pairs and one of triples. */

import { signed } from '../build/arrangements.ts';
import { requireBits } from '../core/bits.ts';
import type { Case, Corpus } from '../core/case.ts';
import { DEFAULT_SEED } from '../core/case.ts';
import { allBut, ON_LISTS } from '../core/operation-groups.ts';
import { Random } from '../core/random.ts';
import type { OperationName } from '../core/signatures.ts';
import type { CheckCorpus, Ladder, Scope, Sizes, StageDefinition } from '../core/stage.ts';
import { asSequence } from '../core/stage.ts';
import type { Mixed, Stream } from './sized-stages.ts';
import { affordableAt, drawnAt, fewerThan, mixedStage, stageAt } from './sized-stages.ts';

type Generate = (bits: number, random: Random) => Iterable<Case>;

export interface CorpusDefinition extends Pick<Corpus, 'name' | 'description' | 'alike'> {
  readonly sized?: boolean;
  readonly pairs: Generate;
  /** None by default. */
  readonly triples?: Generate;
  /** The pairs that the default profile takes at mixed sizes. It takes a twelfth as many triples. */
  readonly mixed?: Mixed & {
    /** Where set, other operations get an eighth as many. */
    readonly mainlyFor?: readonly OperationName[];
  };
  /** Set where all operands are positive and about equally long: a check then varies signs, order and lengths. */
  readonly plain?: boolean;
  readonly ladder?: Ladder;
  /** The longest operands that it builds within a second or so. */
  readonly quickBits?: number;
  /** Whatever else a check takes, such as a sweep through every length. */
  stages?(scope: Scope): readonly StageDefinition[];
}

export interface BuiltInCorpus extends Corpus, CheckCorpus {}

/** Most corpora build operands this long within a second. */
const QUICK_BITS = 2 ** 20 + 64;

/** A corpus that keeps to a few sizes in a check does so because its cases are costly to make. */
const MOST_COSTLY_PAIRS = 200;

function* varied(cases: Iterable<Case>, bits: number, random: Random): Generator<Case> {
  for (const { operands } of cases) {
    const shortened = random.oneIn(4)
      ? operands.map((value, i) => (i ? value >> BigInt(random.below(bits)) : value))
      : operands;
    yield { operands: random.oneIn(2) ? shortened : signed(random, random.shuffled(shortened)) };
  }
}

function* withSigns(drawn: Iterable<Case | readonly Case[]>, random: Random): Generator<Case[]> {
  for (const cases of drawn) yield asSequence(cases).map(({ operands }) => ({ operands: signed(random, operands) }));
}

function mixedStages(
  { mixed, plain, name }: CorpusDefinition,
  pairs: Stream<Case>,
  triples: Stream<Case>,
  scope: Scope,
): StageDefinition[] {
  if (!mixed) return [];
  const stage = (stream: Stream<Case>, part: number, only = stream.only): StageDefinition => {
    const variedAt = (bits: number, seed: number): Iterable<Case> =>
      varied(stream.at(bits, seed), bits, new Random(seed, name, bits));
    return mixedStage(
      { ...stream, only, at: plain ? variedAt : stream.at },
      { ...mixed, count: part * mixed.count },
      scope,
    );
  };
  const { mainlyFor } = mixed;
  const ofPairs = mainlyFor ? [stage(pairs, 1, mainlyFor), stage(pairs, 1 / 8, allBut(mainlyFor))] : [stage(pairs, 1)];
  return [...ofPairs, stage(triples, 1 / 12)];
}

function sizesOf(
  { mixed, plain, name, quickBits = QUICK_BITS }: CorpusDefinition,
  pairs: Stream<Case>,
  triples: Stream<Case>,
): Sizes {
  return {
    quickBits,
    stagesAt(bits, scope) {
      const count = Math.min(affordableAt(bits, scope), mixed?.sizes ? MOST_COSTLY_PAIRS : Number.POSITIVE_INFINITY);
      return [
        stageAt(pairs, bits, count, quickBits, scope.seed),
        stageAt(triples, bits, fewerThan(count), quickBits, scope.seed),
      ];
    },
    casesAt(bits, { seed }) {
      const drawn = drawnAt(pairs, bits, quickBits, seed);
      return plain ? withSigns(drawn, new Random(seed, name, bits)) : drawn;
    },
  };
}

/** Gives pairs and triples a seeded stream each, started anew on each iteration, and checks `bits`. */
export function defineCorpus(definition: CorpusDefinition): BuiltInCorpus {
  const { name, description, alike, ladder, sized = true } = definition;
  const seeded =
    (generate: Generate, label: string) =>
    (bits: number, seed = DEFAULT_SEED): Iterable<Case> => {
      if (sized) requireBits(bits);
      return { [Symbol.iterator]: () => generate(bits, new Random(seed, name, label, bits))[Symbol.iterator]() };
    };
  const pairs = seeded(definition.pairs, 'pairs');
  const triples = seeded(definition.triples ?? (() => []), 'triples');
  const fewSteps = ladder?.budget === 'cheap';
  const streams = [
    { at: pairs, fewSteps },
    { at: triples, fewSteps, only: ON_LISTS },
  ] as const;
  return {
    name,
    description,
    sized,
    alike,
    pairs,
    triples,
    ladder,
    sizes: sized ? sizesOf(definition, ...streams) : undefined,
    stages: (scope) => [...(definition.stages?.(scope) ?? []), ...mixedStages(definition, ...streams, scope)],
  };
}
