import { commonDivisor, inverseOf } from '../build/euclid.ts';
import { againstModulus, coprimeTo, fromInverse, specialResidue, unreduced } from '../build/from-answer.ts';
import { shorterSpecial, specialLength, specialValue } from '../build/special-values.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import { WITH_COFACTOR } from '../core/operation-groups.ts';
import type { Random } from '../core/random.ts';
import { corpusFromRecipes, QUADRATIC_QUICK_BITS, type Recipe } from '../define/recipes.ts';

/** Mostly odd, since much code takes nothing else. */
const randomModulus = (random: Random, bits: number): bigint => random.exactly(bits) | (random.oneIn(3) ? 0n : 1n);

const specialInverse: Recipe = (random, bits) => {
  const m = randomModulus(random, bits);
  return fromInverse(specialResidue(random, m), m);
};

/** The modulus comes second, so that an even or smooth answer is as likely as any other. */
const specialCofactor: Recipe = (random, bits) => {
  const x = shorterSpecial(random, bits - 1);
  return fromInverse(random.oneIn(3) ? -x : x, coprimeTo(random, x, bits));
};

const cofactorUnderGcd: Recipe = (random, bits) => {
  const g = random.exactly(random.spread(2, bits >> 1));
  const pair = specialCofactor(random, bits - bitLength(g));
  return pair && (random.oneIn(2) ? [pair[0] * g, pair[1] * g] : [pair[1] * g, pair[0] * g]);
};

const notReduced: Recipe = (random, bits) => {
  const pair = specialInverse(random, Math.max(4, specialLength(random, bits)));
  return pair && unreduced(random, pair, bits);
};

/** Code lifts an inverse to a power of a prime, or splits off the power of two and joins the parts. */
const factoredModulus: Recipe = (random, bits) => {
  const base = random.pick([2n, 2n, 2n, 3n, 5n, 7n, 10n, random.exactly(random.spread(2, bits >> 1)) | 1n]);
  const power = base ** BigInt(Math.max(1, Math.floor(specialLength(random, bits - 1) / bitLength(base - 1n))));
  const m = random.oneIn(2) ? power : power * (random.exactly(bits - bitLength(power)) | 1n);
  return random.oneIn(2) ? againstModulus(random, m) : [coprimeTo(random, m, bitLength(m) - 1), m];
};

const specialModulus: Recipe = (random, bits) => {
  const m = specialValue(random, bits) | (random.oneIn(3) ? 0n : 1n);
  return random.oneIn(2) ? againstModulus(random, m) : [random.bigBelow(m), m];
};

/** a² ≡ ±1 with a far from ±1, so that the quotients read the same backwards. */
const ownInverse: Recipe = (random, bits) => {
  const [p, q] = [random.exactly(bits >> 1), random.exactly(bits >> 1) | 1n];
  if (commonDivisor(p, q) !== 1n) return undefined;
  if (random.oneIn(2)) return [2n * p * (inverseOf(p, q) ?? 0n) - 1n, p * q];
  const m = p * p + q * q;
  return [(p * (inverseOf(q, m) ?? 0n)) % m, m];
};

/** Kaliski's almost inverse, x·2ᵏ, is what is special. */
const shiftedInverse: Recipe = (random, bits) => {
  const m = random.exactly(bits) | 1n;
  const pair = fromInverse(specialResidue(random, m), m);
  return pair && [(pair[0] * powerOfTwo(random.pick([bits, 2 * bits, random.between(1, 2 * bits)]))) % m, m];
};

export const answers = corpusFromRecipes(
  {
    name: 'answers',
    description: 'look random, but the inverse or a cofactor is tiny, short, near the modulus or has a special limb',
    mixed: { count: 4500, mainlyFor: WITH_COFACTOR },
    ladder: { budget: 'full-length' },
    quickBits: QUADRATIC_QUICK_BITS,
  },
  [
    ...[specialInverse, specialInverse, specialInverse, specialInverse, specialCofactor, specialCofactor],
    ...[specialCofactor, cofactorUnderGcd, cofactorUnderGcd, notReduced, notReduced, factoredModulus, factoredModulus],
    ...[specialModulus, specialModulus, ownInverse, shiftedInverse],
  ],
);
