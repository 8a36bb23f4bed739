// Operands of one 64-bit word: whole calls, and the end of every longer one.
import { cellOf, largerAfter, POINT, smallerAfter } from './leaps';

/** Both words are held without their last bit, which is always 1, so that their difference has room for a sign. */
function gcdOfOddWords(a: u64, b: u64): u64 {
  let x = i64(a >> 1);
  let y = i64(b >> 1);
  while (x !== y) {
    const difference = x - y;
    const sign = difference >> 63;
    y += difference & sign;
    // The complement serves as the negation: they differ only in the bits that are shifted out.
    x = ((difference >> 1) ^ sign) >> ctz(difference);
  }
  return 2 * u64(x) + 1;
}

/** Binary steps take off a bit or two each, so a much smaller operand is worth one division. */
const LOPSIDED_BITS: u64 = 8;

export function gcdOfWords(a: u64, b: u64): u64 {
  let larger = max(a, b);
  const smaller = min(a, b);
  if (smaller === 0) return larger;
  if (larger >> LOPSIDED_BITS > smaller) larger %= smaller;
  if (larger === 0) return smaller;
  return gcdOfOddWords(larger >> ctz(larger), smaller >> ctz(smaller)) << ctz(larger | smaller);
}

/** The minimal cofactors from the latest xgcdOfWords. They are at most half the other operand, or 1, so they fit. */
export let wordCofactorA: i64 = 0;
export let wordCofactorB: i64 = 0;

/** A word below this many bits has room for the bits behind the point, which makes a leap exact. */
const EXACT_BITS: u64 = 64 - POINT;

/** A ratio for a leap on u ≥ v > 0 where u has no such room. If in doubt, the quotient alone: cell 0 has no steps. */
function checkedRatio(u: u64, v: u64): u64 {
  // The shortened divisor then puts the remainder out by less than 2³⁹, and the two results by less than 2⁴⁵.
  const ratio = u / (v >> POINT);
  const remainder = u - (ratio >> POINT) * v;
  const larger = u64(largerAfter(cellOf(ratio), v, remainder));
  const smaller = u64(smallerAfter(cellOf(ratio), v, remainder));
  return smaller !== 0 && smaller < larger && larger <= v ? ratio : (u / v) << POINT;
}

/** Only the last, unused cofactors can wrap round. */
export function xgcdOfWords(a: u64, b: u64): u64 {
  let u = max(a, b);
  let v = min(a, b);
  let xOfU = i64(a >= b);
  let yOfU = 1 - xOfU;
  let xOfV = yOfU;
  let yOfV = xOfU;
  while (v !== 0) {
    let quotient: u64;
    let cell: usize = 0;
    if (u >> EXACT_BITS === 0) {
      const ratio = (u << POINT) / v;
      quotient = ratio >> POINT;
      cell = cellOf(ratio);
    } else if (v >> 40 !== 0) {
      const ratio = inline.always(checkedRatio(u, v));
      quotient = ratio >> POINT;
      cell = cellOf(ratio);
    } else {
      quotient = u / v;
    }
    const remainder = u - quotient * v;
    u = largerAfter(cell, v, remainder);
    v = smallerAfter(cell, v, remainder);
    const x = xOfU - quotient * xOfV;
    xOfU = largerAfter(cell, xOfV, x);
    xOfV = smallerAfter(cell, xOfV, x);
    const y = yOfU - quotient * yOfV;
    yOfU = largerAfter(cell, yOfV, y);
    yOfV = smallerAfter(cell, yOfV, y);
  }
  wordCofactorA = xOfU;
  wordCofactorB = yOfU;
  return u;
}

/** For m ≥ 1. Returns 0 where there is no inverse. */
export function inverseOfWords(a: u64, m: u64): u64 {
  if (xgcdOfWords(a, m) !== 1) return 0;
  return wordCofactorA + ((wordCofactorA >> 63) & m);
}
