/** Operands that look random, built backwards from what the algorithm is to find. */

import { bitLength, powerOfTwo } from '../core/bits.ts';
import type { Random } from '../core/random.ts';
import { modulo } from './arithmetic.ts';
import { coprimeFrom, inverseOf, quotientsOf } from './euclid.ts';
import { fromQuotients, type Pair } from './from-quotients.ts';
import { anyWidth, shorterSpecial, specialValue } from './special-values.ts';

/** (a, m) where the inverse of a is x; undefined unless x and m are coprime. */
export function fromInverse(x: bigint, m: bigint): Pair | undefined {
  const a = inverseOf(x, m);
  return a === undefined ? undefined : [a, m];
}

/** (a, m) on which Euclid's algorithm meets this remainder with this cofactor, provided that their product is below m/2. */
export function fromRemainder(remainder: bigint, cofactor: bigint, m: bigint): Pair | undefined {
  const inverse = inverseOf(cofactor, m);
  return inverse === undefined ? undefined : [modulo(remainder * inverse, m), m];
}

/** A number of that length, or a little above one, that shares no factor with `other`, which is not 0. */
export function coprimeTo(random: Random, other: bigint, bits: number): bigint {
  return coprimeFrom(random.exactly(bits), other);
}

/** A pair of about `bits` bits whose gcd is g. */
export function fromGcd(random: Random, g: bigint, bits: number): Pair {
  const room = Math.max(1, bits - bitLength(g));
  const u = random.exactly(room);
  return [g * u, g * coprimeTo(random, u, random.oneIn(3) ? random.between(1, room) : room)];
}

/** Quotients after which a cofactor, and so an entry of Lehmer's matrix, is `value` ≥ 1. */
export function quotientsToCofactor(random: Random, value: bigint): bigint[] {
  return quotientsOf(value, coprimeTo(random, value, bitLength(value) - 1)).reverse();
}

/** The pair that the binary algorithm takes to two odd numbers by subtractions, each followed by that many halvings. */
export function fromHalvings(halvings: readonly number[], end: Pair, random: Random): Pair {
  return halvings.reduceRight(([u, v], count): Pair => {
    const [changed, kept] = random.oneIn(2) ? [u, v] : [v, u];
    return [(changed << BigInt(count)) + kept, kept];
  }, end);
}

/** A residue that is special in itself, in relation to m, or once it is in Montgomery's form. */
export function specialResidue(random: Random, m: bigint): bigint {
  const bits = bitLength(m);
  const width = anyWidth(random, bits);
  const radix = powerOfTwo(width * Math.ceil(bits / width));
  const tiny = random.upTo(random.between(1, 12));
  const residue = random.pick([
    () => specialValue(random, bits),
    () => specialValue(random, bits),
    () => specialValue(random, bits - 1),
    () => shorterSpecial(random, bits),
    () => shorterSpecial(random, bits),
    () => -shorterSpecial(random, bits),
    () => -specialValue(random, bits - 1),
    () => random.pick([tiny, -tiny]),
    () => random.pick([1n, -1n]) * random.exactly(random.between(1, bits)),
    () => m / random.pick([2n, 2n, 3n, 4n]) + random.pick([0n, 1n, tiny, -tiny, random.upTo(bits >> 1)]),
    // Where adding m first overflows the limbs.
    () => radix - m + random.pick([0n, -1n, 1n, tiny]),
    () => shorterSpecial(random, bits) * (inverseOf(radix, m) ?? 1n),
  ])();
  return modulo(residue, m);
}

/** (a, m), where a is related to m as a real number or as a 2-adic one, so that some step is far longer than usual. */
export function nearFraction(random: Random, m: bigint): Pair {
  const bits = bitLength(m);
  const [u, v] = fromQuotients(quotientsOf(random.exactly(random.spread(1, (bits >> 2) + 1)), random.upTo(12) | 1n));
  const agreed = random.between(Math.min(bits >> 1, 24), bits);
  const noise = random.upTo(bits - agreed);
  if (random.oneIn(2)) return [modulo((m * v) / (u || 1n) + random.pick([noise, -noise]), m), m];
  const low = BigInt.asUintN(agreed, m * (random.oneIn(2) ? u : -u) * (inverseOf(v | 1n, powerOfTwo(agreed)) ?? 1n));
  return [((noise << BigInt(agreed)) | low) % m, m];
}

/** (a, m) for a given m ≥ 1, where a, its inverse, or a remainder or cofactor on the way is special. */
export function againstModulus(random: Random, m: bigint): Pair {
  const bits = bitLength(m);
  const midway = (): Pair | undefined => {
    const special = shorterSpecial(random, bits - 2);
    const other = random.pick([1n, -1n]) * random.exactly(bits - 2 - bitLength(special));
    return random.oneIn(2) ? fromRemainder(special, other, m) : fromRemainder(other, special, m);
  };
  const byInverse = (): Pair | undefined => fromInverse(specialResidue(random, m), m);
  const built = random.pick([byInverse, byInverse, byInverse, midway, () => nearFraction(random, m), () => undefined]);
  return built() ?? [specialResidue(random, m), m];
}

/** The same residue, negative or not reduced: by one m, or by a multiple that makes it up to `bits` long. */
export function unreduced(random: Random, [a, m]: Pair, bits: number): Pair {
  const room = bits - bitLength(m) - 1;
  if (room < 1) return [a - m, m];
  const multiple = random.pick([1n, 1n, 2n, random.exactly(room), shorterSpecial(random, room)]);
  return [a + (random.oneIn(2) ? multiple : -multiple) * m, m];
}

/** The residue that stands to m as a does to b, and so has the same leading quotients. */
export const inProportion = ([a = 0n, b = 0n]: readonly bigint[], m: bigint): bigint =>
  modulo(b === 0n ? a : (a * m) / b, m);
