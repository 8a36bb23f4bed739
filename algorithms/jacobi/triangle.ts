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

function areEqual(a: readonly Single[], b: readonly Single[]): boolean {
  return a.every((value, i) => value === b[i]);
}

/** The indices that sort `point`, equal coordinates keeping their order. */
function sortingOrder<W extends Single>(point: readonly W[]): number[] {
  const compare = (a: W, b: W): number => (a < b ? -1 : a > b ? 1 : 0);
  return point.map((_, i) => i).sort((i, j) => compare(point[i] as W, point[j] as W));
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
  let corners = first.map((_, k) => first.map((m, i) => (i === k - 1 ? precision.add(m, c) : m)));
  let columns = first.map((_, j) => first.map((_, i) => (i === j ? one : zero)));
  const quotients: W[][] = [];
  let wordOperations = 0;

  const digitsOf = (m: readonly W[]): W[] =>
    m[0] === zero ? [] : m.slice(1).map((value) => precision.quotient(value, m[0] as W));

  function stepped(m: readonly W[], digits: readonly W[]): W[] {
    const next = digits.map((q, i) => precision.minusProduct(m[i + 1] as W, q, m[0] as W));
    next.push(m[0] as W);
    return next;
  }

  for (;;) {
    const proposals = corners.map(digitsOf);
    const digits = proposals[0] as W[];
    const accepted = digits.length > 0 && proposals.every((proposal) => areEqual(digits, proposal));
    for (const proposal of proposals) wordOperations += proposal.length;
    watcher?.trial?.({ points: corners, quotients: proposals, accepted });
    if (!accepted) break;
    quotients.push(digits);
    corners = corners.map((corner) => stepped(corner, digits));
    columns = columns.map((column) => stepped(column, digits));
    wordOperations += 2 * n * (n - 1);
    if (!permuted) continue;
    // Where the corners sort differently, the batch ends here and the full operands decide.
    const order = sortingOrder(corners[0] as W[]);
    if (!corners.every((corner) => areEqual(order, sortingOrder(corner)))) break;
    const reordered = (m: readonly W[]): W[] => order.map((i) => m[i] as W);
    corners = corners.map(reordered);
    columns = columns.map(reordered);
  }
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
