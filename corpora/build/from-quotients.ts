/** Pairs built backwards from the quotients that Euclid's algorithm is to find. */
import { bitLength, foldBalanced } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { anyPattern, atLeastOne } from './patterns.ts';
import { wordLimitsWithin } from './word-sizes.ts';

export type Pair = [bigint, bigint];
type Matrix = readonly [bigint, bigint, bigint, bigint];

const times = ([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
];

/** Up to this many quotients, the recurrence of the convergents is quicker than products of matrices. */
const RUN = 32;

function matrixOf(quotients: readonly bigint[]): Matrix {
  let [a, b, c, d] = [1n, 0n, 0n, 1n];
  for (const q of quotients) [a, b, c, d] = [a * q + b, a, c * q + d, c];
  return [a, b, c, d];
}

/** The pair that Euclid's algorithm takes to `end` by these quotients. By default that is (1, 0): they are coprime. */
export function fromQuotients(quotients: readonly bigint[], [u, v]: Pair = [1n, 0n]): Pair {
  const runs = Array.from({ length: Math.floor(quotients.length / RUN) + 1 }, (_, index) =>
    matrixOf(quotients.slice(index * RUN, (index + 1) * RUN)),
  );
  const [a, b, c, d] = foldBalanced(runs, times);
  return [a * u + b * v, c * u + d * v];
}

/** Distributed about as the quotients of a random pair are. */
export const typicalQuotient = (random: Random): bigint => BigInt(Math.floor(2 ** 20 / random.between(1, 2 ** 20)));

function boundaryQuotient(random: Random, bits: number): bigint {
  const limits = wordLimitsWithin(bits - 1);
  if (limits.length === 0 || random.oneIn(5)) return anyPattern(random, random.spread(1, Math.max(1, bits)));
  return random.pick(limits) + BigInt(random.between(-2, 1));
}

/** Draws quotients while they fit: a step multiplies the pair by at most q + 1 ≤ 2^bitLength(q). */
function fill(bits: number, next: (room: number) => bigint): bigint[] {
  const quotients: bigint[] = [];
  for (let room = bits - 1; ; ) {
    const q = atLeastOne(next(room));
    room -= q < 2n ** 31n ? 32 - Math.clz32(Number(q)) : bitLength(q);
    if (room < 0) return quotients;
    quotients.push(q);
  }
}

/** Small quotients with a few at word boundaries, first, last or anywhere between. */
export function chosenQuotients(random: Random, bits: number): bigint[] {
  const planted = fill(bits, (room) => boundaryQuotient(random, room)).slice(0, random.between(1, 3));
  const room = planted.reduce((left, q) => left - bitLength(q), bits);
  const constant = BigInt(random.pick([1, 1, 2, 3, 255]));
  const quotients = fill(room, random.oneIn(3) ? () => constant : () => typicalQuotient(random));
  for (const q of planted) {
    const { length } = quotients;
    const anywhere = random.below(length + 1);
    quotients.splice(random.pick([0, 1, length, length >> 1, anywhere, anywhere, anywhere]), 0, q);
  }
  return quotients;
}

/** Every quotient a word or more, with short runs of small ones between: few steps, however long the operands. */
export function wordQuotients(random: Random, bits: number): bigint[] {
  const longest = Math.max(160, bits >> 5);
  return fill(bits, (room) => {
    if (random.oneIn(2)) return typicalQuotient(random);
    const length = Math.min(room, longest);
    return random.oneIn(2) ? boundaryQuotient(random, length) : anyPattern(random, random.between(1, length));
  });
}

export function typicalQuotients(random: Random, bits: number): bigint[] {
  return fill(bits, () => typicalQuotient(random));
}
