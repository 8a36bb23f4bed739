/** One step of arithmetic, backwards: what an operand must be for the result to be another. */

import { inverseOf, modulo, withSignOf } from '../../../corpora/build/index.ts';
import { abs, bitLength, powerOfTwo } from '../../../corpora/core/bits.ts';

/** A value that the code held, and what it should be instead. */
export interface Constraint {
  readonly from: bigint;
  readonly to: bigint;
  /** Any value congruent to `to` will do; 0 when no other will. */
  readonly modulus: bigint;
}

export interface Computation {
  readonly operator: string;
  readonly left: bigint;
  readonly right: bigint;
}

/** Shifts by more are not followed. */
const LONGEST_SHIFT = 1n << 18n;

/** The value of that residue which differs from `from` in the low digits alone. */
function congruent(from: bigint, residue: bigint, modulus: bigint): Constraint {
  const to = from - (from % modulus) + modulo(residue, modulus);
  return { from, to: from < 0n && to > from - (from % modulus) ? to - modulus : to, modulus };
}

function factor(from: bigint, other: bigint, { to, modulus }: Constraint): Constraint[] {
  if (other === 0n) return [];
  const inverse = inverseOf(other, modulus);
  const rounded = { from, to: (to + withSignOf(to, abs(other) - 1n)) / other, modulus: 0n };
  return inverse === undefined ? [rounded] : [congruent(from, to * inverse, modulus), rounded];
}

function masked(from: bigint, mask: bigint, { to, modulus }: Constraint): Constraint[] {
  if ((to & ~mask) !== 0n && modulus === 0n) return [];
  return [{ from, to: (from & ~mask) | (to & mask), modulus: mask > 0n ? powerOfTwo(bitLength(mask)) : 0n }];
}

/** For x ^ (x >> s), as hashes mix: each round settles s more bits from the top. */
function unmixed({ left, right }: Computation, to: bigint): Constraint[] {
  const shift = BigInt(bitLength(left) - bitLength(right));
  if (shift <= 0n || right <= 0n || left >> shift !== right || to < 0n) return [];
  let value = to;
  for (let rest = to >> shift; rest > 0n; rest >>= shift) value ^= rest;
  return [{ from: left, to: value, modulus: 0n }];
}

/** The constraints for the left operand and for the right, of which any one would do. */
export function inverted(computation: Computation, constraint: Constraint): [left: Constraint[], right: Constraint[]] {
  const { operator, left, right } = computation;
  const { from, to, modulus } = constraint;
  const of = (operand: bigint, value: bigint, within = modulus): Constraint[] => [
    { from: operand, to: value, modulus: within },
  ];
  const canShift = right >= 0n && right <= LONGEST_SHIFT;
  const lengthened = BigInt(bitLength(to) - bitLength(from));
  switch (operator) {
    case '+':
      return [of(left, to - right), of(right, to - left)];
    case '-':
      return [of(left, to + right), of(right, left - to)];
    case '*':
      return [factor(left, right, constraint), factor(right, left, constraint)];
    case 'Math.imul': {
      const inWord = { ...constraint, modulus: modulus || 1n << 32n };
      return [factor(left, right, inWord), factor(right, left, inWord)];
    }
    case '/':
      if (right === 0n) return [[], []];
      return [of(left, to * right + (left % right), modulus * abs(right)), to === 0n ? [] : of(right, left / to, 0n)];
    case '%':
      if (right === 0n) return [[], []];
      return [
        abs(to) < abs(right) || modulus > 0n ? [congruent(left, to, abs(right))] : [],
        abs(left - to) > abs(to) ? of(right, abs(left - to), 0n) : [],
      ];
    case '&':
      return [masked(left, right, constraint), masked(right, left, constraint)];
    case '|':
      return [of(left, left ^ ((left ^ to) & (from ^ to))), of(right, right ^ ((right ^ to) & (from ^ to)))];
    case '^': {
      const mixed = unmixed(computation, to);
      return mixed.length > 0 ? [mixed, []] : [of(left, to ^ right), of(right, to ^ left)];
    }
    case '<<':
      if (!canShift) return [[], []];
      // Modulo an odd number, as in Montgomery's form, a shift is a product like any other.
      if (modulus % 2n === 1n) return [factor(left, 1n << right, constraint), []];
      return [of(left, to >> right, modulus >> right), of(right, right + lengthened, 0n)];
    case '>>':
    case '>>>':
      if (!canShift) return [[], []];
      return [of(left, left + ((to - from) << right), modulus << right), of(right, right - lengthened, 0n)];
    case 'BigInt.asUintN':
    case 'BigInt.asIntN':
      return [[], left > 0n && left <= LONGEST_SHIFT ? [congruent(right, to, 1n << left)] : []];
    case 'Math.clz32':
      return [to >= 0n && to <= 32n ? of(left, ((left << from) | (1n << 31n)) >> to, 0n) : [], []];
    default:
      return [of(left, to), []];
  }
}
