import { type Algorithm, defineAlgorithm, defineManyAlgorithm, type ManyAlgorithm } from '../algorithm.ts';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { coreFromReduction, type Follower } from '../followers.ts';
import type { Observer } from '../observer.ts';

/** u mod v. The quotient is formed only when someone wants it. */
export function divisionStep<T>(
  arithmetic: Arithmetic<T>,
  u: T,
  v: T,
  follower: Follower<T> | undefined,
  observer: Observer<T> | undefined,
): T {
  if (!follower && !observer) return arithmetic.remainder(u, v);
  const [q, r] = arithmetic.divide(u, v);
  follower?.push(q);
  observer?.step?.({ before: [u, v], after: [v, r], quotients: [q] });
  return r;
}

/**
 * Euclid's algorithm and its extension (Knuth, TAOCP 4.5.2, Algorithms A and X): one division per quotient.
 * @example euclid.xgcd(15n, 24n); // [3n, -3n, 2n]
 */
export const euclid: Algorithm = /* @__PURE__ */ defineAlgorithm((arithmetic, observer) =>
  coreFromReduction(arithmetic, (u, v, follower) => {
    while (arithmetic.sign(v) > 0) {
      const r = divisionStep(arithmetic, u, v, follower, observer);
      u = v;
      v = r;
    }
    return u;
  }),
);

/**
 * gcd(gcd(a, b), c) by Euclid's algorithm: the rival that Johnson and Waterman expect to beat Jacobi's.
 * @example nested.gcdMany([12n, 18n, 27n]); // 3n
 */
export const nested: ManyAlgorithm = /* @__PURE__ */ defineManyAlgorithm((arithmetic, observer) => ({
  gcdMany: euclid.on(arithmetic, observer).gcdMany,
}));
