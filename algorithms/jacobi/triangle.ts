/**
 * Johnson and Waterman's form of Lehmer's method (1976, section 5): a triangle takes the place of the two brackets,
 * and a simplex of n corners does for n integers.
 *
 * Why adding 5 encloses the true point, which the paper leaves out. Let m̂ᵢ = ⌊mᵢ/h⌋ be the leading digits, and
 * L = m̂ₙ + 1. The first corner is (m̂₁, …, m̂ₙ₋₁, L), and each other adds c to one of its first n − 1 coordinates.
 * Scaled to the same last coordinate, the true point has L·mᵢ/mₙ = m̂ᵢ + eᵢ, where
 *
 *     eᵢ = (mᵢ/h − m̂ᵢ) + (mᵢ/mₙ)·(L − mₙ/h).
 *
 * The first term lies in [0, 1). So long as mₙ is the largest, the second lies in [0, 1]. Hence 0 ≤ eᵢ < 2, and
 * c = 2n − 1, which is 5 for triples, gives Σ eᵢ/c < 1: their condition (5.3) for lying inside.
 *
 * The points with given digits, like those that sort in a given order, satisfy linear inequalities and so form a
 * convex set. What holds at every corner therefore holds at the true point, and the step maps it into the new simplex.
 */
import type { Single, Word } from '../arithmetic/word.ts';
import type { Observer } from '../observer.ts';

export interface TriangleSimulation {
  /** The digits of each step on which all corners agree. */
  readonly quotients: Single[][];
  /** Those steps as one linear map. */
  readonly matrix: Single[][];
  readonly wordOperations: number;
}

interface Precision<W extends Single> {
  from(value: Single): W;
  add(a: W, b: W): W;
  quotient(a: W, b: W): W;
  minusProduct(a: W, q: W, b: W): W;
}

const onNumbers: Precision<number> = {
  from: Number,
  add: (a, b) => a + b,
  quotient: (a, b) => Math.floor(a / b),
  minusProduct: (a, q, b) => a - q * b,
};

const onBigInts: Precision<bigint> = {
  from: BigInt,
  add: (a, b) => a + b,
  quotient: (a, b) => a / b,
  minusProduct: (a, q, b) => a - q * b,
};

/**
 * Coordinates never exceed K = base + c. A column of the matrix is a difference of corners over c, or, for the last,
 * at most (n − 1)·K/c + 2; a product q·entry is the difference of two entries. All stay below 2^53 up to this base.
 */
const LARGEST_NUMBER_BASE = 2n ** 52n;

function digitsOf<W extends Single>(precision: Precision<W>, m: readonly W[]): W[] {
  const digits: W[] = [];
  for (let i = 1; m[0] && i < m.length; i++) digits.push(precision.quotient(m[i] as W, m[0] as W));
  return digits;
}

function hasDigits<W extends Single>(precision: Precision<W>, m: readonly W[], digits: readonly W[]): boolean {
  let same = true;
  for (let i = 0; i < digits.length; i++) same = precision.quotient(m[i + 1] as W, m[0] as W) === digits[i] && same;
  return same;
}

/** Jacobi's step with given digits, in place. It is linear, so it serves corners and columns of the matrix alike. */
function step<W extends Single>(precision: Precision<W>, m: W[], digits: readonly W[]): void {
  const divisor = m[0] as W;
  for (let i = 0; i < digits.length; i++) m[i] = precision.minusProduct(m[i + 1] as W, digits[i] as W, divisor);
  m[digits.length] = divisor;
}

/** A stable insertion sort of the coordinates of all `vectors` at once. False as soon as the corners disagree. */
function sortTogether<W extends Single>(corners: readonly W[][], vectors: readonly W[][]): boolean {
  for (let end = 1; end < corners.length; end++) {
    for (let i = end; i > 0; i--) {
      let votes = 0;
      for (const m of corners) if ((m[i] as W) < (m[i - 1] as W)) votes++;
      if (votes === 0) break;
      if (votes < corners.length) return false;
      for (const m of vectors) {
        const moved = m[i] as W;
        m[i] = m[i - 1] as W;
        m[i - 1] = moved;
      }
    }
  }
  return true;
}

function simulate<W extends Single>(
  precision: Precision<W>,
  leading: readonly Single[],
  permuted: boolean,
  watcher: Pick<Observer, 'trial'> | undefined,
): TriangleSimulation {
  const n = leading.length;
  const [zero, one, c] = [precision.from(0), precision.from(1), precision.from(2 * n - 1)];
  const first = leading.map((digits, i) => precision.add(precision.from(digits), i === n - 1 ? one : zero));
  const corners = first.map((_, k) => first.map((m, i) => (i === k - 1 ? precision.add(m, c) : m)));
  const columns = first.map((_, j) => first.map((_, i) => (i === j ? one : zero)));
  const vectors = corners.concat(columns);
  const quotients: W[][] = [];
  let wordOperations = 0;

  // Where the corners sort differently, the batch ends and the full operands finish the sort.
  do {
    const digits = digitsOf(precision, corners[0] as W[]);
    let accepted = digits.length > 0;
    wordOperations += digits.length;
    for (let k = 1; accepted && k < n; k++) {
      const corner = corners[k] as W[];
      accepted = corner[0] !== zero && hasDigits(precision, corner, digits);
      if (corner[0] !== zero) wordOperations += digits.length;
    }
    watcher?.trial?.({
      points: corners.map((m) => [...m]),
      quotients: corners.map((m) => digitsOf(precision, m)),
      accepted,
    });
    if (!accepted) break;
    quotients.push(digits);
    for (const vector of vectors) step(precision, vector, digits);
    wordOperations += vectors.length * digits.length;
  } while (!permuted || sortTogether(corners, vectors));
  return { quotients, matrix: first.map((_, i) => columns.map((column) => column[i] as W)), wordOperations };
}

/** `leading` holds the leading digits of m₁, …, mₙ, of which mₙ must be the largest. */
export function simulateTriangle(
  word: Word,
  leading: readonly Single[],
  permuted: boolean,
  watcher: Pick<Observer, 'trial'> | undefined,
): TriangleSimulation {
  return word.base <= LARGEST_NUMBER_BASE
    ? simulate(onNumbers, leading, permuted, watcher)
    : simulate(onBigInts, leading, permuted, watcher);
}
