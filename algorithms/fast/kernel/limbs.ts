// Numbers have 32-bit limbs, least significant first; B stands for 2³². They always come in pairs, with their limbs
// interleaved: a₀ b₀ a₁ b₁ … So one pointer walks both, and one SIMD lane serves each. A single number is the address
// of its lowest limb: the pair's own for lane a, four bytes further for lane b.
import { allocate, allocateZeros } from './arena';

export const STRIDE: usize = 8;
export const LANE_A: usize = 0;
export const LANE_B: usize = 4;

/** Zero limbs above every pair: for a carry, and for reading two limbs at once. */
const PADDING = 2;

@unmanaged
export class Pair {
  limbs: usize;
  /** Of the longer number. Every limb from here to the end of the padding is zero. */
  length: i32;
}

export function allocateLimbs(capacity: i32): usize {
  return allocateZeros(u64(capacity + PADDING) * STRIDE);
}

export function pairAt(limbs: usize, length: i32): Pair {
  const pair = changetype<Pair>(allocate(offsetof<Pair>()));
  pair.limbs = limbs;
  pair.length = length;
  return pair;
}

export function above(number: usize, limbs: i32): usize {
  return number + usize(limbs) * STRIDE;
}

export function limb(number: usize, index: i32): u64 {
  return u64(load<u32>(above(number, index)));
}

/** Stores the low 32 bits of `value`. */
export function setLimb(number: usize, index: i32, value: u64): void {
  store<u32>(above(number, index), u32(value));
}

export function lowWord(number: usize): u64 {
  return limb(number, 0) | (limb(number, 1) << 32);
}

export function setLowWord(number: usize, word: u64): void {
  setLimb(number, 0, word);
  setLimb(number, 1, word >> 32);
}

/** The 64 bits that start `skipped` bits below the top of limb `length` − 1, for length ≥ 3. */
export function leadingWord(number: usize, length: i32, skipped: u64): u64 {
  const at = above(number, length - 3);
  return (lowWord(at + STRIDE) << skipped) | ((limb(at, 0) << skipped) >> 32);
}

/** The bits set in this limb of either number. One wide load would stall on the two narrow stores just before it. */
export function eitherLimb(limbs: usize, index: i32): u32 {
  const at = above(limbs, index);
  return load<u32>(at, LANE_A) | load<u32>(at, LANE_B);
}

/** The zero bits at the top of the pair's last limb. */
export function leadingZeros(limbs: usize, length: i32): u64 {
  return u64(clz<u32>(eitherLimb(limbs, length - 1)));
}

export function numberLength(number: usize, atMost: i32): i32 {
  let length = atMost;
  while (length > 0 && limb(number, length - 1) === 0) length--;
  return length;
}

export function pairLength(limbs: usize, atMost: i32): i32 {
  let length = atMost;
  while (length > 0) {
    if (eitherLimb(limbs, length - 1) !== 0) break;
    length--;
  }
  return length;
}

/** Negative, zero or positive as x is below, equal to or above y. */
export function compare(x: usize, y: usize, length: i32): i32 {
  for (let i = length - 1; i >= 0; i--) {
    if (limb(x, i) !== limb(y, i)) return limb(x, i) < limb(y, i) ? -1 : 1;
  }
  return 0;
}

/** Adds a signed carry of at most 33 bits, modulo B^length. */
export function addCarry(number: usize, length: i32, carry: i64): void {
  for (let i = 0; carry !== 0 && i < length; i++) {
    carry += i64(limb(number, i));
    setLimb(number, i, carry);
    carry >>= 32;
  }
}

/** target += factor·source on `length` limbs; returns the carry. (B − 1)² + 2(B − 1) just fits a word. */
export function addMultiple(target: usize, source: usize, length: i32, factor: u64): i64 {
  let carry: u64 = 0;
  for (const end = above(source, length); source < end; source += STRIDE, target += STRIDE) {
    carry += limb(source, 0) * factor + limb(target, 0);
    setLimb(target, 0, carry);
    carry >>= 32;
  }
  return i64(carry);
}

/** target −= factor·source, as an addition to the complement of target; returns the carry, at most 0. */
export function subtractMultiple(target: usize, source: usize, length: i32, factor: u64): i64 {
  let borrow: u64 = 0;
  for (const end = above(source, length); source < end; source += STRIDE, target += STRIDE) {
    borrow += limb(source, 0) * factor + (limb(target, 0) ^ u32.MAX_VALUE);
    setLimb(target, 0, ~borrow);
    borrow >>= 32;
  }
  return -i64(borrow);
}
