/** Primes to stand in for the moduli of generated cases, where the domain is `prime-modulus`. */
import { checkPrimeSync } from 'node:crypto';
import { bitLength } from '../../corpora/core/bits.ts';
import { Random } from '../../corpora/core/random.ts';

/** The distance from each seeded start to its prime: at these lengths the search takes seconds. */
const HEAD_STARTS = new Map([
  [1024, 436n],
  [1536, 44n],
  [2048, 5038n],
  [3072, 3666n],
  [4096, 80n],
]);
export const LONGEST_PRIME_BITS = 4096;

/** Proving a prime costs far more than a case, and the same few come again and again. */
const proved = new Set<bigint>();
const MOST_PROVED = 50_000;

export function isPrime(value: bigint): boolean {
  if (proved.has(value)) return true;
  if (value < 2n || ((value & 1n) === 0n && value > 2n) || !checkPrimeSync(value)) return false;
  if (proved.size < MOST_PROVED) proved.add(value);
  return true;
}

const pool = new Map<string, bigint>();

/** A prime no longer than `modulus`, or than 2 bits. Short lengths are all kept, and have several primes each. */
export function primeLike(modulus: bigint): bigint {
  const length = Math.max(2, bitLength(modulus));
  const rounded = length <= 130 ? length : length - (length % (length <= 512 ? 32 : 128));
  const bits = [...HEAD_STARTS.keys()].findLast((listed) => listed <= length) ?? rounded;
  const variant = Number(modulus % BigInt(bits <= 64 ? 31 : bits <= 256 ? 3 : 1));
  const key = `${bits} ${variant}`;
  let prime = pool.get(key);
  if (prime !== undefined) return prime;
  const random = new Random(0, 'prime', bits, variant);
  prime = (random.exactly(bits) | 1n) + (HEAD_STARTS.get(bits) ?? 0n);
  while (!isPrime(prime)) prime = random.exactly(bits) | 1n;
  pool.set(key, prime);
  return prime;
}
