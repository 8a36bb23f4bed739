import type { Case } from '../core/case.ts';
import { ON_LISTS } from '../core/operation-groups.ts';
import { type BuiltInCorpus, defineCorpus } from '../define/corpus.ts';

/** Every tuple whose largest magnitude is 0, then 1, then 2: any prefix is exhaustive up to some bound. */
function* shells(length: number, bound: number): Generator<Case> {
  for (let radius = 0; radius <= bound; radius++) {
    const values = Array.from({ length: 2 * radius + 1 }, (_, i) => (i % 2 ? (i + 1) / 2 : -i / 2));
    let tuples: number[][] = [[]];
    for (let place = 1; place < length; place++) tuples = tuples.flatMap((tuple) => values.map((v) => [...tuple, v]));
    for (const tuple of tuples) {
      const onShell = tuple.some((value) => Math.abs(value) === radius);
      for (const last of onShell ? values : [radius, -radius]) yield { operands: [...tuple, last].map(BigInt) };
    }
  }
}

export const small: BuiltInCorpus = defineCorpus({
  name: 'small',
  description: 'every pair of small integers, outward from (0, 0)',
  sized: false,
  stages: ({ radius }) => [
    { count: (2 * radius + 1) ** 2, bits: 0, cases: () => small.pairs(0) },
    { count: (2 * Math.ceil(radius / 10) + 1) ** 3, bits: 0, only: ON_LISTS, cases: () => small.triples(0) },
  ],
  pairs: () => shells(2, 260),
  triples: () => shells(3, 30),
});
