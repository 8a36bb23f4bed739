import { Random } from '../core/random.ts';
import { RSA_OFFSETS } from './search-results.ts';

/** Half the lengths of RSA's moduli. */
export const RSA_PRIME_BITS: readonly number[] = [512, 768, 1024, 1536, 2048];
export const PRIMES_OF_EACH_LENGTH = 3;

/** Where the search for a prime begins. The two top bits are set, so that a product fills twice the length. */
export const rsaStart = (bits: number, index: number): bigint =>
  new Random(0, 'rsa', bits, index).upTo(bits) | (3n << BigInt(bits - 2)) | 1n;

export const rsaPrimes = (bits: number): bigint[] =>
  (RSA_OFFSETS[bits] ?? []).map((offset, index) => rsaStart(bits, index) + BigInt(offset));
