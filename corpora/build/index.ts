/** The builders of operands, for code outside corpora/ that makes inputs of its own. */
export { modulo } from './arithmetic.ts';
export { signed } from './arrangements.ts';
export { trailingZerosOf, withBits, withLength, withLimb, withSignOf } from './digits.ts';
export { commonDivisor, coprimeFrom, inverseOf, quotientsOf } from './euclid.ts';
export {
  againstModulus,
  fromGcd,
  fromHalvings,
  fromInverse,
  fromRemainder,
  quotientsToCofactor,
  specialResidue,
  unreduced,
} from './from-answer.ts';
export { fromLengths } from './from-lengths.ts';
export { fromQuotients, type Pair, typicalQuotient, typicalQuotients } from './from-quotients.ts';
export { anyPattern, extremeLimb } from './patterns.ts';
export { anyWidth, specialValue } from './special-values.ts';
export { WORD_BITS } from './word-sizes.ts';
