import type { Corpus } from './case.ts';
import { curated } from './curated.ts';
import { defineCorpus, endless } from './define-corpus.ts';
import { divsteps } from './divsteps.ts';
import { edge } from './edge.ts';
import { fibonacci } from './fibonacci.ts';
import { jacobiWorst } from './jacobi-worst.ts';
import { moduli } from './moduli.ts';
import { pi } from './pi.ts';
import { primes } from './primes.ts';
import { random } from './random.ts';
import { SHAPE_NAMES, SHAPES, shapedPair, shapedTriple } from './shapes/index.ts';
import { small } from './small.ts';

const shaped = SHAPE_NAMES.map((name) =>
  defineCorpus({
    name,
    description: SHAPES[name].description,
    pairs: (bits, source) => endless(() => ({ operands: shapedPair(name, source, bits) })),
    triples: (bits, source) => endless(() => ({ operands: shapedTriple(name, source, bits) })),
  }),
);

/** Every built-in corpus. */
export const CORPORA: readonly Corpus[] = [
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
];

export function corpusNamed(name: string): Corpus {
  const corpus = CORPORA.find((candidate) => candidate.name === name);
  if (corpus) return corpus;
  throw new RangeError(`no corpus is named ${name}; there are ${CORPORA.map((known) => known.name).join(', ')}`);
}
