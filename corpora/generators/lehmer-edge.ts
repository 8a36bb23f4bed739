import { fromQuotients, type Pair, typicalQuotients } from '../build/from-quotients.ts';
import { atLeastOne, runs } from '../build/patterns.ts';
import { WORD_BITS } from '../build/word-sizes.ts';
import { allOnes, bitLength } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { defineShape } from '../define/shape.ts';

/** Leading words on which the simulation ends at its limit: a remainder of 0, or one as small as a cofactor. */
function criticalHeads(random: Random, word: number): Pair {
  const quotients = typicalQuotients(random, random.between(2, (word >> 1) + 4));
  const [u, v] = fromQuotients(quotients);
  const [, previous] = fromQuotients(quotients.toReversed());
  const room = atLeastOne(allOnes(word) / u);
  const last = room - random.bigBelow(atLeastOne(room / 2n));
  const cofactor = random.pick([0n, 0n, u, v, previous, u + previous]) + BigInt(random.between(-1, 1));
  const next = random.oneIn(2) ? cofactor : last - cofactor;
  return fromQuotients(quotients, [last, next < 0n || next >= last ? 0n : next]);
}

/**
 * Lehmer's method trusts the quotients of the leading words while any tails would give the same ones. These pairs put
 * the tails at their extremes, under heads that leave no slack.
 */
function build(random: Random, bits: number): Pair {
  const word = Math.min(random.pick(WORD_BITS), bits);
  const top = allOnes(word);
  const heads = random.pick<() => Pair>([
    () => criticalHeads(random, word),
    () => criticalHeads(random, word),
    () => [random.exactly(word), random.upTo(word)],
    () => [top, random.pick([top, top - 1n, top >> 1n, 0n, 1n, random.upTo(word)])],
  ])();
  const tailBits = Math.max(0, bits - Math.max(...heads.map(bitLength)));
  const withTail = (head: bigint): bigint => {
    const tail = random.pick([
      () => 0n,
      () => allOnes(tailBits),
      () => runs(random, tailBits),
      () => random.upTo(tailBits),
    ]);
    return (head << BigInt(tailBits)) | BigInt.asUintN(tailBits, tail());
  };
  return [withTail(heads[0]), withTail(heads[1])];
}

export const lehmerEdge = defineShape({
  name: 'lehmer-edge',
  description: "on the edge of Lehmer's stopping conditions",
  // Each word size has faults of its own.
  count: 2400,
  build,
});
