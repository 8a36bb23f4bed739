/** The calls that making and using an RSA or Diffie–Hellman key makes. */

import { commonDivisor, inverseOf } from '../build/euclid.ts';
import { againstModulus, fromInverse, unreduced } from '../build/from-answer.ts';
import type { Pair } from '../build/from-quotients.ts';
import { shorterSpecial, specialValue } from '../build/special-values.ts';
import { allOnes, bitLength, powerOfTwo } from '../core/bits.ts';
import { asCases } from '../core/case.ts';
import { endless, inTurn } from '../core/iterables.ts';
import { WITH_COFACTOR } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import type { StageDefinition } from '../core/stage.ts';
import { modpPrime } from '../data/known-moduli.ts';
import { RSA_PRIME_BITS, rsaPrimes } from '../data/rsa-primes.ts';
import { defineCorpus } from '../define/corpus.ts';

const EXPONENTS = [65_537n, 65_537n, 65_537n, 65_537n, 3n, 3n, 17n, 5n, 7n, 35n, 41n, 257n, 2n ** 32n + 1n];

/** A public exponent against an even number that fills the length. Only its residue matters, so no prime is needed. */
function publicExponent(random: Random, bits: number): Pair {
  const e = random.oneIn(8) ? random.exactly(random.pick([16, 31, 32, 33, 64, 256])) | 1n : random.pick(EXPONENTS);
  const length = bits - random.pick([0, 0, 0, 0, 1, 2, random.below(12)]);
  const drawn = random.oneIn(4) ? specialValue(random, length) | powerOfTwo(length - 1) : random.exactly(length);
  const twos = BigInt(random.pick([1, 2, 2, 3, 4, random.between(1, 70)]));
  const step = 2n << twos;
  let m = ((drawn >> twos) | 1n) << twos;
  // The private exponent is (1 + k·m)/e, where k = −1/m modulo e: these give k at its ends, and no inverse.
  const residue = random.oneIn(3) ? random.pick([1n, -1n, 0n, 2n]) : undefined;
  if (residue !== undefined) m -= (((m - residue) * (inverseOf(step, e) ?? 0n)) % e) * step;
  return random.oneIn(8) ? [m, e] : [e, m];
}

function* keyWork(random: Random, bits: number): Generator<Pair> {
  const [p = 5n, q = 7n, r = 11n] = random.shuffled(rsaPrimes(bits / 2));
  const [n, totient] = [p * q, (p - 1n) * (q - 1n)];
  const lambda = totient / commonDivisor(p - 1n, q - 1n);
  const radix = powerOfTwo(bits);
  yield* [
    [65_537n, totient],
    [q, p],
    [p, q],
    [random.bigBelow(n), n],
    [p - 1n, q - 1n],
    [65_537n, lambda],
    [3n, p - 1n],
    [inverseOf(65_537n, totient) ?? 1n, totient],
    // Keys that share a prime, and a message that does.
    [n, p * r],
    [q * random.bigBelow(p), n],
    // Montgomery's constants.
    [radix - n, n],
    [radix, n],
    [n, radix],
    [n, powerOfTwo(64)],
    // Paillier's key, and the two ends of the range.
    [n, totient],
    [lambda, n],
    [n - 2n, n],
    [2n, n],
  ] as Pair[];
}

/** Full-length odd moduli, some with their top bits all set, under special operands and for special inverses. */
function oddModuli(random: Random, bits: number): Iterable<Pair> {
  const [p = 5n, q = 7n] = rsaPrimes(bits / 2);
  const known = [p * q, p, modpPrime(bits) ?? q];
  return endless(() => {
    const fresh = random.oneIn(4) ? allOnes(bits) - random.upTo(bits - 64) : random.exactly(bits);
    const m = random.oneIn(2) ? random.pick(known) : fresh | 1n;
    const short = random.pick([1n, -1n]) * shorterSpecial(random, 130);
    const pair = (random.oneIn(2) && fromInverse(short, m)) || againstModulus(random, m);
    return random.oneIn(6) ? unreduced(random, pair, bitLength(m) + 64) : pair;
  });
}

const LENGTHS = RSA_PRIME_BITS.map((bits) => 2 * bits);

export const rsa = defineCorpus({
  name: 'rsa',
  description: 'keys of 1,024 to 4,096 bits: public exponents against even moduli, prime against prime, odd moduli',
  sized: false,
  stages({ longBits, scaled }) {
    const lengths = LENGTHS.filter((bits) => bits <= longBits);
    const inEach =
      (pairs: (random: Random, bits: number) => Iterable<Pair>, within: readonly number[]) => (random: Random) =>
        asCases(inTurn(within.map((bits) => pairs(random, bits))));
    // Key generation tries the exponent on p − 1 too.
    const withHalves = [...new Set([...lengths, ...RSA_PRIME_BITS.filter((bits) => bits <= longBits)])];
    const exponents = inEach((random, bits) => endless(() => publicExponent(random, bits)), withHalves);
    return [
      { count: scaled(200 * withHalves.length), bits: 2048, fewSteps: true, long: true, cases: exponents },
      { count: scaled(18 * lengths.length), bits: 1800, long: true, cases: inEach(keyWork, lengths) },
      ...lengths.map(
        (bits): StageDefinition => ({
          count: scaled(bits === 1536 ? 40 : 4e8 / bits ** 2 + 30),
          bits: bits / 2,
          long: true,
          only: WITH_COFACTOR,
          cases: inEach(oddModuli, [bits]),
        }),
      ),
    ];
  },
  pairs: (_bits, random) =>
    asCases(
      inTurn(
        LENGTHS.flatMap((bits) => [
          keyWork(random, bits),
          endless(() => publicExponent(random, bits)),
          oddModuli(random, bits),
        ]),
      ),
    ),
});
