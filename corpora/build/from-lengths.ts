/** Pairs of exact lengths that Euclid's algorithm ends in a few dozen steps, so that every length is affordable. */

import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { areCoprime } from './euclid.ts';
import type { Pair } from './from-quotients.ts';

const HEAD_BITS = 20;

/** Two multiples of one long number t, each plus a short one unless t is to be the gcd. */
function equallyLong(random: Random, bits: number, coprime: boolean): Pair {
  if (bits < 2 * HEAD_BITS + 8) {
    const factor = coprime ? 1n : random.exactly(bits >> 1);
    return [0, 1].map(() => (random.exactly(bits) / factor) * factor) as Pair;
  }
  const t = random.exactly(bits - HEAD_BITS);
  const leading = Number(t >> BigInt(bits - 2 * HEAD_BITS));
  const least = Math.ceil(2 ** (2 * HEAD_BITS - 1) / leading);
  const head = (): bigint => BigInt(random.between(least, 2 * least - 8));
  return [0, 1].map(() => head() * t + (coprime ? random.upTo(HEAD_BITS) : 0n)) as Pair;
}

function attempt(random: Random, longer: number, shorter: number, coprime: boolean): Pair {
  const [b, rest] = equallyLong(random, shorter, coprime);
  if (longer === shorter) return [rest, b];
  const target = random.exactly(longer);
  return [target - (target % b) + (rest % b), b];
}

export interface Wanted {
  /** Else the gcd is most of the shorter operand. */
  readonly coprime: boolean;
  /** Of the second operand; either by default. */
  readonly parity?: 0n | 1n;
}

/** Operands of exactly these lengths. Where they are too short to be as wanted, the last attempt stands. */
export function fromLengths(random: Random, first: number, second: number, { coprime, parity }: Wanted): Pair {
  for (let left = 400; ; left--) {
    const pair = attempt(random, Math.max(first, second), Math.min(first, second), coprime);
    const [a, b] = first < second || (first === second && pair[0] > pair[1]) ? [pair[1], pair[0]] : pair;
    const fits = (parity ?? b & 1n) === (b & 1n) && a >> BigInt(first - 1) === 1n && b >> BigInt(second - 1) === 1n;
    if (fits && (!coprime || areCoprime(a, b))) return [a, b];
    if (left === 0) return [a % powerOfTwo(first), bitLength(b) > second ? b >> 1n : b];
  }
}
