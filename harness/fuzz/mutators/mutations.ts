/** Inputs near a given one: in its digits, in its recipe, or with a constant of the source planted in it. */

import type { Pair } from '../../../corpora/build/index.ts';
import {
  anyPattern,
  extremeLimb,
  specialValue,
  typicalQuotient,
  WORD_BITS,
  withBits,
  withLength,
  withSignOf,
} from '../../../corpora/build/index.ts';
import { abs, allOnes, bitLength, powerOfTwo, sizeOf } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import type { Integers } from '../../spec/outcome.ts';
import { LONGEST, measuresOf } from './measures.ts';
import type { StructuredInput } from './structured-input.ts';

const LONGEST_SLOWEST = 8400;

/** The lowest limb, the highest, the leading bits, or any limb. */
function inSomeLimb(random: Random, value: bigint, width: number, limb: bigint): bigint {
  const length = bitLength(value);
  const top = Math.max(0, Math.ceil(length / width) - 1);
  const leading = Math.max(0, length - Math.max(1, bitLength(limb)));
  const shift = random.pick([0, top * width, leading, width * random.below(top + 1), width * random.below(top + 2)]);
  return withBits(value, shift, width, limb);
}

function otherDigits(random: Random, value: bigint): bigint {
  const length = Math.max(1, bitLength(value));
  const width = random.oneIn(3) ? random.between(1, 64) : random.pick(WORD_BITS);
  const few = random.spread(1, length);
  return random.pick([
    () => value + BigInt(random.pick([-2, -1, 1, 2])),
    () => value ^ powerOfTwo(random.below(length)),
    () => inSomeLimb(random, value, width, extremeLimb(random, powerOfTwo(width))),
    () => withBits(value, random.below(length - few + 1), few, random.pick([0n, allOnes(few), random.upTo(few)])),
    () => withBits(value, 0, few, random.upTo(few)),
    () => withBits(value, length - few, few, random.exactly(few)),
    () => withSignOf(value, specialValue(random, length)),
    () => withSignOf(value, anyPattern(random, random.spread(1, length + 64))),
    () => withLength(random, value, length + random.between(-8, 8)),
  ])();
}

function rearranged(random: Random, input: Integers, other: Integers): Integers {
  const [index, second] = [random.below(input.length), random.below(input.length)];
  const [value = 0n, partner = 0n] = [input[index], input[second]];
  const factor = random.exactly(random.spread(2, 70));
  return random.pick([
    () => input.toSpliced(index, 1, -value),
    () => input.map((member) => (random.oneIn(2) ? -member : member)),
    () => input.map(abs),
    () => input.toReversed(),
    () => input.map((member) => member * factor),
    () => input.toSpliced(index, 1, value * factor),
    () => input.toSpliced(index, 1, value + partner * random.pick([1n, -1n, factor])),
    () => input.toSpliced(index, 1, partner * random.pick([1n, 2n, factor]) + BigInt(random.between(-1, 1))),
    () => input.toSpliced(index, 1, random.pick(other) ?? 0n),
    () => input.toSpliced(index, 1, random.exactly(random.spread(1, 2 * sizeOf(input) + 2))),
    // A shared factor makes a wrong answer of 1 show, and this way one operand stays as it is.
    () => input.map((member, place) => (place === index ? member : member * smallFactorOf(random, value))),
  ])();
}

function smallFactorOf(random: Random, value: bigint): bigint {
  return random.shuffled([2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n]).find((prime) => value % prime === 0n) ?? value;
}

/** The gcd then shows whether that member was seen. */
const oddOneOut = (input: Integers, index: number): Integers =>
  input.map((member, place) => (place === index ? member : member * 23n));

/** Of that length, with the most steps under Euclid's algorithm (q = 1) or the least-remainder one (q = 2). */
function slowestPair(bits: number, q: bigint): Pair {
  const limit = powerOfTwo(bits);
  let [u, v] = [1n, 0n];
  while (q * u + v < limit) [u, v] = [q * u + v, u];
  return [u, v];
}

function otherQuotients(random: Random, structure: StructuredInput): Integers | undefined {
  const bits = sizeOf(structure.input);
  if (bits <= LONGEST_SLOWEST && random.oneIn(3)) {
    const [u, v] = slowestPair(bits, random.pick([1n, 1n, 2n]));
    return structure.withPair(random.oneIn(2) ? [u, v] : [v, u]);
  }
  const { euclid } = structure;
  const step = random.below(euclid.quotients.length + 1);
  const [removed = 0, added = 0] = [0, 1].map(() => random.spread(1, euclid.quotients.length + 2) - 1);
  const constant = BigInt(random.pick([1, 1, 2, 3]));
  const next = random.oneIn(2) ? typicalQuotient : () => constant;
  const others = Array.from({ length: random.oneIn(2) ? removed : added }, () => next(random));
  return structure.withPair(euclid.spliced(step, removed, others));
}

/** `other` is any second input, to borrow from. */
export function mutated(random: Random, structure: StructuredInput, other: Integers): Integers | undefined {
  const { input } = structure;
  if (input.length > 2 && random.oneIn(5)) {
    return oddOneOut(input, random.pick([0, input.length - 1, random.below(input.length)]));
  }
  const choice = random.below(10);
  if (choice < 2) return rearranged(random, input, other);
  if (choice < 3) return otherQuotients(random, structure);
  if (choice < 4)
    return random.pick(measuresOf(random, structure)).movedBy(random.pick([-1, 1]) * random.spread(1, 64));
  const part = structure.anyPart(choice < 7 ? 'operand' : undefined);
  return part?.replace(otherDigits(random, part.value));
}

/** The constant or a neighbour as a whole part, as a limb, a factor or a residue of one, or as a count or an index. */
export function planted(random: Random, structure: StructuredInput, constant: bigint): Integers | undefined {
  const value = constant + BigInt(random.pick([0, 0, 0, 0, -1, 1]));
  const magnitude = abs(value);
  const { input } = structure;
  if (abs(constant) < input.length && random.oneIn(2)) return oddOneOut(input, Number(magnitude));
  if (random.oneIn(16)) return structure.withPair(structure.euclid.withMatrixEntry(random, magnitude));
  if (random.oneIn(12)) {
    const power = magnitude ** BigInt(random.spread(1, Math.ceil(600 / (bitLength(magnitude) + 1))));
    const spared = random.below(3 * input.length);
    return input.map((member, place) => (place === spared ? member : member * power));
  }
  if (magnitude > 2n && magnitude <= LONGEST && random.oneIn(3)) {
    const { now, movedBy } = random.pick(measuresOf(random, structure));
    return movedBy(Number(magnitude) - now);
  }
  const part = structure.anyPart(random.oneIn(4) ? 'operand' : undefined);
  if (!part) return undefined;
  const length = Math.max(1, bitLength(value));
  const widths = WORD_BITS.filter((bits) => bits >= length);
  const width =
    random.pick([widths[0], random.pick(widths), length <= 32 ? 32 : 64 * Math.ceil(length / 64)]) ?? length;
  const partner = random.pick(input) ?? 0n;
  return part.replace(
    random.pick([
      () => value,
      () => value,
      () => value,
      () => -value,
      () => inSomeLimb(random, part.value, width, magnitude),
      () => inSomeLimb(random, part.value, width, magnitude),
      () => part.value - (part.value % (magnitude || 1n)) + BigInt(random.pick([0, 0, 1, -1])),
      () => partner + random.pick([value, -value]),
      () => (magnitude <= 4200n ? powerOfTwo(Number(magnitude)) + BigInt(random.between(-1, 1)) : value * value),
    ])(),
  );
}
