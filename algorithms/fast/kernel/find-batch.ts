// The steps that the leading three blocks of a pair settle. They are found in two halves, each on one word a number.
//
// A number is (word + fraction + δ)·2^unit, with the word below 2⁶³, the fraction between −0.51 and 1.51 but within a
// span of 1.01, and δ within a span of 2⁻⁵⁹. The two factors of a row differ in sign, so the row multiplies a span by at
// most the larger of them. The first half leaves words above 2³² with factors below 2³¹: the numbers stay positive.
// Then the fractions refill the words by up to 28 bits, with an error whose span is below 1 + 2·2³¹·2⁻⁵⁹·2²⁸ = 3.
// The second half leaves words above 2³³ with factors below 2³⁰: again more than half of each word is certain.
// In all, the words fall from below 2⁶³ to above 2³³⁻²⁸, and so no entry of the batch exceeds 2⁵⁸.
import { BLOCK_BITS, blockAt, blocksFor, negatedHalves } from './short-digits';
import { factorOfA, factorOfB, reduceWords, rowA, rowB, wordA, wordB } from './word-steps';

/** As a Matrix, with entries of at most 2⁵⁸. */
@unmanaged
export class Batch {
  p: i64;
  q: i64;
  r: i64;
  s: i64;
}

const FRACTION_MASK: i64 = (i64(1) << 60) - 1;
const HALF_MASK: i64 = (1 << 30) - 1;

/** More than the error of a word after either half. */
const MARGIN: i64 = i64(1) << 32;

function blockValue(negatedHalves: i64): i64 {
  return -i64(i32(negatedHalves)) - ((negatedHalves >> 32) << 30);
}

/** A row times two fractions of 60 bits, in units of 2⁻³⁰. */
function rowTimes(row: i64, a: i64, b: i64): i64 {
  const f = factorOfA(row);
  const g = factorOfB(row);
  return f * (a >> 30) + g * (b >> 30) + ((f * (a & HALF_MASK) + g * (b & HALF_MASK)) >> 30);
}

/** The bits of the larger number that these words can stand for. */
function bitsOf(a: i64, b: i64): i32 {
  return 64 - i32(clz(max(a, b) + MARGIN));
}

/**
 * Fills in a batch that leaves both numbers above 2^floorBits. Returns 0 if there is no such step. The numbers must be
 * below 2^bits − 2^(bits − 62), and what is returned is such a count of bits for the results, no more than 58 lower.
 */
export function findBatch(batch: Batch, digits: usize, bits: i32, floorBits: i32): i32 {
  const blocks = blocksFor(bits);
  const topUnit = BLOCK_BITS * (blocks - 1);
  const shift = i64(min(topUnit + 63 - bits, BLOCK_BITS));
  const unit = topUnit - i32(shift);
  const high = negatedHalves(blockAt(digits, blocks - 1));
  const middle = negatedHalves(blockAt(digits, blocks - 2));
  const low = negatedHalves(blockAt(digits, blocks - 3));
  const middleA = blockValue(i64x2.extract_lane(middle, 0));
  const middleB = blockValue(i64x2.extract_lane(middle, 1));
  const a = (blockValue(i64x2.extract_lane(high, 0)) << shift) + (middleA >> (60 - shift));
  const b = (blockValue(i64x2.extract_lane(high, 1)) << shift) + (middleB >> (60 - shift));
  const fractionA = ((middleA << shift) & FRACTION_MASK) + (blockValue(i64x2.extract_lane(low, 0)) >> (60 - shift));
  const fractionB = ((middleB << shift) & FRACTION_MASK) + (blockValue(i64x2.extract_lane(low, 1)) >> (60 - shift));

  const floorExponent = max(floorBits + 2 - unit, 32);
  if (floorExponent > 62 || min(a, b) <= i64(1) << floorExponent) return 0;
  inline.always(reduceWords(a, b, i64(1) << floorExponent));
  if (wordA === a && wordB === b) return 0;

  const p = factorOfA(rowA);
  const q = -factorOfB(rowA);
  const r = -factorOfA(rowB);
  const s = factorOfB(rowB);
  const gained = i64(min(63 - bitsOf(wordA, wordB), 28));
  const nextA = (wordA << gained) + (rowTimes(rowA, fractionA, fractionB) >> (30 - gained));
  const nextB = (wordB << gained) + (rowTimes(rowB, fractionA, fractionB) >> (30 - gained));
  const nextUnit = unit - i32(gained);
  const nextFloor = i64(1) << max(floorBits + 2 - nextUnit, 33);
  if (min(nextA, nextB) <= nextFloor) {
    batch.p = p;
    batch.q = q;
    batch.r = r;
    batch.s = s;
    return min(nextUnit + bitsOf(nextA, nextB), bits);
  }
  inline.always(reduceWords(nextA, nextB, nextFloor));
  batch.p = factorOfA(rowA) * p - factorOfB(rowA) * r;
  batch.q = factorOfA(rowA) * q - factorOfB(rowA) * s;
  batch.r = factorOfB(rowB) * r - factorOfA(rowB) * p;
  batch.s = factorOfB(rowB) * s - factorOfA(rowB) * q;
  return min(nextUnit + bitsOf(wordA, wordB), bits);
}
