import { CURATED_TRIPLES, publishedPairs, REPORTED_PAIRS } from '../data/curated-cases.ts';
import { defineCorpus } from '../define/corpus.ts';

export const curated = defineCorpus({
  name: 'curated',
  description: "the papers' examples, and inputs that break or once broke real libraries",
  sized: false,
  stages() {
    const all = [...publishedPairs(), ...REPORTED_PAIRS, ...CURATED_TRIPLES];
    return [{ count: all.length, bits: 128, cases: () => all }];
  },
  pairs: () => [...publishedPairs(), ...REPORTED_PAIRS],
  triples: () => CURATED_TRIPLES,
});
