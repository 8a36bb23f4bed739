// Between the limbs of a pair and the points of a transform. Digits are balanced: one whose top bit is set counts as
// negative and lends 1 to the next, so that none exceeds 2^(bits − 1) in size.
import { allocate } from './arena';
import { IMAGINARY, POINT_BYTES } from './fourier';
import { above, STRIDE } from './limbs';

/** Two signed words: one coefficient of each lane. */
export const SUM_BYTES: usize = 16;

/** 1.5·2⁵²: adding it rounds a double below 2⁵¹ to an integer, and leaves that integer in its low bits. */
const ROUNDER: f64 = 6755399441055744;

/**
 * The widest digits for which a product is certain to round to the right integers.
 *
 * With ε = 2⁻⁵³, a four-way level adds a relative error of at most 8.25ε: two additions, a complex product (√5·ε) and
 * the error of its root (4ε). The levels are unitary but for scale, so by Cauchy–Schwarz two forward transforms, the
 * product and the inverse leave each coefficient of x·y within (25·levels + 4)·ε·‖x‖·‖y‖. Here x and y have at most
 * 2n + 1 digits between them and two such products are added, so the norms contribute at most (2n + 1)·4^(bits − 1).
 * The whole must stay below 1/2, that is, (25·levels + 4)·(2n + 1)·4^bits < 2⁵⁴.
 */
export function digitBits(points: i32): i32 {
  const levels = (ctz(points) + 1) >> 1;
  const growth = u64(25 * levels + 4) * (2 * u64(points) + 1);
  return (54 - (64 - i32(clz(growth)))) >> 1;
}

/** The last digit has room for what the one before it lends. */
export function digitCount(limbs: i32, bits: i32): i32 {
  return i32((u32(limbs) << 5) / u32(bits)) + 1;
}

/** A copy with a zero limb below and two above, as `spread` needs. */
export function isolate(limbs: usize, length: i32): usize {
  const copy = allocate(u64(length + 3) * STRIDE) + STRIDE;
  store<u64>(copy - STRIDE, 0);
  memory.copy(copy, limbs, usize(length) * STRIDE);
  v128.store(above(copy, length), i64x2.splat(0));
  return copy;
}

/** Fills the real or the imaginary parts of the points: `count` digits, from digit `first`, and then zeros. */
function spreadPart(at: usize, points: i32, isolated: usize, first: i32, count: i32, bits: i32, signs: v128): void {
  const end = at + usize(points) * POINT_BYTES;
  if (count > 0) {
    const stop = at + usize(count) * POINT_BYTES;
    const below = isolated - STRIDE;
    const scale = v128.xor(f64x2.splat(1 / f64(1 << (32 - bits))), signs);
    const tieBreak = i32x4.splat(1);
    // A digit is moved to the top of a signed limb and rounded to the nearest, which adds what the one below lends.
    let position = u32(first * bits + 31);
    do {
      const limbs = v128.load(above(below, position >> 5));
      const words = i64x2.shl(i32x4.shuffle(limbs, limbs, 0, 2, 1, 3), 63 - bits - (position & 31));
      const tops = v128.or(i32x4.shuffle(words, words, 1, 3, 1, 3), tieBreak);
      v128.store(at, f64x2.nearest(f64x2.mul(f64x2.convert_low_i32x4_s(tops), scale)));
      position += bits;
      at += POINT_BYTES;
    } while (at < stop);
  }
  for (; at < end; at += POINT_BYTES) v128.store(at, f64x2.splat(0));
}

function signBits(negatesB: bool): v128 {
  return i64x2.replace_lane(i64x2.splat(0), 1, i64(negatesB) << 63);
}

/** Makes points of `count` digits, from digit `first`. */
export function spread(at: usize, points: i32, isolated: usize, first: i32, count: i32, negatesB: bool): void {
  const bits = digitBits(points);
  const signs = signBits(negatesB);
  spreadPart(at, points, isolated, first, min(count, points), bits, signs);
  spreadPart(at + IMAGINARY, points, isolated, first + points, count - points, bits, signs);
}

function collectPart(sums: usize, at: usize, count: i32, scale: v128): void {
  if (count <= 0) return;
  const rounder = f64x2.splat(ROUNDER);
  const end = sums + usize(count) * SUM_BYTES;
  do {
    const rounded = i64x2.sub(f64x2.add(f64x2.mul(v128.load(at), scale), rounder), rounder);
    v128.store(sums, i64x2.add(v128.load(sums), rounded));
    sums += SUM_BYTES;
    at += POINT_BYTES;
  } while (sums < end);
}

/** Adds the first `count` coefficients of an inverse transform to `sums`. */
export function collect(sums: usize, at: usize, points: i32, count: i32, negatesB: bool): void {
  const scale = v128.xor(f64x2.splat(1 / f64(points)), signBits(negatesB));
  collectPart(sums, at, min(count, points), scale);
  collectPart(sums + usize(points) * SUM_BYTES, at + IMAGINARY, count - points, scale);
}

/**
 * Carries digitCount(length, bits) coefficients into `length` limbs, in two's complement. Coefficients are below 2⁴⁹
 * in size. A bias of 2⁵² makes them positive, since the signed shift of 64-bit lanes is slow on x86.
 */
export function carryInto(limbs: usize, length: i32, sums: usize, bits: i32): void {
  const biasOfCarry = i64(1) << i64(52 - bits);
  const bias = i64x2.splat((i64(1) << 52) - biasOfCarry);
  const mask = i64x2.splat((i64(1) << i64(bits)) - 1);
  const end = above(limbs, length);
  let carry = i64x2.splat(biasOfCarry);
  let pending = i64x2.splat(0);
  let pendingBits = 0;
  do {
    const sum = i64x2.add(i64x2.add(v128.load(sums), bias), carry);
    carry = i64x2.shr_u(sum, bits);
    pending = v128.or(pending, i64x2.shl(v128.and(sum, mask), pendingBits));
    pendingBits += bits;
    sums += SUM_BYTES;
    if (pendingBits >= 32) {
      v128.store64_lane(limbs, i32x4.shuffle(pending, pending, 0, 2, 0, 2), 0);
      pending = i64x2.shr_u(pending, 32);
      pendingBits -= 32;
      limbs += STRIDE;
    }
  } while (limbs < end);
}
