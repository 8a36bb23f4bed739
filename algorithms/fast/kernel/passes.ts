// A batch is a 2×2 matrix [p q; r s] with entries below 2³¹, held as two rows of two 32-bit halves: p and r are the
// low halves. A pass applies it to a pair in one sweep. Nearly half of a gcd of 4,096 bits is spent here, and V8
// checks for interrupts at every turn of a loop, so both loops are written out four times; they may run into padding.
import { above, LANE_A, LANE_B, STRIDE } from './limbs';

export const FIRST_ROW: u64 = 1;
export const SECOND_ROW: u64 = u64(1) << 32;

export function lowHalf(row: u64): u64 {
  return u64(u32(row));
}

export function determinant(rowA: u64, rowB: u64): i64 {
  return i64(lowHalf(rowA) * (rowB >> 32) - (rowA >> 32) * lowHalf(rowB));
}

/**
 * (a, b) ← (p·a − q·b, s·b − r·a), for results that are not negative and fit `length` limbs.
 * Each product is below 2⁶³ − 2³² and a carry at most 2³¹ in size, so the signed sums cannot overflow.
 */
export function subtractingPass(limbs: usize, length: i32, rowA: u64, rowB: u64): void {
  const p = i64(lowHalf(rowA));
  const q = i64(rowA >> 32);
  const r = i64(lowHalf(rowB));
  const s = i64(rowB >> 32);
  const end = above(limbs, length);
  let sumA: i64 = 0;
  let sumB: i64 = 0;
  do {
    let a = i64.load32_u(limbs, LANE_A);
    let b = i64.load32_u(limbs, LANE_B);
    sumA = (sumA >> 32) + (p * a - q * b);
    sumB = (sumB >> 32) + (s * b - r * a);
    i64.store32(limbs, sumA, LANE_A);
    i64.store32(limbs, sumB, LANE_B);
    a = i64.load32_u(limbs, STRIDE + LANE_A);
    b = i64.load32_u(limbs, STRIDE + LANE_B);
    sumA = (sumA >> 32) + (p * a - q * b);
    sumB = (sumB >> 32) + (s * b - r * a);
    i64.store32(limbs, sumA, STRIDE + LANE_A);
    i64.store32(limbs, sumB, STRIDE + LANE_B);
    a = i64.load32_u(limbs, 2 * STRIDE + LANE_A);
    b = i64.load32_u(limbs, 2 * STRIDE + LANE_B);
    sumA = (sumA >> 32) + (p * a - q * b);
    sumB = (sumB >> 32) + (s * b - r * a);
    i64.store32(limbs, sumA, 2 * STRIDE + LANE_A);
    i64.store32(limbs, sumB, 2 * STRIDE + LANE_B);
    a = i64.load32_u(limbs, 3 * STRIDE + LANE_A);
    b = i64.load32_u(limbs, 3 * STRIDE + LANE_B);
    sumA = (sumA >> 32) + (p * a - q * b);
    sumB = (sumB >> 32) + (s * b - r * a);
    i64.store32(limbs, sumA, 3 * STRIDE + LANE_A);
    i64.store32(limbs, sumB, 3 * STRIDE + LANE_B);
    limbs += 4 * STRIDE;
  } while (limbs < end);
}

/**
 * (a, b) ← (p·a + q·b, r·a + s·b), for results that fit `length` limbs.
 * Two products below 2⁶³ − 2³² and a carry below 2³² fit an unsigned word.
 */
export function addingPass(limbs: usize, length: i32, rowA: u64, rowB: u64): void {
  const p = lowHalf(rowA);
  const q = rowA >> 32;
  const r = lowHalf(rowB);
  const s = rowB >> 32;
  const end = above(limbs, length);
  let sumA: u64 = 0;
  let sumB: u64 = 0;
  do {
    let a = u64(i64.load32_u(limbs, LANE_A));
    let b = u64(i64.load32_u(limbs, LANE_B));
    sumA = (sumA >> 32) + (p * a + q * b);
    sumB = (sumB >> 32) + (r * a + s * b);
    i64.store32(limbs, sumA, LANE_A);
    i64.store32(limbs, sumB, LANE_B);
    a = u64(i64.load32_u(limbs, STRIDE + LANE_A));
    b = u64(i64.load32_u(limbs, STRIDE + LANE_B));
    sumA = (sumA >> 32) + (p * a + q * b);
    sumB = (sumB >> 32) + (r * a + s * b);
    i64.store32(limbs, sumA, STRIDE + LANE_A);
    i64.store32(limbs, sumB, STRIDE + LANE_B);
    a = u64(i64.load32_u(limbs, 2 * STRIDE + LANE_A));
    b = u64(i64.load32_u(limbs, 2 * STRIDE + LANE_B));
    sumA = (sumA >> 32) + (p * a + q * b);
    sumB = (sumB >> 32) + (r * a + s * b);
    i64.store32(limbs, sumA, 2 * STRIDE + LANE_A);
    i64.store32(limbs, sumB, 2 * STRIDE + LANE_B);
    a = u64(i64.load32_u(limbs, 3 * STRIDE + LANE_A));
    b = u64(i64.load32_u(limbs, 3 * STRIDE + LANE_B));
    sumA = (sumA >> 32) + (p * a + q * b);
    sumB = (sumB >> 32) + (r * a + s * b);
    i64.store32(limbs, sumA, 3 * STRIDE + LANE_A);
    i64.store32(limbs, sumB, 3 * STRIDE + LANE_B);
    limbs += 4 * STRIDE;
  } while (limbs < end);
}
