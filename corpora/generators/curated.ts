import { defineCorpus } from '../core/define-corpus.ts';
import { CURATED_TRIPLES, publishedPairs, REPORTED_PAIRS } from '../data/curated-cases.ts';

export const curated = defineCorpus({
  name: 'curated',
  description: "the papers' examples, and inputs that break or once broke real libraries",
  sized: false,
  share: {
    portions() {
      const all = [...publishedPairs(), ...REPORTED_PAIRS, ...CURATED_TRIPLES];
      return [{ count: all.length, bits: 128, cases: () => all }];
    },
  },
  pairs: () => [...publishedPairs(), ...REPORTED_PAIRS],
  triples: () => CURATED_TRIPLES,
});
