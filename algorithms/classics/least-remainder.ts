import { type Algorithm, defineAlgorithm } from '../algorithm.ts';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import type { Core } from '../core.ts';
import { Cofactors } from '../followers.ts';
import type { Observer } from '../observer.ts';

function leastRemainderCore<T>(arithmetic: Arithmetic<T>, observer?: Observer<T>): Core<T> {
  const { one } = arithmetic;

  /** `follow` gets ⌊u/v⌋, and whether the step overshot to (q + 1)·v − u instead of taking u − q·v. */
  function reduce(u: T, v: T, follow?: (q: T, overshot: boolean) => void): T {
    while (arithmetic.sign(v) > 0) {
      const [q, r] = follow || observer ? arithmetic.divide(u, v) : [one, arithmetic.remainder(u, v)];
      const excess = arithmetic.subtract(v, r);
      const overshot = arithmetic.compare(excess, r) < 0;
      const least = overshot ? excess : r;
      follow?.(q, overshot);
      // Through bigint, so that a counting back end does not charge the algorithm for being watched.
      observer?.step?.({
        before: [u, v],
        after: [v, least],
        quotients: [overshot ? arithmetic.from(arithmetic.toBigInt(q) + 1n) : q],
      });
      u = v;
      v = least;
    }
    return u;
  }

  return {
    gcd: reduce,
    cofactor(u, v) {
      const cofactors = new Cofactors(arithmetic);
      const g = reduce(u, v, (q, overshot) => {
        cofactors.push(overshot ? arithmetic.add(q, one) : q);
        if (overshot) cofactors.t = arithmetic.negate(cofactors.t);
      });
      return [g, cofactors.s];
    },
    // Overshooting skips a regular quotient of 1, and leaves (v, v − r) for (r, v − r): the next comes out 1 too large.
    quotients(u, v) {
      const quotients: T[] = [];
      let skipped = false;
      const g = reduce(u, v, (q, overshot) => {
        quotients.push(skipped ? arithmetic.subtract(q, one) : q);
        if (overshot) quotients.push(one);
        skipped = overshot;
      });
      return [g, quotients];
    },
  };
}

/**
 * Euclid's algorithm with the remainder of least magnitude, which Kronecker showed never to take more steps.
 * @example euclidLeastRemainder.gcd(89n, 55n); // 1n, in 5 divisions where euclid takes 9
 */
export const euclidLeastRemainder: Algorithm = /* @__PURE__ */ defineAlgorithm(leastRemainderCore);
