import { type Algorithm, defineAlgorithm } from '../algorithm.ts';
import { type Arithmetic, absolute } from '../arithmetic/arithmetic.ts';
import type { Core } from '../core.ts';
import type { Observer } from '../observer.ts';

function binaryCore<T>(arithmetic: Arithmetic<T>, observer?: Observer<T>): Core<T> {
  const { zero, one } = arithmetic;
  const halved = (a: T, times: number): T => (times > 0 ? arithmetic.shiftRight(a, times) : a);
  const doubled = (a: T, times: number): T => (times > 0 ? arithmetic.shiftLeft(a, times) : a);
  const isOdd = (a: T): boolean => arithmetic.sign(a) !== 0 && arithmetic.trailingZeros(a) === 0;

  /** x / 2^times modulo an odd m, for x in [0, m]. */
  function halvedModulo(x: T, times: number, m: T): T {
    for (let i = 0; i < times; i++) x = arithmetic.shiftRight(isOdd(x) ? arithmetic.add(x, m) : x, 1);
    return x;
  }

  /** For an odd m: gcd(a, m) and, if wanted, x with a·x ≡ g (mod m). Throughout, u ≡ s·a and v ≡ t·a. */
  function reduce(a: T, m: T, wantsCofactor: boolean): [g: T, x: T] {
    const twos = arithmetic.trailingZeros(a);
    let u = halved(a, twos);
    let v = m;
    let s = wantsCofactor ? halvedModulo(one, twos, m) : zero;
    let t = zero;
    if (twos > 0) observer?.step?.({ before: [a, v], after: [u, v], quotients: [] });
    for (let order = arithmetic.compare(u, v); order !== 0; order = arithmetic.compare(u, v)) {
      if (order < 0) [u, v, s, t] = [v, u, t, s];
      const difference = arithmetic.subtract(u, v);
      const zeros = arithmetic.trailingZeros(difference);
      const odd = arithmetic.shiftRight(difference, zeros);
      observer?.step?.({ before: [u, v], after: [odd, v], quotients: [] });
      u = odd;
      if (wantsCofactor) {
        s = arithmetic.subtract(s, t);
        s = halvedModulo(arithmetic.sign(s) < 0 ? arithmetic.add(s, m) : s, zeros, m);
      }
    }
    return [u, s];
  }

  function withoutCommonTwos(u: T, v: T): [u: T, v: T, twos: number] {
    const twos = Math.min(arithmetic.trailingZeros(u), arithmetic.trailingZeros(v));
    const [a, b] = [halved(u, twos), halved(v, twos)];
    if (twos > 0) observer?.step?.({ before: [u, v], after: [a, b], quotients: [] });
    return [a, b, twos];
  }

  /** Long division in base 2, for u ≥ v. */
  function shiftAndSubtract(u: T, v: T): [quotient: T, remainder: T] {
    const bits: string[] = [];
    for (let shift = arithmetic.bitLength(u) - arithmetic.bitLength(v); shift >= 0; shift--) {
      const multiple = doubled(v, shift);
      const fits = arithmetic.compare(u, multiple) >= 0;
      if (fits) u = arithmetic.subtract(u, multiple);
      bits.push(fits ? '1' : '0');
    }
    return [arithmetic.from(BigInt(`0b${bits.join('')}`)), u];
  }

  return {
    gcd(u, v) {
      const [a, b, twos] = withoutCommonTwos(u, v);
      return doubled((isOdd(b) ? reduce(a, b, false) : reduce(b, a, false))[0], twos);
    },
    cofactor(u, v) {
      const [a, b, twos] = withoutCommonTwos(u, v);
      if (isOdd(b)) {
        const [g, x] = reduce(a, b, true);
        return [doubled(g, twos), x];
      }
      // Halving needs an odd modulus, so follow the other cofactor and solve a·x + b·y = g for x.
      const [g, y] = reduce(b, a, true);
      const multiple = arithmetic.subtract(g, arithmetic.multiply(b, y));
      const x = arithmetic.quotient(absolute(arithmetic, multiple), a);
      return [doubled(g, twos), arithmetic.sign(multiple) < 0 ? arithmetic.negate(x) : x];
    },
    // Stein's steps do not pass through Euclid's remainders, so the quotients come from the same two instructions.
    quotients(u, v) {
      const quotients: T[] = [];
      while (arithmetic.sign(v) > 0) {
        const [q, r] = shiftAndSubtract(u, v);
        observer?.step?.({ before: [u, v], after: [v, r], quotients: [q] });
        quotients.push(q);
        [u, v] = [v, r];
      }
      return [u, quotients];
    },
  };
}

/**
 * Stein's binary algorithm (Knuth, TAOCP 4.5.2, Algorithm B): subtractions and shifts in place of divisions.
 * @example binary.gcd(120n, 25n); // 5n
 */
export const binary: Algorithm = /* @__PURE__ */ defineAlgorithm(binaryCore);
