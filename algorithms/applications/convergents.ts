/** Convergents Aₙ/Bₙ of [q₀, q₁, …], in the notation of Lehmer's paper. */
import { requireBigInts, requirePositive } from '../arguments.ts';
import { continuedFraction } from '../fast/index.ts';
import { type Fraction, requireFraction } from './fraction.ts';

/** The last convergent of a run of quotients, and the one before it. */
export interface Span {
  readonly A: bigint;
  readonly B: bigint;
  readonly previousA: bigint;
  readonly previousB: bigint;
}

/** Lehmer's initial conditions (5), one step earlier. */
const EMPTY: Span = { A: 1n, B: 0n, previousA: 0n, previousB: 1n };

/** Short enough that a batch's own numbers stay within a word or two. */
const BATCH = 32;

/** Recurrence (4). */
function extended({ A, B, previousA, previousB }: Span, q: bigint): Span {
  return { A: q * A + previousA, B: q * B + previousB, previousA: A, previousB: B };
}

/** Formulas (7): the span of one run followed by another. */
export function joinSpans(head: Span, tail: Span): Span {
  return {
    A: head.A * tail.A + head.previousA * tail.B,
    B: head.B * tail.A + head.previousB * tail.B,
    previousA: head.A * tail.previousA + head.previousA * tail.previousB,
    previousB: head.B * tail.previousA + head.previousB * tail.previousB,
  };
}

/** Of quotients[from] up to, not including, quotients[to]. Joining halves keeps the products balanced. */
export function spanOf(quotients: readonly bigint[], from: number, to: number): Span {
  if (to - from <= BATCH) return quotients.slice(from, to).reduce(extended, EMPTY);
  const middle = (from + to) >>> 1;
  return joinSpans(spanOf(quotients, from, middle), spanOf(quotients, middle, to));
}

function requireQuotients(caller: string, quotients: readonly bigint[]): void {
  requireBigInts(caller, 'quotients', quotients);
  const index = quotients.findIndex((q, i) => i > 0 && q < 1n);
  if (index > 0) requirePositive(caller, `quotients[${index}]`, quotients[index]);
}

function requireIndex(caller: string, n: number, least: number, quotients: readonly bigint[]): void {
  if (Number.isInteger(n) && n >= least && n < quotients.length) return;
  const range = `at least ${least} and below ${quotients.length}, the number of quotients`;
  throw new RangeError(`${caller}: n must be a whole number, ${range}, not the ${typeof n} ${String(n)}`);
}

/**
 * Every convergent in turn, lazily, since together they take quadratic space.
 * @example [...convergents([3n, 7n, 15n])]; // [[3n, 1n], [22n, 7n], [333n, 106n]]
 */
export function convergents(quotients: readonly bigint[]): IterableIterator<Fraction> {
  requireQuotients('convergents', quotients);
  return (function* (): Generator<Fraction> {
    let span = EMPTY;
    for (const q of quotients) {
      span = extended(span, q);
      yield [span.A, span.B];
    }
  })();
}

/**
 * Convergent n, counted from 0, by batches and without those between.
 * @example convergent([3n, 7n, 15n, 1n, 292n], 3); // [355n, 113n]
 */
export function convergent(quotients: readonly bigint[], n: number): Fraction {
  requireQuotients('convergent', quotients);
  requireIndex('convergent', n, 0, quotients);
  const { A, B } = spanOf(quotients, 0, n + 1);
  return [A, B];
}

/**
 * The fractions between convergents n − 2 and n, for n ≥ 1: (Aₙ₋₂ + j·Aₙ₋₁)/(Bₙ₋₂ + j·Bₙ₋₁) with 0 < j < qₙ.
 * @example [...intermediateConvergents([3n, 4n], 1)]; // [[4n, 1n], [7n, 2n], [10n, 3n]]
 */
export function intermediateConvergents(quotients: readonly bigint[], n: number): IterableIterator<Fraction> {
  requireQuotients('intermediateConvergents', quotients);
  requireIndex('intermediateConvergents', n, 1, quotients);
  const span = spanOf(quotients, 0, n);
  const q = quotients[n] as bigint;
  return (function* (): Generator<Fraction> {
    for (let j = 1n; j < q; j++) {
      const { A, B } = extended(span, j);
      yield [A, B];
    }
  })();
}

/** The longest prefix whose denominator is within the bound. Denominators grow, so strides double and then halve. */
function longestSpan(quotients: readonly bigint[], maxDenominator: bigint): [span: Span, length: number] {
  let [span, length, stride, growing] = [EMPTY, 0, 1, true];
  while (stride >= 1 && length < quotients.length) {
    const end = Math.min(length + stride, quotients.length);
    const longer = joinSpans(span, spanOf(quotients, length, end));
    if (longer.B <= maxDenominator) [span, length] = [longer, end];
    else growing = false;
    stride = growing ? 2 * stride : stride / 2;
  }
  return [span, length];
}

/**
 * The fraction nearest to `value` whose denominator is at most `maxDenominator`. Of two equally near, the one with the
 * smaller denominator, and of two integers the lower. It is a convergent or an intermediate convergent.
 * @example bestApproximation([314159265n, 100000000n], 100n); // [311n, 99n]
 */
export function bestApproximation(value: Fraction, maxDenominator: bigint): Fraction {
  requireFraction('bestApproximation', 'value', value);
  requirePositive('bestApproximation', 'maxDenominator', maxDenominator);
  const [p, q] = value;
  const quotients = continuedFraction(p, q);
  const [span, length] = longestSpan(quotients, maxDenominator);
  if (length === quotients.length) return [span.A, span.B];
  // The two candidates lie on either side of the value, with no admissible fraction between them.
  const rival = extended(span, (maxDenominator - span.previousB) / span.B);
  const gap = ({ A, B }: Span): bigint => (p * B > q * A ? p * B - q * A : q * A - p * B);
  const [ours, theirs] = [gap(span) * rival.B, gap(rival) * span.B];
  const { A, B } = theirs < ours || (theirs === ours && rival.B < span.B) ? rival : span;
  return [A, B];
}
