/** Every member is verified by its own certificate, which implies the relation too. */

import fc from 'fast-check';
import { defineCheckOnly } from '../define/check-only.ts';
import { pairArbitrary } from './arbitraries.ts';

export const properties = defineCheckOnly({
  name: 'properties',
  description: 'fast-check draws for symmetry, scaling and gcd(a, b − q·a)',
  mixed: { count: 200, sizes: [400] },
  quickBits: 2 ** 18,
  calls: 4,
  *sequences(bits, _random, seed) {
    const half = pairArbitrary({ maxBits: (bits - 1) >> 1 });
    // Long operands are drawn singly, so that no draw keeps the check waiting.
    const numRuns = bits > 4096 ? 1 : 50;
    for (let drawn = 0; ; drawn += numRuns) {
      const options = { seed, numRuns, path: String(drawn) };
      for (const [[a, b], [k, q]] of fc.sample(fc.tuple(half, half), options)) {
        yield [
          [a, b],
          [b, a],
          [k * a, k * b],
          [a, b - q * a],
        ];
      }
    }
  },
});
