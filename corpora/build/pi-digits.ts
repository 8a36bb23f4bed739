import { bitLength, foldBalanced } from '../core/bits.ts';

/** ⌊√n⌋ for n ≥ 1: the root of the top half, then Newton steps, which never go below the answer. */
export function squareRoot(n: bigint): bigint {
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
