/** Each way in which a result can be wrong. The names are stable: configuration files hold them. */
export const WRONG_CAUSES = {
  negated: 'has the wrong sign',
  'not-a-divisor': 'does not divide every operand',
  'not-greatest': 'is a common divisor, but not the greatest',
  'bad-cofactors': 'has the right gcd, but a·x + b·y is something else',
  'out-of-range': 'is congruent to the inverse, but outside [0, m)',
  'not-an-inverse': 'is not the inverse',
  'missed-inverse': 'says that there is no inverse, but there is one',
  'invented-inverse': 'gives an inverse where there is none',
  'not-a-multiple': 'is not a multiple of both operands',
  'not-least': 'is a common multiple, but not the least',
  'not-canonical': 'has the right value, but not the canonical quotients',
  'wrong-quotients': 'is the expansion of another number',
  'wrong-symbol': 'is not the right symbol',
  'not-minimal': 'has valid cofactors, but not the smallest',
  'unchecked-overflow': 'does not fit its type, and should have been refused',
  'wrong-type': 'has the wrong type',
} as const;
export type WrongCause = keyof typeof WRONG_CAUSES;
