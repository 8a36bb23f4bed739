import { checkPrimeSync as byNode } from 'node:crypto';
import { expect, it } from 'vitest';
import { Random } from '../../corpora/core/random.ts';
import { checkPrimeSync } from './stand-ins.ts';

it('tells primes as Node does, strong pseudoprimes to the first bases included', () => {
  const random = new Random(1);
  const small = Array.from({ length: 1500 }, (_, k) => BigInt(39 + 2 * k));
  const large = Array.from({ length: 500 }, () => random.exactly(80) | 1n);
  const numbers = [...small, ...large, 3215031751n, 3825123056546413051n, 2n ** 127n - 1n];
  expect(numbers.filter(checkPrimeSync)).toEqual(numbers.filter((n) => byNode(n)));
});
