/**
 * The Kronecker symbol has no short certificate, so two methods must agree on it. One is `fast`, by quadratic
 * reciprocity. The other is here. It shares no code with that one, not even Euclid's algorithm, and never turns a symbol.
 *
 * It counts lattice points. The Dedekind sum s(a, n) is Σ k·⌊a·k/n⌋ but for a polynomial, and for coprime a and odd n
 *
 *     12·n·s(a, n) ≡ n + 1 − 2·(a/n)  (mod 8)                                       (Dedekind)
 *
 * With a/n = [0; q₁, …, qᵣ] and the inverse a′ of a in (0, n), the sum is
 *
 *     12·s(a, n) = q₁ − q₂ + … ± qᵣ + (a + a′)/n − (3 for an odd r, else 1)         (Barkan, Hickerson, Knuth)
 *
 * and a′ is the denominator of the last convergent but one, or n less that for an even r. All is needed modulo 8 only.
 */
import { fast } from '../../algorithms/fast/index.ts';
import { abs, bitLength } from '../../corpora/core/bits.ts';

/** Leading bits, such that they and their cofactors add up exactly in a double. */
const WINDOW_BITS = 50;

const modulo8 = (value: bigint): number => Number(value & 7n);

/** Lehmer's method on doubles, for u > v ≥ 0. It gives each quotient modulo 8 to `take`, and returns the gcd. */
function eachQuotient(u: bigint, v: bigint, take: (quotient: number) => void): bigint {
  for (let bits = bitLength(u); v > 0n; ) {
    const shift = Math.max(0, bits - WINDOW_BITS);
    let [x, y] = [Number(u >> BigInt(shift)), Number(v >> BigInt(shift))];
    // With nothing cut off, both brackets are the pair itself.
    const slack = Number(shift > 0);
    let [A, B, C, D] = [1, 0, 0, 1];
    while (y + slack * C !== 0 && y + slack * D !== 0) {
      const q = Math.floor((x + slack * A) / (y + slack * C));
      if (q !== Math.floor((x + slack * B) / (y + slack * D))) break;
      take(q & 7);
      const [rest, nextC, nextD] = [x - q * y, A - q * C, B - q * D];
      x = y;
      y = rest;
      A = C;
      B = D;
      C = nextC;
      D = nextD;
    }
    if (shift === 0) return BigInt(x);
    if (B === 0) {
      const q = u / v;
      take(modulo8(q));
      [u, v] = [v, u - q * v];
    } else [u, v] = [BigInt(A) * u + BigInt(B) * v, BigInt(C) * u + BigInt(D) * v];
    const top = Number(u >> BigInt(shift));
    bits = top > 0 ? shift + Math.floor(Math.log2(top)) + 1 : bitLength(u);
  }
  return u;
}

/** For an odd n > 0. */
function jacobiByDedekindSum(numerator: bigint, n: bigint): number {
  if (n === 1n) return 1;
  const rest = numerator % n;
  const a = rest < 0n ? rest + n : rest;
  let [alternatingSum, isOdd, previous, denominator] = [0, false, 0, 1];
  const g = eachQuotient(n, a, (q) => {
    isOdd = !isOdd;
    alternatingSum = (alternatingSum + (isOdd ? q : -q)) & 7;
    const next = (q * denominator + previous) & 7;
    previous = denominator;
    denominator = next;
  });
  if (g !== 1n) return 0;
  const inverse = isOdd ? previous : modulo8(n) - previous;
  const sum = modulo8(n) * (alternatingSum - (isOdd ? 3 : 1)) + modulo8(a) + inverse;
  return ((modulo8(n) + 1 - sum) & 7) === 2 ? 1 : -1;
}

/** From Jacobi's symbol, by the definitions of (a/0), (a/−1) and (a/2). */
export function kroneckerByDedekindSum(a: bigint, n: bigint): number {
  if (n === 0n) return Number(abs(a) === 1n);
  const twos = bitLength(n & -n) - 1;
  // (a/2) is (2/|a|) for an odd a, and has the period 8.
  const overTwo = a & 1n ? jacobiByDedekindSum(2n, a & 7n) : 0;
  const overMinusOne = n < 0n && a < 0n ? -1 : 1;
  return overMinusOne * overTwo ** twos * jacobiByDedekindSum(a, abs(n) >> BigInt(twos)) || 0;
}

/** A disagreement is a failure of ours, and never a finding. */
export function agreedKronecker(a: bigint, n: bigint, byReciprocity = fast.kronecker): bigint {
  const [first, second] = [byReciprocity(a, n), kroneckerByDedekindSum(a, n)];
  if (first === second) return BigInt(first);
  throw new Error(`our two methods disagree on kronecker(${a}, ${n}): they give ${first} and ${second}`);
}
