// The form in which a pair goes through a run of batches: signed 15-bit digits, interleaved as limbs are. R is 2¹⁵.
//
// One SIMD instruction multiplies eight such digits and adds neighbouring products, which is p·a + q·b in four places
// at once. Carries are lazy: no digit exceeds D = R/2 + 35 in size. The highest one that is not zero therefore still
// tells the size of a number: if it is digit n, the number exceeds 0.49·Rⁿ.
import { allocateZeros } from './arena';
import { above, STRIDE } from './limbs';

const DIGIT_BITS = 15;

/** A digit of each lane. */
const PLACE_BYTES: usize = 4;

/** A block is four places, or 60 bits of both numbers. */
export const BLOCK_BYTES: usize = 16;
export const BLOCK_BITS = 60;

/** Zero blocks below the digits, for a pass and for reading the three leading blocks of a short pair. */
const BLOCKS_BELOW = 2;

/** Enough for numbers below 2^bits, which is at most a quarter of what the blocks hold. */
export function blocksFor(bits: i32): i32 {
  return i32(u32(bits + BLOCK_BITS + 1) / u32(BLOCK_BITS));
}

export function blockAt(digits: usize, index: i32): usize {
  return digits + usize(index) * BLOCK_BYTES;
}

/** Each place gets what was in the place below it. */
function movedUp(below: v128, block: v128): v128 {
  return i32x4.shuffle(below, block, 3, 4, 5, 6);
}

/** At least 30 bits of both numbers, from this bit up, in two 64-bit lanes. */
function bitsFrom(limbs: usize, position: u32): v128 {
  const four = v128.load(above(limbs, position >> 5));
  return i64x2.shr_u(i32x4.shuffle(four, four, 0, 2, 1, 3), position & 31);
}

/** The digits of a pair of `length` limbs, newly allocated, with zeros up to `capacity` blocks and one more. */
export function digitsOf(limbs: usize, length: i32, capacity: i32): usize {
  const digits = blockAt(allocateZeros(u64(BLOCKS_BELOW + capacity + 1) * BLOCK_BYTES), BLOCKS_BELOW);
  const end = blockAt(digits, blocksFor(32 * length));
  let lentBelow = i64x2.splat(0);
  let position: u32 = 0;
  let at = digits;
  do {
    const chunks = i32x4.shuffle(bitsFrom(limbs, position), bitsFrom(limbs, position + 30), 0, 2, 4, 6);
    // Each digit is moved to the top of its 16 bits. One whose top bit is set counts as negative and lends 1.
    const even = i32x4.shl(chunks, 1);
    const odd = i32x4.shl(chunks, 2);
    const raised = i16x8.shuffle(even, odd, 0, 2, 9, 11, 4, 6, 13, 15);
    const lent = i16x8.shr_u(raised, 15);
    v128.store(at, i16x8.add(i16x8.shr_s(raised, 1), movedUp(lentBelow, lent)));
    lentBelow = lent;
    position += BLOCK_BITS;
    at += BLOCK_BYTES;
  } while (at < end);
  return digits;
}

/**
 * The digits of a block in twos: the low halves of lanes a and b, then their high halves. They come out negated,
 * because −R fits 16 bits where R does not.
 */
function negatedHalves(block: v128): v128 {
  return i32x4.dot_i16x8_s(i16x8.shuffle(block, block, 0, 2, 1, 3, 4, 6, 5, 7), i32x4.splat(0x8000ffff));
}

/** The values of a block in its two lanes. */
export function blockValues(at: usize): v128 {
  const halves = negatedHalves(v128.load(at));
  return i64x2.neg(i64x2.add(i64x2.extend_low_i32x4_s(halves), i64x2.shl(i64x2.extend_high_i32x4_s(halves), 30)));
}

/** Carries the digits into `length` limbs. It reads no further than the blocks that digitsOf would fill. */
export function storeAsLimbs(limbs: usize, length: i32, digits: usize): void {
  const end = above(limbs, length);
  let sums = i64x2.splat(0);
  let pendingBits = 0;
  do {
    sums = i64x2.sub(sums, i64x2.shl(i64x2.extend_low_i32x4_s(negatedHalves(v128.load64_zero(digits))), pendingBits));
    digits += 2 * PLACE_BYTES;
    pendingBits += 2 * DIGIT_BITS;
    if (pendingBits >= 32) {
      v128.store64_lane(limbs, i32x4.shuffle(sums, sums, 0, 2, 0, 2), 0);
      sums = i64x2.extend_low_i32x4_s(i32x4.shuffle(sums, sums, 1, 3, 1, 3));
      pendingBits -= 32;
      limbs += STRIDE;
    }
  } while (limbs < end);
}

