import { range } from '../build/arithmetic.ts';
import { againstModulus, fromInverse, unreduced } from '../build/from-answer.ts';
import type { Pair } from '../build/from-quotients.ts';
import { eachLimbSpecial, specialValue } from '../build/special-values.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { endless, inTurn } from '../core/iterables.ts';
import { allBut, ON_PAIRS, WITH_COFACTOR } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import { isMuchUsed, WELL_KNOWN_PRIMES } from '../data/known-moduli.ts';
import { defineCorpus } from '../define/corpus.ts';

/** Round 0, m, 2m and the end of the limbs, on both sides of zero. */
function* landmarks(m: bigint): Generator<Pair> {
  const bits = bitLength(m);
  const radix = powerOfTwo(64 * Math.ceil(bits / 64));
  for (const offset of [0n, 1n, -1n, 2n, -2n]) {
    for (const mark of new Set([0n, m, -m, 2n * m, -2n * m, m >> 1n, powerOfTwo(bits), radix, -radix, m * m])) {
      if (offset * offset < 4n || mark === m || mark === 0n) yield [mark + offset, m];
    }
  }
}

/** Each value as the operand and as the answer. */
function* bothWays(values: Iterable<bigint>, m: bigint): Generator<Pair> {
  for (const value of values) yield* [[value, m] as Pair, fromInverse(value, m) ?? [value, m]];
}

export function againstPrime(random: Random, m: bigint): Iterable<Pair> {
  const bits = bitLength(m);
  const aligned = range(1, bits - 1).filter((k) => [26, 30, 32, 51, 52, 62].some((width) => k % width === 0));
  const powers = aligned.sort((a, b) => (a % 32) - (b % 32)).map(powerOfTwo);
  const tiny = range(2, 40).flatMap((value) => [BigInt(value), m - BigInt(value)]);
  const drawn = endless((): Pair => {
    // As it comes from a product, a hash or the limbs, before any reduction.
    if (random.oneIn(8)) return [specialValue(random, random.pick([2 * bits, 64 * Math.ceil(bits / 64)])), m];
    const pair: Pair = random.oneIn(8) ? [random.bigBelow(m), m] : againstModulus(random, m);
    return random.oneIn(4) ? unreduced(random, pair, random.pick([bits + 2, bits + 64, 2 * bits])) : pair;
  });
  const listed = [bothWays(eachLimbSpecial(random, m), m), bothWays(powers, m), bothWays(tiny, m)];
  return inTurn([landmarks(m), drawn, ...listed, drawn]);
}

function* pairs(random: Random, primes: readonly (readonly [string, bigint])[]): Generator<Case> {
  const sequences = primes.map(function* ([source, m]): Generator<Case> {
    for (const operands of againstPrime(random, m)) yield { operands, source };
  });
  yield* inTurn(sequences);
}

const ALL = Object.entries(WELL_KNOWN_PRIMES);

export const curves = defineCorpus({
  name: 'curves',
  description:
    'the fields and group orders in use, under special, negative and unreduced operands and special inverses',
  sized: false,
  stages: ({ bits, scaled }) =>
    [true, false].flatMap((muchUsed) => {
      const primes = ALL.filter(([name, m]) => isMuchUsed(name) === muchUsed && bitLength(m) <= bits);
      const cases = (random: Random): Iterable<Case> => pairs(random, primes);
      return [
        { count: scaled(primes.length * (muchUsed ? 640 : 120)), bits: 280, only: WITH_COFACTOR, cases },
        { count: scaled(primes.length * 40), bits: 280, only: allBut(WITH_COFACTOR, ON_PAIRS), cases },
      ];
    }),
  pairs: (_bits, random) => pairs(random, ALL),
});
