import { defineCorpus, endless } from './define-corpus.ts';

export const random = defineCorpus({
  name: 'random',
  description: 'uniform operands of exactly the given size',
  pairs: (bits, source) => endless(() => ({ operands: [source.exactly(bits), source.exactly(bits)] })),
  triples: (bits, source) =>
    endless(() => ({ operands: [source.exactly(bits), source.exactly(bits), source.exactly(bits)] })),
});
