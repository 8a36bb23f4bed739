/** The slowest pairs of a length, where both operands are free. Those for divsteps come from a search instead. */
import { allOnes, powerOfTwo } from '../core/bits.ts';
import { fromQuotients, type Pair } from './from-quotients.ts';

/** The last neighbours that fit, in the sequence x(k + 1) = q·x(k) + x(k − 1) that begins with these. */
function lastNeighbours(q: bigint, [first, second]: Pair, bits: number): Pair {
  const limit = powerOfTwo(bits);
  const bitsPerStep = Math.log2((Number(q) + Math.hypot(Number(q), 2)) / 2);
  // So many steps from numbers of two bits surely fit.
  const steps = Math.max(0, Math.floor((bits - 4) / bitsPerStep));
  for (let [b, a] = fromQuotients(new Array<bigint>(steps).fill(q), [second, first]); ; ) {
    const next = q * b + a;
    if (next >= limit) return [a, b];
    a = b;
    b = next;
  }
}

/** Each is (a, m) with a ≤ m. */
export function slowestOfLength(bits: number): Pair[] {
  if (bits < 3) return [];
  const [top, half] = [allOnes(bits), powerOfTwo(bits - 1)];
  const [before, last] = lastNeighbours(1n, [1n, 2n], bits);
  const [p, q] = lastNeighbours(2n, [1n, 2n], bits);
  return [
    // Euclid's algorithm: Fibonacci's numbers, also with an odd modulus, and Lucas's.
    [before, last],
    [last - before, before],
    lastNeighbours(1n, [1n, 3n], bits),
    // The least remainder: Pell's numbers, and one of them under its sum with the one before.
    [p, q],
    p + q <= top ? [q, p + q] : [p, q - p],
    // The binary algorithm: the most halvings, then the most subtractions, which need a sum that is a power of two.
    [half, top],
    [half, half + 1n],
    [1n, top],
    [half - 1n, half + 1n],
    [top - 2n, top],
  ];
}
