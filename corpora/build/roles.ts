/** The parts that a chosen number can play in a pair. */
import { bitLength } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { coprimeTo, fromGcd, fromInverse, quotientsToCofactor } from './from-answer.ts';
import { fromQuotients, type Pair, typicalQuotients } from './from-quotients.ts';

/** Puts a value to use in a pair that is about `room` bits longer. */
export type Role = (random: Random, value: bigint, room: number) => Pair | undefined;

const odd = (random: Random, bits: number): bigint => random.exactly(bits) | 1n;
const eitherOrder = (random: Random, [a, b]: Pair): Pair => (random.oneIn(2) ? [a, b] : [b, a]);

export const asModulus: Role = (random, value, room) => [coprimeTo(random, value, bitLength(value) + room - 4), value];
export const asOperand: Role = (random, value, room) => [value, odd(random, bitLength(value) + room)];
export const besideNeighbour: Role = (random, value) => [value - random.pick([1n, 1n, 2n, value >> 1n]), value];
export const asGcd: Role = (random, value, room) => fromGcd(random, value, bitLength(value) + room);

export const asInverse =
  (sign: bigint): Role =>
  (random, value, room) =>
    fromInverse(sign * value, coprimeTo(random, 2n * value, bitLength(value) + room));

/** One operand has that factor, and the other a part of it or none. */
export const asFactorOfOne: Role = (random, value, room) => {
  const twos = BigInt(random.pick([0, 1, random.below(bitLength(value))]));
  return eitherOrder(random, [3n * value * odd(random, room - 2), (3n * odd(random, room - 2)) << twos]);
};

/** And so the first shift of the binary algorithm. */
export const asDifference: Role = (random, value, room) => {
  const b = 3n * odd(random, bitLength(value) + room - 3);
  return [b + 3n * value * odd(random, Math.min(room - 3, 20)), b];
};

/** What is left of an operand once the gcd is divided out. */
export const asReduced: Role = (random, value, room) => {
  const g = random.exactly(room);
  return eitherOrder(random, [g * value, g * coprimeTo(random, value, bitLength(value))]);
};

export const asRemainder: Role = (random, value, room) =>
  fromQuotients(typicalQuotients(random, room), [value, random.bigBelow(value)]);

export const asCofactor: Role = (random, value, room) => {
  const u = random.exactly(room - 2);
  return fromQuotients([1n, ...quotientsToCofactor(random, value)].slice(random.below(2)), [u, random.bigBelow(u)]);
};

export const asQuotient: Role = (random, value, room) => {
  const u = random.exactly(room >> 1);
  return fromQuotients([...typicalQuotients(random, room >> 1), value], [u, random.bigBelow(u)]);
};
