/** The pairs that can be picked instead of typed. */
import { piDigits } from '../../corpora/build/pi-digits.ts';
import { randomPrime } from '../../corpora/build/prime-search.ts';
import { Random } from '../../corpora/core/random.ts';
import { fibonacciNumber } from '../../corpora/generators/fibonacci.ts';
import { grouped } from '../../reports/text.ts';

export interface Preset {
  readonly label: string;
  readonly about: string;
  readonly sizes?: { readonly choices: readonly number[]; readonly usual: number; label(size: number): string };
  readonly isSeeded?: boolean;
  pair(size: number, seed: number): [u: bigint, v: bigint];
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map<string, Preset>([
  [
    'knuth',
    {
      label: 'Knuth’s pair',
      about: 'Knuth works this pair with a word of 4 digits, in The Art of Computer Programming, section 4.5.2.',
      pair: () => [27182818n, 10000000n],
    },
  ],
  [
    'pi',
    {
      label: 'π',
      about:
        'The digits of π over a power of ten. The quotients begin as π’s continued fraction does: 3, 7, 15, 1, 292.',
      sizes: { choices: [10, 30, 100, 300, 1000], usual: 100, label: (places) => `${grouped(places)} places` },
      pair: (places) => [piDigits(places), 10n ** BigInt(places)],
    },
  ],
  [
    'fibonacci',
    {
      label: 'Fibonacci numbers',
      about: 'Neighbouring Fibonacci numbers are Euclid’s worst case: every quotient but the last is 1.',
      sizes: { choices: [50, 100, 500, 1000, 5000], usual: 500, label: (n) => `F(${n + 1}) and F(${n})` },
      pair: (n) => [fibonacciNumber(n + 1), fibonacciNumber(n)],
    },
  ],
  [
    'primes',
    {
      label: 'Random primes',
      about: 'A typical pair. The same size and seed always give the same primes.',
      sizes: { choices: [64, 128, 256, 512, 1024], usual: 256, label: (bits) => `${grouped(bits)} bits` },
      isSeeded: true,
      pair(bits, seed) {
        const random = new Random(seed, 'playground');
        const [p, q] = [randomPrime(bits, random), randomPrime(bits, random)];
        return p < q ? [q, p] : [p, q];
      },
    },
  ],
]);