/** The four digits of two factors, interleaved. With R/2 added to each digit, they are plain bit fields. */
function digitsOfRow(first: i64, second: i64): v128 {
  const biased = i64x2.add(i64x2(first, second), i64x2.splat(((i64(1) << 60) / 0x7fff) << 14));
  const halves = i32x4.shuffle(biased, i64x2.shl(biased, 2), 0, 2, 5, 7);
  const fields = i16x8.shuffle(halves, i32x4.shl(halves, 1), 0, 2, 9, 11, 4, 6, 13, 15);
  return i16x8.sub(v128.and(fields, i16x8.splat(0x7fff)), i16x8.splat(0x4000));
}

/**
 * (a, b) ← (p·a + q·b, r·a + s·b), for factors of at most 2⁵⁸ in size and results that fit the blocks.
 *
 * The digits of a row add up to at most 6·R/2 + 2·(R/4 + 1) in size, so a place's sum is below 3.6·R·D < 2³¹. It is cut
 * into low + 2R·high, and `high` moves up a place, which then holds between −4R and 6R. A second carry is rounded from
 * the leading bits of both parts. Those miss at most 15 + 2·7, so it leaves at most R/2 + 29, and adds 6 to the next.
 */
export function applyToDigits(digits: usize, blocks: i32, p: i64, q: i64, r: i64, s: i64): void {
  const rowA = digitsOfRow(p, q);
  const rowB = digitsOfRow(r, s);
  const a0 = i32x4.shuffle(rowA, rowA, 0, 0, 0, 0);
  const a1 = i32x4.shuffle(rowA, rowA, 1, 1, 1, 1);
  const a2 = i32x4.shuffle(rowA, rowA, 2, 2, 2, 2);
  const a3 = i32x4.shuffle(rowA, rowA, 3, 3, 3, 3);
  const b0 = i32x4.shuffle(rowB, rowB, 0, 0, 0, 0);
  const b1 = i32x4.shuffle(rowB, rowB, 1, 1, 1, 1);
  const b2 = i32x4.shuffle(rowB, rowB, 2, 2, 2, 2);
  const b3 = i32x4.shuffle(rowB, rowB, 3, 3, 3, 3);
  const half = i16x8.splat(1 << 10);
  let highBelow = i64x2.splat(0);
  let carryBelow = highBelow;
  let finished = highBelow;
  // `at` is the block below. That one is stored only after its old digits have been read for the last time.
  let at = digits - BLOCK_BYTES;
  const end = blockAt(at, blocks);
  do {
    let places = v128.load(at, PLACE_BYTES);
    let sumA = i32x4.dot_i16x8_s(places, a3);
    let sumB = i32x4.dot_i16x8_s(places, b3);
    places = v128.load(at, 2 * PLACE_BYTES);
    sumA = i32x4.add(sumA, i32x4.dot_i16x8_s(places, a2));
    sumB = i32x4.add(sumB, i32x4.dot_i16x8_s(places, b2));
    places = v128.load(at, 3 * PLACE_BYTES);
    v128.store(at, finished);
    sumA = i32x4.add(sumA, i32x4.dot_i16x8_s(places, a1));
    sumB = i32x4.add(sumB, i32x4.dot_i16x8_s(places, b1));
    places = v128.load(at, BLOCK_BYTES);
    sumA = i32x4.add(sumA, i32x4.dot_i16x8_s(places, a0));
    sumB = i32x4.add(sumB, i32x4.dot_i16x8_s(places, b0));

    const low = i16x8.shuffle(sumA, i32x4.shl(sumB, 16), 0, 9, 2, 11, 4, 13, 6, 15);
    const high = i16x8.shuffle(i32x4.shr_u(sumA, 16), sumB, 0, 9, 2, 11, 4, 13, 6, 15);
    const raised = movedUp(highBelow, high);
    const carry = i16x8.shr_s(i16x8.add(i16x8.add(i16x8.shr_u(low, 4), half), i16x8.shr_s(raised, 3)), 11);
    const kept = i16x8.sub(i16x8.add(i16x8.add(low, raised), raised), i16x8.shl(carry, DIGIT_BITS));
    finished = i16x8.add(kept, movedUp(carryBelow, carry));
    highBelow = high;
    carryBelow = carry;
    at += BLOCK_BYTES;
  } while (at < end);
  v128.store(at, finished);
}
