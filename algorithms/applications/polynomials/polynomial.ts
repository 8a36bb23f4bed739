import { absolute } from '../../arithmetic/arithmetic.ts';
import { bigintArithmetic } from '../../arithmetic/bigint.ts';
import { type Fraction, lowestTerms, requireFraction } from '../fraction.ts';

/** Coefficients over ℚ, the constant first. In results the last is not zero, and the zero polynomial has none. */
export type Polynomial = readonly Fraction[];

/** Remainders have coefficients up to degree times as long as the input's, so the work grows as its fourth power. */
export const MAX_POLYNOMIAL_DEGREE = 200;

export function requireDegree(caller: string, degree: number): void {
  if (degree <= MAX_POLYNOMIAL_DEGREE) return;
  throw new RangeError(`${caller}: the degree may be at most ${MAX_POLYNOMIAL_DEGREE}, not ${degree}`);
}

/** In lowest terms, and without leading zeros. */
export function checkedPolynomial(caller: string, name: string, value: Polynomial): Polynomial {
  if (!Array.isArray(value)) {
    throw new TypeError(`${caller}: ${name} must be an array of coefficients, such as parsePolynomial gives`);
  }
  for (const [i, coefficient] of value.entries()) requireFraction(caller, `${name}[${i}]`, coefficient);
  const degree = value.findLastIndex(([numerator]) => numerator !== 0n);
  requireDegree(caller, degree);
  return value.slice(0, degree + 1).map(([numerator, denominator]) => lowestTerms(numerator, denominator));
}

export function withoutLeadingZeros(coefficients: readonly bigint[]): bigint[] {
  return coefficients.slice(0, coefficients.findLastIndex((coefficient) => coefficient !== 0n) + 1);
}

export function longestInBits(integers: readonly bigint[]): number {
  return bigintArithmetic.bitLength(integers.reduce((union, value) => union | absolute(bigintArithmetic, value), 0n));
}

/**
 * The highest power first, in a form that `parsePolynomial` reads back.
 * @example formatPolynomial([[-2n, 1n], [1n, 3n], [1n, 1n]]); // 'x^2 + (1/3)x - 2'
 */
export function formatPolynomial(polynomial: Polynomial, variable = 'x'): string {
  let text = '';
  for (const [degree, [numerator, denominator]] of [
    ...checkedPolynomial('formatPolynomial', 'polynomial', polynomial).entries(),
  ].reverse()) {
    if (numerator === 0n) continue;
    const size = `${numerator < 0n ? -numerator : numerator}${denominator === 1n ? '' : `/${denominator}`}`;
    const factor = size === '1' ? '' : denominator === 1n ? size : `(${size})`;
    const term = degree === 0 ? size : `${factor}${variable}${degree === 1 ? '' : `^${degree}`}`;
    const sign = numerator < 0n ? '-' : '+';
    text += text === '' ? `${sign === '-' ? sign : ''}${term}` : ` ${sign} ${term}`;
  }
  return text || '0';
}
