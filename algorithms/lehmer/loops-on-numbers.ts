/**
 * Lehmer's inner loops on JavaScript numbers, for words up to 2^53.
 *
 * Nothing overflows. Every loop runs Euclid's algorithm on integers no larger than the base, 2^53 at most: the
 * leading digits, or brackets that exceed them by 1. Its remainders, and the products q·v, never exceed the first
 * operand. Nor do the multipliers; and since their signs alternate, |A − q·C| = |A| + q·|C|, which bounds q·C too.
 *
 * Math.floor(u / v) is exact. A ratio below the integer k falls short by at least 1/v, and could round up to k only
 * if 1/v ≤ (k − 1)/2^53, that is, if u > (k − 1)·v ≥ 2^53.
 */
import { type InnerLoops, reportTrial, type Simulate } from './simulation.ts';

/**
 * Steps L2 and L3 of Knuth's Algorithm L. The true ratio lies between (u + B)/(v + D) and (u + A)/(v + C), which
 * start as u/(v + 1) and (u + 1)/v, so a quotient on which both agree is the true one.
 */
const brackets: Simulate<number> = (u, v, quotients, watcher) => {
  let [A, B, C, D] = [1, 0, 0, 1];
  let wordOperations = 0;
  while (v + C !== 0 && v + D !== 0) {
    const q = Math.floor((u + A) / (v + C));
    const other = Math.floor((u + B) / (v + D));
    wordOperations += 2;
    if (watcher) reportTrial(watcher, q === other, [u + B, v + D, other], [u + A, v + C, q]);
    if (q !== other) return { A, B, C, D, wordOperations };
    const nextC = A - q * C;
    const nextD = B - q * D;
    const r = u - q * v;
    wordOperations += 3;
    quotients?.push(q);
    A = C;
    B = D;
    C = nextC;
    D = nextD;
    u = v;
    v = r;
  }
  if (watcher) reportTrial(watcher, false, [u + B, v + D, undefined], [u + A, v + C, undefined]);
  return { A, B, C, D, wordOperations };
};

/** Whether to take the step from divisor v to remainder r, whose multipliers go from (C, D) to (nextC, nextD). */
type Trust = (v: number, r: number, C: number, D: number, nextC: number, nextD: number) => boolean;

function onOnePair(trusts: Trust): Simulate<number> {
  return (u, v, quotients, watcher) => {
    let [A, B, C, D] = [1, 0, 0, 1];
    let wordOperations = 0;
    while (v !== 0) {
      const q = Math.floor(u / v);
      const nextC = A - q * C;
      const nextD = B - q * D;
      const r = u - q * v;
      wordOperations += 4;
      const accepted = trusts(v, r, C, D, nextC, nextD);
      if (watcher) reportTrial(watcher, accepted, [u, v, q]);
      if (!accepted) break;
      quotients?.push(q);
      A = C;
      B = D;
      C = nextC;
      D = nextD;
      u = v;
      v = r;
    }
    return { A, B, C, D, wordOperations };
  };
}

export const loopsOnNumbers: InnerLoops<number> = {
  brackets,
  // A guess, checked afterwards: go on while the error from the cut digits, below |nextD|, cannot swamp the divisor.
  'theorem-a': /* @__PURE__ */ onOnePair((v, _r, _C, _D, _nextC, nextD) => Math.abs(nextD) <= v),
  // The cut digits lower a combination by less than its negative multiplier. So the first test keeps the true
  // remainder at least 0, and the second keeps it below the true divisor. A sum that rounds is above 2^53, and fails.
  jebelean: /* @__PURE__ */ onOnePair((v, r, C, D, nextC, nextD) =>
    nextD < 0 ? r >= -nextD && v - r >= nextC - C : r >= -nextC && v - r >= nextD - D,
  ),
  finish(u, v, wantsMatrix, quotients, watcher) {
    let [A, B, C, D] = [1, 0, 0, 1];
    let wordOperations = 0;
    while (v !== 0) {
      // Quotient and remainder count as one division, as they do for Euclid on the word machine.
      const q = Math.floor(u / v);
      const r = u - q * v;
      wordOperations += wantsMatrix ? 3 : 1;
      if (watcher) reportTrial(watcher, true, [u, v, q]);
      if (wantsMatrix) [A, B, C, D] = [C, D, A - q * C, B - q * D];
      quotients?.push(q);
      u = v;
      v = r;
    }
    return { A, B, C, D, wordOperations, g: u };
  },
};
