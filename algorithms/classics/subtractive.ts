import { type Algorithm, defineAlgorithm } from '../algorithm.ts';
import { coreFromReduction } from '../followers.ts';

/** For one pair. The number needed is the sum of its partial quotients, which is exponential in the worst case. */
export const MOST_SUBTRACTIONS = 1_000_000;

/** A run this long is rare enough to justify measuring the operands. */
const LONG_RUN = 64;

/** Operands whose lengths differ by more than this have a quotient above 2^20, which exceeds the limit. */
const HOPELESS_GAP = 20;

export class TooManySubtractions extends RangeError {
  constructor() {
    super(`euclid-subtractive: these operands need more than ${MOST_SUBTRACTIONS.toLocaleString('en')} subtractions`);
  }
}

/**
 * Euclid's algorithm as Euclid gave it: take the smaller from the larger. A run of subtractions is one quotient.
 * Throws a RangeError for a pair that needs more than 1,000,000 subtractions.
 * @example euclidSubtractive.gcd(15n, 24n); // 3n
 */
export const euclidSubtractive: Algorithm = /* @__PURE__ */ defineAlgorithm((arithmetic, observer) =>
  coreFromReduction(arithmetic, (u, v, follower) => {
    let subtractions = 0;
    while (arithmetic.sign(v) > 0) {
      let q = 0;
      do {
        const hopeless = q === LONG_RUN && arithmetic.bitLength(u) - arithmetic.bitLength(v) > HOPELESS_GAP;
        if (hopeless || ++subtractions > MOST_SUBTRACTIONS) throw new TooManySubtractions();
        const difference = arithmetic.subtract(u, v);
        observer?.step?.({ before: [u, v], after: [difference, v], quotients: [] });
        u = difference;
        q++;
      } while (arithmetic.compare(u, v) >= 0);
      follower?.push(arithmetic.fromNumber(q));
      [u, v] = [v, u];
    }
    return u;
  }),
);
