import { NO_INVERSE, requirePositive } from './arguments.ts';
import { type Arithmetic, absolute, modulo } from './arithmetic/arithmetic.ts';
import { kroneckerFrom, type OperationsWithKronecker } from './kronecker.ts';

/** What an algorithm has to provide, always for u ≥ v > 0. Signs, zeros and order are handled below, once. */
export interface Core<T> {
  gcd(u: T, v: T): T;
  /** The gcd, and any x with u·x ≡ g (mod v). */
  cofactor(u: T, v: T): [g: T, x: T];
  /** The gcd, and the regular partial quotients of u/v. */
  quotients(u: T, v: T): [g: T, quotients: T[]];
}

export function operationsFromCore<T>(arithmetic: Arithmetic<T>, core: Core<T>): OperationsWithKronecker<T> {
  const { zero, one } = arithmetic;
  const isZero = (a: T): boolean => arithmetic.sign(a) === 0;
  const isOne = (a: T): boolean => arithmetic.compare(a, one) === 0;
  const withSignOf = (model: T, a: T): T => (arithmetic.sign(model) < 0 ? arithmetic.negate(a) : a);
  const divideOut = (a: T, g: T): T => (isOne(g) ? a : arithmetic.quotient(a, g));
  const quotients = (u: T, v: T): T[] => core.quotients(u, v)[1];

  function requireAtLeastOne(caller: string, name: string, value: T): void {
    if (arithmetic.sign(value) <= 0) requirePositive(caller, name, arithmetic.toBigInt(value));
  }

  /** The y of u·x + v·y = g. */
  function partner(u: T, x: T, v: T, g: T): T {
    const multiple = arithmetic.subtract(g, arithmetic.multiply(u, x));
    return withSignOf(multiple, arithmetic.quotient(absolute(arithmetic, multiple), v));
  }

  /** The representative of x in (−period/2, period/2]. */
  function centred(x: T, period: T): T {
    const rest = modulo(arithmetic, x, period);
    const below = arithmetic.subtract(rest, period);
    return arithmetic.compare(rest, arithmetic.negate(below)) > 0 ? below : rest;
  }

  function gcd(a: T, b: T): T {
    const u = absolute(arithmetic, a);
    const v = absolute(arithmetic, b);
    if (isZero(u)) return v;
    if (isZero(v)) return u;
    return arithmetic.compare(u, v) < 0 ? core.gcd(v, u) : core.gcd(u, v);
  }

  /** For u, v > 0. The core follows the larger operand's cofactor, which is the shorter of the two. */
  function minimalCofactors(u: T, v: T): [g: T, x: T, y: T] {
    if (arithmetic.compare(u, v) >= 0) {
      const [g, anyX] = core.cofactor(u, v);
      const x = centred(anyX, divideOut(v, g));
      return [g, x, partner(u, x, v, g)];
    }
    const [g, anyY] = core.cofactor(v, u);
    const anyX = partner(v, anyY, u, g);
    const x = centred(anyX, divideOut(v, g));
    return [g, x, arithmetic.compare(x, anyX) === 0 ? anyY : partner(u, x, v, g)];
  }

  return {
    gcd,
    xgcd(a, b) {
      if (isZero(b)) return [absolute(arithmetic, a), isZero(a) ? zero : withSignOf(a, one), zero];
      if (isZero(a)) return [absolute(arithmetic, b), zero, withSignOf(b, one)];
      const [g, x, y] = minimalCofactors(absolute(arithmetic, a), absolute(arithmetic, b));
      return [g, withSignOf(a, x), withSignOf(b, y)];
    },
    modInverse(a, m) {
      requireAtLeastOne('modInverse', 'm', m);
      if (isOne(m)) return zero;
      const residue = modulo(arithmetic, a, m);
      if (isZero(residue)) throw new RangeError(NO_INVERSE);
      const [g, x] = core.cofactor(m, residue);
      if (!isOne(g)) throw new RangeError(NO_INVERSE);
      return modulo(arithmetic, partner(m, x, residue, g), m);
    },
    lcm(a, b) {
      if (isZero(a) || isZero(b)) return zero;
      return arithmetic.multiply(divideOut(absolute(arithmetic, a), gcd(a, b)), absolute(arithmetic, b));
    },
    gcdMany: (values) => values.reduce(gcd, zero),
    continuedFraction(p, q) {
      requireAtLeastOne('continuedFraction', 'q', q);
      if (arithmetic.compare(p, q) >= 0) return quotients(p, q);
      if (arithmetic.sign(p) >= 0) return isZero(p) ? [zero] : [zero].concat(quotients(q, p));
      const [whole, rest] = arithmetic.divide(arithmetic.negate(p), q);
      if (isZero(rest)) return [arithmetic.negate(whole)];
      return [arithmetic.negate(arithmetic.add(whole, one))].concat(quotients(q, arithmetic.subtract(q, rest)));
    },
    kronecker: kroneckerFrom(arithmetic, core.quotients),
  };
}
