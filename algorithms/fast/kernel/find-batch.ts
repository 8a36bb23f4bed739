// The steps that the leading three blocks of a pair settle. They are found in two halves, each on one word a number.
//
// A number is (word + fraction + δ)·2^unit, with the word below 2⁶³, the fraction between −0.51 and 1.51 but within a
// span of 1.01, and δ within a span of 2⁻⁵⁹. The two factors of a row differ in sign, so the row multiplies a span by at
// most the larger of them. The first half leaves words above 2³² with factors below 2³¹: the numbers stay positive.
// Then the fractions refill the words by up to 28 bits, with an error whose span is below 1 + 2·2³¹·2⁻⁵⁹·2²⁸ = 3.
// The second half leaves words above 2³³ with factors below 2³⁰: again more than half of each word is certain.
// In all, the words fall from below 2⁶³ to above 2³³⁻²⁸, and so no entry of the batch exceeds 2⁵⁸.
import { BLOCK_BITS, blockAt, blocksFor, blockValues } from './short-digits';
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

/** The fractions of both numbers, in units of 2⁻⁶⁰. Storing them makes V8 work them out while it waits for the words. */
const FRACTIONS: usize = memory.data(16, 16);

/** A signed shift of values below 2⁶⁰ in size, for which x86 has no instruction. */
function shiftedDown(values: v128, bits: i32): v128 {
  const bias = i64x2.splat(i64(1) << 60);
  return i64x2.sub(i64x2.shr_u(i64x2.add(values, bias), bits), i64x2.shr_u(bias, bits));
}

/** A row times the fractions, in units of 2⁻³⁰. */
function rowTimesFractions(row: i64): i64 {
  const a = load<i64>(FRACTIONS);
  const b = load<i64>(FRACTIONS, 8);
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
  const shift = min(topUnit + 63 - bits, BLOCK_BITS);
  const unit = topUnit - shift;
  const high = blockValues(blockAt(digits, blocks - 1));
  const middle = blockValues(blockAt(digits, blocks - 2));
  const low = blockValues(blockAt(digits, blocks - 3));
  const words = i64x2.add(i64x2.shl(high, shift), shiftedDown(middle, BLOCK_BITS - shift));
  const fractions = v128.and(i64x2.shl(middle, shift), i64x2.splat(FRACTION_MASK));
  v128.store(FRACTIONS, i64x2.add(fractions, shiftedDown(low, BLOCK_BITS - shift)));
  const a = i64x2.extract_lane(words, 0);
  const b = i64x2.extract_lane(words, 1);

  // A floor of 2⁶³ is above every word.
  const floor = u64(1) << u64(min(max(floorBits + 2 - unit, 32), 63));
  if (u64(max(min(a, b), 0)) <= floor) return 0;
  inline.always(reduceWords(a, b, floor));
  if (wordA + wordB === a + b) return 0;

  const p = factorOfA(rowA);
  const q = -factorOfB(rowA);
  const r = -factorOfA(rowB);
  const s = factorOfB(rowB);
  const gained = i64(min(63 - bitsOf(wordA, wordB), 28));
  const nextA = (wordA << gained) + (rowTimesFractions(rowA) >> (30 - gained));
  const nextB = (wordB << gained) + (rowTimesFractions(rowB) >> (30 - gained));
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
