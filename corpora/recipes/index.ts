/** The builders behind the aimed corpora, for code that varies a recipe rather than the digits of its operands. */
export { fromQuotients, type Pair, typicalQuotients } from '../shapes/quotients.ts';
export { commonDivisor, inverseOf, modulo, quotientsOf } from './arithmetic.ts';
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
export * from './roles.ts';
export { anyWidth, specialValue, withLimb } from './special-values.ts';
