/** What code counts: lengths in any unit, trailing zeros, ones, steps and members. Each can be moved by any amount. */

import { trailingZerosOf, typicalQuotient, withLength, withSignOf } from '../../../corpora/build/index.ts';
import { abs, bitLength, powerOfTwo, sizeOf } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import type { Integers } from '../../spec/outcome.ts';
import type { Part, StructuredInput } from './structured-input.ts';

export interface Measure {
  readonly now: number;
  movedBy(change: number): Integers | undefined;
}

/** No recipe makes an operand or a list longer. */
export const LONGEST = 2 ** 18;
/** In bits: digits and limbs. */
const UNITS = [Math.log2(10), 4, 8, 16, 24, 26, 28, 30, 32, 32, 52, 64, 64];
/** Beyond this a random pair takes too long, and a long pair is a short one times a common factor. */
const LONGEST_RANDOM = 4200;

function lengths(random: Random, structure: StructuredInput, unit: number, parts: readonly Part[]): Measure[] {
  const { input } = structure;
  const measure = (length: number, resize: (bits: number) => Integers | undefined): Measure => ({
    now: Math.ceil(length / unit),
    movedBy(change) {
      const bits = length + Math.round(change * unit);
      return bits > LONGEST || (bits * input.length > 8 * LONGEST && bits > length) ? undefined : resize(bits);
    },
  });
  const size = sizeOf(input);
  const together = (bits: number): Integers => {
    if (bits <= size || bits <= LONGEST_RANDOM / 4 || (bits <= LONGEST_RANDOM && random.oneIn(2)) || random.oneIn(8)) {
      return input.map((value) => withLength(random, value, Math.max(1, bitLength(value) + bits - size)));
    }
    // Just above a power of two, so that each product is longer by just that much.
    const factor = powerOfTwo(bits - size) + random.upTo(bits - size - 16);
    const [a = 0n, b = 0n] = input;
    if (structure.operation.testedBy.includes('common-factor') && random.oneIn(2))
      return input.map((value) => value * factor);
    // One long quotient does the same for a pair that must stay coprime.
    const long = b * factor + a;
    return input.length === 2 ? [long + b, long] : input.map((value) => value * factor);
  };
  return [
    measure(size, together),
    ...parts.map(({ value, replace }) => measure(bitLength(value), (bits) => replace(withLength(random, value, bits)))),
  ];
}

function zeros({ value, replace }: Part): Measure {
  const now = trailingZerosOf(value);
  const odd = value >> BigInt(now);
  return {
    now,
    movedBy(change) {
      // In place where there is room, which keeps the length.
      const count = BigInt(Math.max(0, now + change));
      const kept = abs(value) >> count;
      return replace(kept > 1n && change % 2 === 0 ? withSignOf(value, (kept | 1n) << count) : odd << count);
    },
  };
}

function ones(random: Random, { value, replace }: Part): Measure {
  const digits = [...abs(value).toString(2)];
  return {
    now: digits.filter((digit) => digit === '1').length,
    movedBy(change) {
      const [from, to] = change > 0 ? ['0', '1'] : ['1', '0'];
      const places = random.shuffled([...digits.keys()].filter((place) => place > 0 && digits[place] === from));
      const flipped = new Set(places.slice(0, Math.abs(change)));
      const text = digits.map((digit, place) => (flipped.has(place) ? to : digit)).join('');
      return replace(withSignOf(value, BigInt(`0b${text}${'1'.repeat(Math.max(0, change - places.length))}`)));
    },
  };
}

/** More steps are ordinary ones, the shortest there are, or more of one that is there already. */
function steps(random: Random, structure: StructuredInput): Measure {
  const { quotients } = structure.euclid;
  return {
    now: quotients.length,
    movedBy(change) {
      if (change > LONGEST / 8) return undefined;
      const last = Math.max(1, quotients.length - 1 + Math.min(0, change));
      const largest = quotients.reduce((best, q, step) => (q > (quotients[best] as bigint) ? step : best), 0);
      const repeated = quotients.findIndex((q, step) => q > 1n && q === quotients[step + 1]);
      const step = Math.min(last, Math.max(1, random.pick([1, last, largest, repeated, random.between(1, last)])));
      const next = random.pick([typicalQuotient, () => 1n, () => quotients[step] ?? 1n]);
      if (change * bitLength(next(random)) > LONGEST) return undefined;
      const others = Array.from({ length: Math.max(0, change) }, () => next(random));
      return structure.withPair(
        structure.euclid.spliced(Math.min(step, quotients.length), Math.max(0, -change), others),
      );
    },
  };
}

/** New members are multiples of old ones, so the gcd stays. */
function members(random: Random, input: Integers): Measure {
  return {
    now: input.length,
    movedBy(change) {
      if ((input.length + change) * (sizeOf(input) + 8) > 16 * LONGEST) return undefined;
      const at = random.pick([0, 1, input.length - 1, input.length]);
      if (change < 0) return input.toSpliced(Math.max(0, Math.min(at, input.length + change)), -change);
      // Or each halves the gcd so far.
      if (change <= 2000 && random.oneIn(4)) {
        return Array.from({ length: change }, (_, place) => (input[0] ?? 1n) << BigInt(change - place)).concat(input);
      }
      const models = random.oneIn(2) ? input : [random.pick(input)];
      const added = Array.from({ length: change }, () => (random.pick(models) ?? 6n) * BigInt(random.between(1, 200)));
      return input.slice(0, at).concat(added, input.slice(at));
    },
  };
}

/** A sample of them, since a long run has thousands. */
export function measuresOf(random: Random, structure: StructuredInput): Measure[] {
  const { input, operation } = structure;
  const operands = structure.parts('operand');
  const some = [structure.anyPart(), structure.anyPart('gcd'), structure.anyPart('answer')].filter(
    (part) => part !== undefined,
  );
  const parts = [...(operands.length > 2 ? [random.pick(operands), random.pick(operands)] : operands), ...some];
  const counted = random.pick(parts);
  const shared = Math.min(...input.slice(0, 8).map(trailingZerosOf));
  const shifted = (change: number): Integers | undefined =>
    change * input.length > 8 * LONGEST ? undefined : input.map((value) => value << BigInt(Math.max(-shared, change)));
  return [
    ...lengths(random, structure, 1, parts),
    ...lengths(random, structure, random.pick(UNITS), parts),
    ...parts.map(zeros),
    ...(input.length > 0 ? [{ now: shared, movedBy: shifted }] : []),
    ...(counted && bitLength(counted.value) <= LONGEST_RANDOM ? [ones(random, counted)] : []),
    ...new Array<Measure>(3).fill(steps(random, structure)),
    ...new Array<Measure>(operation.takes === 'list' ? 6 : 0).fill(members(random, input)),
  ];
}

/** An input in which something that may have been counted as `from` comes to `to`. */
export function recounted(random: Random, structure: StructuredInput, from: number, to: number): Integers | undefined {
  const measures = measuresOf(random, structure);
  const alike = measures.filter(({ now }) => Math.abs(now - from) <= (from > 8 ? 2 : 0));
  if (alike.length > 0 && !random.oneIn(4)) return random.pick(alike).movedBy(to - from);
  // What was counted is none of these, but may grow with one, or against it.
  const { now, movedBy } = random.pick(measures);
  const inProportion = from > 0 ? Math.round((now * (to - from)) / from) : to;
  const change = random.pick([to - from, to - from, from - to, inProportion, inProportion]);
  return Math.abs(change) > LONGEST ? undefined : movedBy(change);
}
