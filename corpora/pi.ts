import { bitLength, foldBalanced } from './core/bits.ts';
import type { Case } from './core/case.ts';
import { defineCorpus } from './core/define-corpus.ts';

/** ⌊√n⌋ for n ≥ 1: the root of the top half, then Newton steps, which never go below the answer. */
function squareRoot(n: bigint): bigint {
  const shift = BigInt(bitLength(n) >> 2);
  let root = shift < 8n ? BigInt(Math.ceil(Math.sqrt(Number(n)))) + 1n : (squareRoot(n >> (2n * shift)) + 1n) << shift;
  while (root * root > n) root = (root + n / root) >> 1n;
  return root;
}

/** A run of the Chudnovsky series: its terms sum to t/q, and scale those after it by p/q. */
interface Run {
  p: bigint;
  q: bigint;
  t: bigint;
}

function chudnovskyTerm(k: bigint): Run {
  const p = k === 0n ? 1n : -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n);
  const q = k === 0n ? 1n : (k ** 3n * 640320n ** 3n) / 24n;
  return { p, q, t: p * (13591409n + 545140134n * k) };
}

/** π·10ⁿ to within 2. Each term adds more than 14 digits. */
function approximate(n: number): bigint {
  const terms = Array.from({ length: Math.floor(n / 14) + 2 }, (_, k) => chudnovskyTerm(BigInt(k)));
  const { q, t } = foldBalanced(terms, (l, r) => ({ p: l.p * r.p, q: l.q * r.q, t: l.t * r.q + l.p * r.t }));
  return (426880n * squareRoot(10005n * 100n ** BigInt(n)) * q) / t;
}

const MAX_PI_PLACES = 10_200_000;

/** ⌊π·10ⁿ⌋. */
export function piDigits(n: number): bigint {
  if (!Number.isInteger(n) || n < 0 || n > MAX_PI_PLACES) {
    throw new RangeError(`piDigits: n must be a whole number from 0 to ${MAX_PI_PLACES}, not ${n}`);
  }
  // Guard digits decide the floor unless they are all nines or zeros; then take more.
  for (let guard = 12; ; guard *= 2) {
    const [value, scale] = [approximate(n + guard), 10n ** BigInt(guard)];
    const floor = (value - 2n) / scale;
    if (floor === (value + 2n) / scale) return floor;
  }
}

const NEIGHBOURS = 8;

/** The longest pair that fits, then shorter ones while they stay within a sixteenth of its size. */
function* piPairs(bits: number): Generator<[digits: bigint, scale: bigint]> {
  const places = Math.floor((bits - 1.6515) * 0.30102999566);
  if (places < 0) return;
  let [digits, scale] = [piDigits(places), 10n ** BigInt(places)];
  for (let dropped = 0; dropped < NEIGHBOURS && dropped <= places / 16; dropped++) {
    yield [digits, scale];
    [digits, scale] = [digits / 10n, scale / 10n];
  }
}

export const pi = defineCorpus({
  name: 'pi',
  description: '⌊π·10ⁿ⌋ and 10ⁿ, as in the application that Lehmer gives',
  share: { pairs: 400, plain: true, ladder: 'full-length' },
  *pairs(bits): Generator<Case> {
    for (const operands of piPairs(bits)) yield { operands };
  },
  *triples(bits): Generator<Case> {
    for (const [digits, scale] of piPairs(bits)) yield { operands: [scale, squareRoot(digits * scale), digits] };
  },
});
