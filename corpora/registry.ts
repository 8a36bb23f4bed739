import { answers } from './aimed/answers.ts';
import { bytes } from './aimed/bytes.ts';
import { curves } from './aimed/curves.ts';
import { factors } from './aimed/factors.ts';
import { lengths } from './aimed/lengths.ts';
import { limbs } from './aimed/limbs.ts';
import { limits } from './aimed/limits.ts';
import { midway } from './aimed/midway.ts';
import { powers } from './aimed/powers.ts';
import { quotientWords } from './aimed/quotient-words.ts';
import { rsa } from './aimed/rsa.ts';
import type { Corpus } from './core/case.ts';
import { type BuiltInCorpus, defineCorpus, endless } from './core/define-corpus.ts';
import { curated } from './curated.ts';
import { divsteps } from './divsteps.ts';
import { edge } from './edge.ts';
import { lists } from './families/lists.ts';
import { properties } from './families/properties.ts';
import { repeats } from './families/repeats.ts';
import { sequences } from './families/sequences.ts';
import { fibonacci } from './fibonacci.ts';
import { jacobiWorst } from './jacobi-worst.ts';
import { moduli } from './moduli.ts';
import { pi } from './pi.ts';
import { primes } from './primes.ts';
import { random } from './random.ts';
import { SHAPE_NAMES, SHAPES, type Shape, shapedPair, shapedTriple } from './shapes/index.ts';
import type { FamilyCorpus } from './share.ts';
import { slowest } from './slowest/index.ts';
import { small } from './small.ts';

const shaped = SHAPE_NAMES.map((name) => {
  const { description, fewSteps }: Shape = SHAPES[name];
  return defineCorpus({
    name,
    description,
    share: { pairs: 2400, ladder: fewSteps ? 'cheap' : 'full-length' },
    pairs: (bits, source) => endless(() => ({ operands: shapedPair(name, source, bits) })),
    triples: (bits, source) => endless(() => ({ operands: shapedTriple(name, source, bits) })),
  });
});

/** Every built-in corpus of pairs and triples, in the order of a check: the first hang should be on a small input. */
export const CORPORA: readonly BuiltInCorpus[] = [
  small,
  curated,
  edge,
  random,
  fibonacci,
  primes,
  pi,
  jacobiWorst,
  moduli,
  divsteps,
  ...shaped,
  limits,
  answers,
  factors,
  midway,
  quotientWords,
  powers,
  limbs,
  curves,
  slowest,
  rsa,
  bytes,
  lengths,
];

export const FAMILY_CORPORA: readonly FamilyCorpus[] = [properties, repeats, sequences, lists];

export function corpusNamed(name: string): Corpus {
  const corpus = CORPORA.find((candidate) => candidate.name === name);
  if (corpus) return corpus;
  throw new RangeError(`no corpus is named ${name}; there are ${CORPORA.map((known) => known.name).join(', ')}`);
}
