/**
 * Euclid's algorithm in ℚ[x]. A constant factor changes neither a monic remainder nor the gcd, so the work is done on
 * coprime integer coefficients, by pseudo-division (Knuth, TAOCP 4.6.1, Algorithms R and E).
 */
import { gcdMany, lcm } from '../../fast/index.ts';
import { lowestTerms } from '../fraction.ts';
import { checkedPolynomial, longestInBits, type Polynomial, withoutLeadingZeros } from './polynomial.ts';

/** For all the coefficients of one division together. It keeps a gcd of the highest degree to seconds. */
const MOST_BITS = 2 ** 21;

function primitivePart(coefficients: readonly bigint[]): bigint[] {
  const content = gcdMany(coefficients);
  return withoutLeadingZeros(coefficients).map((coefficient) => coefficient / content);
}

function clearedOfFractions(polynomial: Polynomial): bigint[] {
  const common = polynomial.reduce((multiple, [, denominator]) => lcm(multiple, denominator), 1n);
  return primitivePart(polynomial.map(([numerator, denominator]) => numerator * (common / denominator)));
}

function monic(coefficients: readonly bigint[]): Polynomial {
  return coefficients.map((coefficient) => lowestTerms(coefficient, coefficients.at(-1) as bigint));
}

/** A constant multiple of u mod v, for v ≠ 0. */
function pseudoRemainder(caller: string, u: readonly bigint[], v: readonly bigint[]): bigint[] {
  const steps = u.length - v.length + 1;
  if ((longestInBits(u) + steps * longestInBits(v)) * u.length > MOST_BITS) {
    throw new RangeError(
      `${caller}: the coefficients of a remainder would exceed the limit of ${MOST_BITS} bits in all`,
    );
  }
  const lead = v.at(-1) as bigint;
  let rest = [...u];
  for (let shift = steps - 1; shift >= 0; shift--) {
    const top = rest.pop() as bigint;
    if (top !== 0n) rest = rest.map((coefficient, i) => lead * coefficient - top * (v[i - shift] ?? 0n));
  }
  return rest;
}

/** a, b and each remainder down to the first zero, up to constant factors. */
function primitiveSequence(caller: string, a: Polynomial, b: Polynomial): bigint[][] {
  let [u, v] = [clearedOfFractions(a), clearedOfFractions(b)];
  const sequence = [u, v];
  while (v.length > 0) {
    [u, v] = [v, primitivePart(pseudoRemainder(caller, u, v))];
    sequence.push(v);
  }
  return sequence;
}

/**
 * The monic gcd over ℚ; the zero polynomial when both are zero.
 * @example formatPolynomial(polynomialGcd(parsePolynomial('x^2-1'), parsePolynomial('2x+2'))); // 'x + 1'
 */
export function polynomialGcd(a: Polynomial, b: Polynomial): Polynomial {
  const caller = 'polynomialGcd';
  const sequence = primitiveSequence(caller, checkedPolynomial(caller, 'a', a), checkedPolynomial(caller, 'b', b));
  return monic(sequence.at(-2) as bigint[]);
}

/**
 * a and b as given, then each remainder made monic, ending with the zero polynomial.
 * @example polynomialRemainders(parsePolynomial('x^2+1'), parsePolynomial('2x')); // x² + 1, 2x, 1, 0
 */
export function polynomialRemainders(a: Polynomial, b: Polynomial): Polynomial[] {
  const caller = 'polynomialRemainders';
  const [first, second] = [checkedPolynomial(caller, 'a', a), checkedPolynomial(caller, 'b', b)];
  return [first, second, ...primitiveSequence(caller, first, second).slice(2).map(monic)];
}
