/** Runs of calls as programs make them, for state that builds up or is left behind. */

import { range } from '../build/arithmetic.ts';
import { withLimb } from '../build/digits.ts';
import { commonDivisor, inverseOf } from '../build/euclid.ts';
import { fromGcd } from '../build/from-answer.ts';
import type { Pair } from '../build/from-quotients.ts';
import { anyWidth } from '../build/special-values.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { endless } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import { defineCheckOnly } from '../define/check-only.ts';

type Calls = (random: Random, bits: number) => Pair[];

/** Coprime half of the time, for the inverse. */
const anyPair = (random: Random, bits: number): Pair =>
  fromGcd(random, random.oneIn(2) ? 1n : random.exactly(random.between(2, bits >> 1)), bits - 1);

/** A little more than a cache or a counter is likely to hold. Long runs are for short operands. */
const runLength = (random: Random, bits: number): number =>
  2 ** random.between(1, bits > 1100 ? 2 : bits > 260 ? 6 : 8) + random.between(0, 3);

/** Numbers that share with `value` its ends, its leading bits, its low limbs, a residue or a checksum of its limbs. */
function twinOf(random: Random, value: bigint): bigint {
  const bits = bitLength(value);
  const width = anyWidth(random, Math.max(1, bits >> 1));
  const limb = (index: number): bigint => value >> BigInt(width * index);
  const place = random.below(Math.floor(bits / width) - 1);
  if (random.oneIn(3)) return value ^ (random.exactly(bits >> 3) << BigInt(bits >> 1));
  return random.pick([
    () => value ^ (random.exactly(Math.min(8, bits - 2)) << 1n),
    () => value ^ powerOfTwo(Math.max(0, bits - 2)),
    () => BigInt.asUintN(width * (place + 1), value),
    () => limb(1),
    () => value - 2n * random.pick([2n ** 31n - 1n, 2n ** 32n - 1n, 2n ** 61n - 1n, 1_000_000_007n]),
    () => withLimb(withLimb(value, width, place, limb(place + 1)), width, place + 1, limb(place)),
  ])();
}

const twins: Calls = (random, bits) => {
  const [a, b] = anyPair(random, bits);
  const m = b | 1n;
  const others = (): Pair[] => [
    [a, twinOf(random, m)],
    [twinOf(random, a), m],
    [random.bigBelow(m), twinOf(random, m)],
  ];
  return others().flatMap((other): Pair[] => [[a, m], other]);
};

/** Code may precompute for a modulus that keeps coming, and must notice when it changes. */
const oneModulus: Calls = (random, bits) => {
  const [m, fixesFirst] = [random.exactly(bits) | 1n, random.oneIn(4)];
  const moduli = [...new Array<bigint>(runLength(random, bits)).fill(m), twinOf(random, m), m];
  return moduli.map((fixed) => (fixesFirst ? [fixed, random.exactly(bits)] : [random.bigBelow(m), fixed]));
};

/** The same for certain: after each long run the modulus changes in the middle, at the top or at the bottom. */
function longRuns(random: Random, bits: number, length: number): Case[] {
  const m = random.exactly(bits) | 1n;
  const moduli = [bits >> 1, bits - 2, 1].flatMap((bit, index) => [
    ...new Array<bigint>(index === 0 ? length : length >> 2).fill(m),
    ...new Array<bigint>(3).fill(m ^ powerOfTwo(Math.max(0, bit))),
  ]);
  return moduli.map((modulus) => ({ operands: [random.bigBelow(m), modulus] }));
}

const sameCall: Calls = (random, bits) => new Array<Pair>(runLength(random, bits)).fill(anyPair(random, bits));

/** Comes back to calls that a cache has just dropped, or is about to. */
const revisits: Calls = (random, bits) => {
  const pairs = Array.from({ length: runLength(random, bits) }, () => anyPair(random, bits));
  return [...pairs, ...pairs.slice(0, 4), ...pairs.slice(-2)];
};

/** An answer becomes an operand. */
const fedBack: Calls = (random, bits) => {
  const [a, m] = anyPair(random, bits);
  const answer = inverseOf(a, m) ?? commonDivisor(a, m);
  return [
    [a, m],
    [answer, m],
    [m, a % m],
    [a, answer],
    [a - m, m],
    [a, m],
  ];
};

/** Each early exit may skip the cleaning up. */
const afterEarlyExit: Calls = (random, bits) => {
  const [a, m] = anyPair(random, bits);
  const exits: Pair[] = [
    [0n, m],
    [-a, 0n],
    [-m, m],
    [-a, 1n],
    [1n, m],
    [-a & ~1n, m & ~1n],
  ];
  return exits.flatMap((exit) => [exit, random.oneIn(2) ? [a, m] : anyPair(random, random.between(8, bits))]);
};

/** A buffer that grows or shrinks by one limb at a time. */
const limbByLimb: Calls = (random, bits) => {
  const width = anyWidth(random, bits >> 1);
  const sizes = range(0, 5).map((step) => Math.max(8, bits - step * width));
  return [...sizes, ...sizes.toReversed()].map((size) => anyPair(random, size));
};

const SEQUENCES = [twins, twins, twins, twins, oneModulus, sameCall, revisits, fedBack, afterEarlyExit, limbByLimb];

export const sequences = defineCheckOnly({
  name: 'sequences',
  description: 'runs of calls: one modulus many times, its near twins, answers fed back, calls after an early exit',
  mixed: { count: 160, sizes: [30, 64, 128, 128, 256, 256, 521] },

  quickBits: 2 ** 12,
  stages({ bits, scaled }) {
    const [size, length] = [Math.min(bits, 256), Math.min(1040, scaled(1040))];
    return [{ count: 1, bits: size, calls: 1.5 * length, cases: (random) => [longRuns(random, size, length)] }];
  },
  calls: 25,
  sequences: (bits, random) => endless(() => random.pick(SEQUENCES)(random, bits)),
});
