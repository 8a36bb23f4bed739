/** The truth about an input, proved with native BigInt alone. `fast` only proposes; nothing rests on its being right. */
import { fast } from '../../algorithms/fast/index.ts';
import { fromQuotients } from '../../corpora/build/from-quotients.ts';
import { abs } from '../../corpora/core/bits.ts';

export type Certificate = readonly [g: bigint, x: bigint, y: bigint];

export const divides = (divisor: bigint, value: bigint): boolean =>
  divisor === 1n || (divisor === 0n ? value === 0n : value % divisor === 0n);

/** The last gcd that was proved. One case is asked about several times in a row. */
const proved = { a: 0n, b: 0n, g: 0n };

function remember(a: bigint, b: bigint, g: bigint): true {
  proved.a = a;
  proved.b = b;
  proved.g = g;
  return true;
}

/** Every common divisor divides a·x + b·y, so a common divisor of that form is the greatest. */
export function certifies(a: bigint, b: bigint, [g, x, y]: Certificate): boolean {
  return g >= 0n && a * x + b * y === g && divides(g, a) && divides(g, b) && remember(a, b, g);
}

/** Whether a·x ≡ 1, for m ≥ 1. That proves a and m coprime, too. */
export const inverts = (a: bigint, x: bigint, m: bigint): boolean => (a * x - 1n) % m === 0n && remember(a, m, 1n);

function plainXgcd(a: bigint, b: bigint): Certificate {
  let [u, v, x, next] = [a, b, 1n, 0n];
  while (v !== 0n) [u, v, x, next] = [v, u % v, next, x - (u / v) * next];
  const [g, cofactor] = u < 0n ? [-u, -x] : [u, x];
  return [g, cofactor, b === 0n ? 0n : (g - a * cofactor) / b];
}

/** Tries the quick proposal and, should it be wrong or throw, the slow one. */
function firstProved<T>(proposers: readonly (() => T)[], proves: (proposal: T) => boolean): T {
  for (const propose of proposers) {
    try {
      const proposal = propose();
      if (proves(proposal)) return proposal;
    } catch {
      // A proposer that throws is one that is wrong.
    }
  }
  throw new Error('no proposed certificate could be verified');
}

export function certify(a: bigint, b: bigint, propose: (a: bigint, b: bigint) => Certificate = fast.xgcd): Certificate {
  return firstProved([() => propose(a, b), () => plainXgcd(a, b)], (found) => certifies(a, b, found));
}

const certifiedPairGcd = (a: bigint, b: bigint): bigint =>
  proved.a === a && proved.b === b ? proved.g : certify(a, b)[0];

export function certifiedGcd(values: readonly bigint[]): bigint {
  let g = values[0] ?? 0n;
  for (let index = 1; index < values.length; index++) {
    const value = values[index] ?? 0n;
    if (index === 1 || !divides(g, value)) g = certifiedPairGcd(g, value);
  }
  return abs(g);
}

/** Whether these quotients give p/q, in whatever form. */
export function evaluatesTo(quotients: readonly bigint[], p: bigint, q: bigint): boolean {
  const [numerator, denominator] = fromQuotients(quotients);
  return denominator !== 0n && numerator * q === denominator * p;
}

/** A rational has just one expansion whose later quotients are positive and whose last is above 1. */
export function isCanonical(quotients: readonly bigint[]): boolean {
  return quotients.every((q, index) => index === 0 || q >= (index === quotients.length - 1 ? 2n : 1n));
}

function plainQuotients(p: bigint, q: bigint): bigint[] {
  const quotients: bigint[] = [];
  for (let [u, v] = [p, q]; v !== 0n; ) {
    const floor = u / v - (u % v < 0n ? 1n : 0n);
    quotients.push(floor);
    [u, v] = [v, u - floor * v];
  }
  return quotients;
}

export function certifiedQuotients(p: bigint, q: bigint): bigint[] {
  const proposers = [() => fast.continuedFraction(p, q), () => plainQuotients(p, q)];
  return firstProved(proposers, (quotients) => isCanonical(quotients) && evaluatesTo(quotients, p, q));
}
