/** Jacobi's algorithm as Johnson and Waterman give it ("The algorithms of Euclid and Jacobi", 1976), in n dimensions. */
import { defineManyAlgorithm, type ManyAlgorithm } from '../algorithm.ts';
import { type Arithmetic, absolute, type DigitWindow, fromSingle } from '../arithmetic/arithmetic.ts';
import { requireWord, type Single, type Word, type WordSize } from '../arithmetic/word.ts';
import type { Observer } from '../observer.ts';
import { simulateTriangle } from './triangle.ts';

/** A batch costs n² long products and a step n − 1 divisions, so with more operands than this, steps are taken singly. */
const MOST_CORNERS = 16;

/** Their Q: (m₁, m₂, …, mₙ) → (m₂ mod m₁, …, mₙ mod m₁, m₁). */
function jacobiStep<T>(arithmetic: Arithmetic<T>, m: readonly T[], observer: Observer<T> | undefined): T[] {
  const divisor = m[0] as T;
  const next: T[] = [];
  const quotients: T[] = [];
  for (let i = 1; i < m.length; i++) {
    if (observer) {
      const [q, r] = arithmetic.divide(m[i] as T, divisor);
      quotients.push(q);
      next.push(r);
    } else {
      next.push(arithmetic.remainder(m[i] as T, divisor));
    }
  }
  next.push(divisor);
  observer?.step?.({ before: m, after: next, quotients });
  return next;
}

function combine<T>(arithmetic: Arithmetic<T>, row: readonly Single[], m: readonly T[]): T {
  const terms = row.map((entry, j) => arithmetic.multiply(m[j] as T, fromSingle(arithmetic, entry)));
  return terms.reduce((sum, term) => arithmetic.add(sum, term));
}

/** As many steps as the leading digits settle; undefined for none. */
function triangleBatch<T>(
  arithmetic: Arithmetic<T>,
  m: readonly T[],
  { word, window, permuted }: { word: Word; window: DigitWindow<T>; permuted: boolean },
  observer: Observer<T> | undefined,
): T[] | undefined {
  const last = m[m.length - 1] as T;
  // The triangle encloses the point only when the last is the largest, as it is after any step.
  if (m.length > MOST_CORNERS || m.some((value) => arithmetic.compare(value, last) > 0)) return undefined;
  if (!window.align(last)) return undefined;
  const leading = m.map((value) => window.read(value));
  const simulation = simulateTriangle(word, leading, permuted, observer);
  const next =
    simulation.quotients.length > 0 ? simulation.matrix.map((row) => combine(arithmetic, row, m)) : undefined;
  observer?.batch?.({ ...simulation, before: m, after: next ?? m, retreats: 0 });
  return next;
}

function defineJacobi(permuted: boolean, word?: Word): ManyAlgorithm {
  return defineManyAlgorithm((arithmetic, observer) => ({
    gcdMany(values) {
      const triangle = word && { word, window: arithmetic.leadingDigits(word), permuted };
      let m = values.map((value) => absolute(arithmetic, value));
      for (;;) {
        if (permuted) m.sort((a, b) => arithmetic.compare(a, b));
        // When m₁ = 0, the gcd of the others remains to be taken.
        const start = m.findIndex((value) => arithmetic.sign(value) > 0);
        if (start < 0) return arithmetic.zero;
        if (start === m.length - 1) return m[start] as (typeof m)[number];
        if (start > 0) m = m.slice(start);
        m = (triangle && triangleBatch(arithmetic, m, triangle, observer)) ?? jacobiStep(arithmetic, m, observer);
      }
    },
  }));
}

/**
 * Jacobi's algorithm: divide the others by the first, and move it to the end.
 * @example jacobi.gcdMany([1396n, 7694n, 8593n]); // 1n, in 5 steps
 */
export const jacobi: ManyAlgorithm = /* @__PURE__ */ defineJacobi(false);

/**
 * Jacobi's algorithm with a stable sort before each step, so that the smallest divides.
 * @example jacobiPermuted.gcdMany([1396n, 7694n, 8593n]); // 1n, in 6 steps
 */
export const jacobiPermuted: ManyAlgorithm = /* @__PURE__ */ defineJacobi(true);

/**
 * The digits of `jacobi`, found in batches on leading words by Johnson and Waterman's triangle.
 * @example jacobiLehmer('4d').gcdMany([129345n, 37713n, 197645n]); // 1n
 */
export function jacobiLehmer(word: WordSize = 32): ManyAlgorithm {
  return defineJacobi(false, requireWord('jacobiLehmer', word));
}

/**
 * The digits of `jacobiPermuted`, found in the same way.
 * @example jacobiPermutedLehmer(53).gcdMany([12n, 18n, 27n]); // 3n
 */
export function jacobiPermutedLehmer(word: WordSize = 32): ManyAlgorithm {
  return defineJacobi(true, requireWord('jacobiPermutedLehmer', word));
}
