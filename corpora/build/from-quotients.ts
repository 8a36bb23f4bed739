/** Pairs built backwards from the quotients that Euclid's algorithm is to find. */
import { bitLength, foldBalanced } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { anyPattern, atLeastOne } from './patterns.ts';
import { wordLimitsWithin } from './word-sizes.ts';

export type Pair = [bigint, bigint];
type Matrix = readonly [bigint, bigint, bigint, bigint];

const times = (left: Matrix, right: Matrix): Matrix => [
  left[0] * right[0] + left[1] * right[2],
  left[0] * right[1] + left[1] * right[3],
  left[2] * right[0] + left[3] * right[2],
  left[2] * right[1] + left[3] * right[3],
];

/** Doubles are exact below this. A result that is not below it cannot be rounded to one that is. */
const EXACT = 2 ** 53;

/** Matrices whose product is that of the quotients. Each holds a run of positive ones that doubles can multiply, or one other. */
function matricesOf(quotients: readonly bigint[]): Matrix[] {
  const matrices: Matrix[] = [];
  for (let index = 0; index < quotients.length; ) {
    const start = index;
    let [a, b, c, d] = [1, 0, 0, 1];
    for (; index < quotients.length; index++) {
      const q = Number(quotients[index]);
      // With positive quotients, a is the largest entry.
      const nextA = a * q + b;
      if (q < 1 || nextA >= EXACT) break;
      const nextC = c * q + d;
      b = a;
      d = c;
      a = nextA;
      c = nextC;
    }
    if (index > start) matrices.push([BigInt(a), BigInt(b), BigInt(c), BigInt(d)]);
    else matrices.push([quotients[index++] as bigint, 1n, 1n, 0n]);
  }
  return matrices;
}

/** The pair that Euclid's algorithm takes to `end` by these quotients. By default that is (1, 0): they are coprime. */
export function fromQuotients(quotients: readonly bigint[], [u, v]: Pair = [1n, 0n]): Pair {
  if (quotients.length === 0) return [u, v];
  const [a, b, c, d] = foldBalanced(matricesOf(quotients), times);
  return [a * u + b * v, c * u + d * v];
}

/** Most quotients are among these, and making a bigint costs more than drawing it. */
const SHORT_QUOTIENTS = Array.from({ length: 256 }, (_, q) => BigInt(q));

/** Distributed about as the quotients of a random pair are. */
export function typicalQuotient(random: Random): bigint {
  const q = Math.floor(2 ** 20 / random.between(1, 2 ** 20));
  return SHORT_QUOTIENTS[q] ?? BigInt(q);
}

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
