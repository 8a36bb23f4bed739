/** New inputs from the corpora, for a search to begin at. */

import {
  againstModulus,
  fromGcd,
  fromLengths,
  type Pair,
  signed,
  specialValue,
  unreduced,
} from '../../../corpora/build/index.ts';
import { bitLength } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import type { Signature } from '../../../corpora/core/signatures.ts';
import { NAMED_PRIMES } from '../../../corpora/data/known-moduli.ts';
import { SHAPE_NAMES, shapedPair } from '../../../corpora/generators/shapes.ts';
import type { Integers } from '../../spec/outcome.ts';

const LONGEST_TYPE = 1100;
const USUAL_SIZES = [16, 31, 32, 53, 63, 64, 128, 256];

function anySize(random: Random): number {
  if (random.oneIn(40)) return random.spread(1024, 8192);
  return random.oneIn(4)
    ? random.pick(USUAL_SIZES)
    : random.spread(random.oneIn(6) ? 2 : 32, random.oneIn(3) ? 1100 : 300);
}

function plain(random: Random, bits: number): Integers {
  const operands = [random.exactly(random.oneIn(3) ? random.between(1, bits) : bits), random.exactly(bits)];
  return random.oneIn(4) ? signed(random, random.shuffled(operands)) : operands;
}

function modular(random: Random, bits: number): Integers {
  const named = random.pick(Object.values(NAMED_PRIMES));
  const pair = againstModulus(random, bits >= bitLength(named) / 2 ? named : random.exactly(Math.max(8, bits)));
  return random.oneIn(4) ? unreduced(random, pair, 2 * bits) : pair;
}

const PAIRS: readonly ((random: Random, bits: number) => Integers)[] = [
  ...[plain, plain, plain, modular],
  (random, bits) => shapedPair(random.pick(SHAPE_NAMES), random, bits),
  (random, bits) => shapedPair(random.pick(SHAPE_NAMES), random, bits),
  (random, bits) => fromGcd(random, specialValue(random, random.between(1, bits)), bits),
  (random, bits) =>
    fromLengths(random, bits, random.oneIn(2) ? bits : random.between(1, bits), { coprime: random.oneIn(2) }),
];

/** `moduli` are those that the domain fixes. */
export function drawn(
  random: Random,
  operation: Signature,
  mostBits: number,
  moduli: readonly bigint[] = [],
): Integers {
  if (moduli.length > 0) {
    const m = random.pick(moduli);
    const pair: Pair = random.oneIn(3) ? [random.bigBelow(m), m] : againstModulus(random, m);
    return random.oneIn(4) ? unreduced(random, pair, 2 * bitLength(m)) : pair;
  }
  // A fixed type is most often nearly full.
  const bits = mostBits <= LONGEST_TYPE && random.oneIn(3) ? mostBits : Math.min(mostBits, anySize(random));
  if (operation.takes === 'pair' || random.oneIn(5)) return random.pick(PAIRS)(random, bits);
  const length = random.spread(1, random.oneIn(4) ? 70 : 8);
  const factor = random.exactly(random.spread(1, bits));
  // Only one member lacks the 7, so the gcd shows whether that member was seen.
  const odd = random.pick([length - 1, random.below(length)]);
  const members = Array.from({ length }, (_, place) => {
    return factor * random.exactly(random.between(1, Math.min(bits, 200))) * (place === odd ? 1n : 7n);
  });
  return random.oneIn(3) ? signed(random, members) : members;
}
