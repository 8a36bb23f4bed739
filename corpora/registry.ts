import type { Corpus } from './core/case.ts';
import type { CheckCorpus } from './core/stage.ts';
import type { BuiltInCorpus } from './define/corpus.ts';
import { answers } from './generators/answers.ts';
import { bytes } from './generators/bytes.ts';
import { curated } from './generators/curated.ts';
import { curves } from './generators/curves.ts';
import { divsteps } from './generators/divsteps.ts';
import { edge } from './generators/edge.ts';
import { factors } from './generators/factors.ts';
import { fibonacci } from './generators/fibonacci.ts';
import { jacobiWorst } from './generators/jacobi-worst.ts';
import { lengths } from './generators/lengths.ts';
import { limbs } from './generators/limbs.ts';
import { limits } from './generators/limits.ts';
import { lists } from './generators/lists.ts';
import { midway } from './generators/midway.ts';
import { moduli } from './generators/moduli.ts';
import { pi } from './generators/pi.ts';
import { powers } from './generators/powers.ts';
import { primes } from './generators/primes.ts';
import { properties } from './generators/properties.ts';
import { quotientWords } from './generators/quotient-words.ts';
import { random } from './generators/random.ts';
import { repeats } from './generators/repeats.ts';
import { rsa } from './generators/rsa.ts';
import { sequences } from './generators/sequences.ts';
import { SHAPES } from './generators/shapes.ts';
import { slowest } from './generators/slowest.ts';
import { small } from './generators/small.ts';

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
  ...SHAPES.map(({ corpus }) => corpus),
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

/** Their cases are lists of any length, or sequences of calls. */
export const CHECK_ONLY_CORPORA: readonly CheckCorpus[] = [properties, repeats, sequences, lists];

export function corpusNamed(name: string): Corpus {
  const corpus = CORPORA.find((candidate) => candidate.name === name);
  if (corpus) return corpus;
  throw new RangeError(`no corpus is named ${name}; there are ${CORPORA.map((known) => known.name).join(', ')}`);
}
