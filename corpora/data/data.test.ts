import { checkPrimeSync, getDiffieHellman } from 'node:crypto';
import { expect, it } from 'vitest';
import { slowestOfLength } from '../build/slowest-of-length.ts';
import { divstep, STEP_COUNTS } from '../build/step-counts.ts';
import { bitLength } from '../core/bits.ts';
import { Random } from '../core/random.ts';
import { isMuchUsed, modpPrime, WELL_KNOWN_PRIMES } from './known-moduli.ts';
import { RSA_PRIME_BITS, rsaPrimes } from './rsa-primes.ts';
import { SLOWEST_OPERANDS } from './search-results.ts';

const isPrime = (n) => checkPrimeSync(n, { checks: 1 });

it('has real primes for the curves, for RSA and for Diffie and Hellman', () => {
  expect(Object.entries(WELL_KNOWN_PRIMES).filter(([, m]) => !isPrime(m))).toEqual([]);
  for (const bits of RSA_PRIME_BITS) {
    expect(rsaPrimes(bits).map(bitLength)).toEqual([bits, bits, bits]);
    if (bits <= 1024) expect(rsaPrimes(bits).every(isPrime)).toBe(true);
  }
  for (const group of ['modp2', 'modp5', 'modp14', 'modp15', 'modp16']) {
    const prime = BigInt(`0x${getDiffieHellman(group).getPrime('hex')}`);
    expect(modpPrime(bitLength(prime))).toBe(prime);
  }
});

it('counts divsteps in jumps as it does one by one', () => {
  const random = new Random(1);
  for (let bits = 2; bits < 200; bits += 3) {
    const [a, m] = [random.exactly(bits - 1), random.exactly(bits) | 1n];
    let steps = 0;
    for (let state = [0.5, m, a]; state[2] !== 0n; state = divstep(state)) steps++;
    expect(STEP_COUNTS['divsteps from δ = 0.5'](a, m)).toBe(steps);
  }
});

it.each(Object.entries(STEP_COUNTS))(
  'has operands for each much-used curve that take far more %s than random ones',
  (_, count) => {
    expect(Object.keys(SLOWEST_OPERANDS)).toEqual(Object.keys(WELL_KNOWN_PRIMES));
    const random = new Random(1);
    for (const [name, m] of Object.entries(WELL_KNOWN_PRIMES).filter(([known]) => isMuchUsed(known))) {
      const most = (operands) => Math.max(...operands.map((a) => count(a, m)));
      const drawn = Array.from({ length: 5 }, () => random.bigBelow(m));
      expect(most(SLOWEST_OPERANDS[name]), name).toBeGreaterThan(1.04 * most(drawn));
    }
  },
);

it('has the slowest pairs of a byte with an odd modulus, as trying them all shows', () => {
  const all = [];
  for (let m = 3n; m < 256n; m += 2n) for (let a = 1n; a < m; a++) all.push([a, m]);
  for (const kind of ["Euclid's divisions", 'least-remainder divisions', 'binary halvings', 'binary subtractions']) {
    const most = (pairs) => pairs.reduce((steps, [a, m]) => Math.max(steps, STEP_COUNTS[kind](a, m)), 0);
    expect(most(slowestOfLength(8).filter(([, m]) => m & 1n)), kind).toBe(most(all));
  }
});
