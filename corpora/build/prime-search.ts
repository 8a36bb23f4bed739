import { checkPrimeSync } from 'node:crypto';
import type { Random } from '../core/random.ts';
import { primesBelow } from './arithmetic.ts';

const SMALL_PRIMES = primesBelow(1000);

const isPrime = (n: bigint): boolean =>
  SMALL_PRIMES.every((prime) => prime >= n || n % prime !== 0n) && checkPrimeSync(n);

export function randomPrime(bits: number, random: Random): bigint {
  for (;;) {
    const candidate = random.exactly(Math.max(2, bits)) | 1n;
    if (isPrime(candidate)) return candidate;
  }
}

function firstPrime(odd: bigint, step: bigint): bigint {
  let candidate = odd;
  while (!isPrime(candidate)) candidate += step;
  return candidate;
}

/** The nearest prime below a bound above 3, or above one of at least 2. */
export const primeBelow = (bound: bigint): bigint => firstPrime((bound - 2n) | 1n, -2n);
export const primeAbove = (bound: bigint): bigint => firstPrime((bound + 1n) | 1n, 2n);
