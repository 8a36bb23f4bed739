import { randomPrime } from '../build/prime-search.ts';
import { bitLength, foldBalanced } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import type { Random } from '../core/random.ts';
import { defineCorpus } from '../define/corpus.ts';

/** The search for a prime costs about the fourth power of its size: 50 ms here, and seconds at 4,096 bits. */
const LARGEST_PRIME_BITS = 1024;
const FACTOR_BITS = 128;

/** Draws numbers of one size that are primes, or above the limit products of primes that no other one has. */
function primeSource(bits: number, random: Random): () => bigint {
  if (bits <= LARGEST_PRIME_BITS) return () => randomPrime(bits, random);
  return () => {
    let product = 1n;
    for (let room = bits; room >= 2 * FACTOR_BITS; room = bits - bitLength(product)) {
      const factors = Array.from({ length: Math.floor(room / FACTOR_BITS) - 1 }, () =>
        randomPrime(FACTOR_BITS, random),
      );
      product *= foldBalanced(factors, (left, right) => left * right);
    }
    return product * randomPrime(bits - bitLength(product), random);
  };
}

/** Every choice of `count` numbers from a pool that grows only when its choices run out: n numbers give n²/2 pairs. */
function* choices(draw: () => bigint, count: number): Generator<bigint[], never> {
  const pool = Array.from({ length: count - 1 }, draw);
  for (;;) {
    const newest = draw();
    for (let start = 0; start + count - 1 <= pool.length; start++)
      yield [newest, ...pool.slice(start, start + count - 1)];
    pool.push(newest);
  }
}

/** The gcd of primes is 1 unless they are all the same, which happens at small sizes. */
const gcdOfPrimes = ([first = 1n, ...rest]: bigint[]): bigint => (rest.every((p) => p === first) ? first : 1n);

function* primeCases(bits: number, random: Random, count: number): Generator<Case> {
  if (bits < 2) return;
  const whole = choices(primeSource(bits, random), count);
  const halves = choices(primeSource(bits >> 1, random), count + 1);
  for (;;) {
    const operands = whole.next().value;
    yield { operands, gcd: gcdOfPrimes(operands) };
    if (bits < 4) continue;
    const [shared = 1n, ...others] = halves.next().value;
    yield { operands: others.map((other) => other * shared), gcd: shared * gcdOfPrimes(others) };
  }
}

export const primes = defineCorpus({
  name: 'primes',
  description:
    'random primes, and products p·q, q·r; above 1,024 bits, products of distinct primes stand in for a prime',
  mixed: { count: 150, sizes: [8, 16, 31, 32, 53, 62, 64, 128, 256] },
  plain: true,
  quickBits: 2 ** 14,
  pairs: (bits, random) => primeCases(bits, random, 2),
  triples: (bits, random) => primeCases(bits, random, 3),
});
