/** Lehmer's inner loops for words above 2^53. Line for line those of loops-on-numbers.ts, which gives the reasons. */
import { type InnerLoops, reportTrial, type Simulate } from './simulation.ts';

const brackets: Simulate<bigint> = (u, v, quotients, watcher) => {
  let [A, B, C, D] = [1n, 0n, 0n, 1n];
  let wordOperations = 0;
  while (v + C !== 0n && v + D !== 0n) {
    const q = (u + A) / (v + C);
    const other = (u + B) / (v + D);
    wordOperations += 2;
    if (watcher) reportTrial(watcher, q === other, [u + B, v + D, other], [u + A, v + C, q]);
    if (q !== other) return { A, B, C, D, wordOperations };
    [A, B, C, D, u, v] = [C, D, A - q * C, B - q * D, v, u - q * v];
    wordOperations += 3;
    quotients?.push(q);
  }
  if (watcher) reportTrial(watcher, false, [u + B, v + D, undefined], [u + A, v + C, undefined]);
  return { A, B, C, D, wordOperations };
};

type Trust = (v: bigint, r: bigint, C: bigint, D: bigint, nextC: bigint, nextD: bigint) => boolean;

function onOnePair(trusts: Trust): Simulate<bigint> {
  return (u, v, quotients, watcher) => {
    let [A, B, C, D] = [1n, 0n, 0n, 1n];
    let wordOperations = 0;
    while (v !== 0n) {
      const q = u / v;
      const nextC = A - q * C;
      const nextD = B - q * D;
      const r = u - q * v;
      wordOperations += 4;
      const accepted = trusts(v, r, C, D, nextC, nextD);
      if (watcher) reportTrial(watcher, accepted, [u, v, q]);
      if (!accepted) break;
      quotients?.push(q);
      [A, B, C, D, u, v] = [C, D, nextC, nextD, v, r];
    }
    return { A, B, C, D, wordOperations };
  };
}

export const loopsOnBigInts: InnerLoops<bigint> = {
  brackets,
  'theorem-a': /* @__PURE__ */ onOnePair((v, _r, _C, _D, _nextC, nextD) => (nextD < 0n ? -nextD : nextD) <= v),
  jebelean: /* @__PURE__ */ onOnePair((v, r, C, D, nextC, nextD) =>
    nextD < 0n ? r >= -nextD && v - r >= nextC - C : r >= -nextC && v - r >= nextD - D,
  ),
  finish(u, v, wantsMatrix, quotients, watcher) {
    let [A, B, C, D] = [1n, 0n, 0n, 1n];
    let wordOperations = 0;
    while (v !== 0n) {
      const q = u / v;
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
