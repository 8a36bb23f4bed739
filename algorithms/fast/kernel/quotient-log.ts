// The quotients of a continued fraction, in the order found, as 32-bit entries: twice the quotient, plus 1 if it
// reduced lane b. A quotient of 0 announces a long one: its length follows, then its limbs, STRIDE bytes apart.
// A quotient may come in parts, which are neighbours on the same lane; the reader adds them up.
import { allocate } from './arena';
import { LANE_A, LANE_B, limb, STRIDE, setLimb } from './limbs';

/** Where the next entry goes; 0 while nothing is logged. */
export let logEnd: usize = 0;

/**
 * Operands of n limbs have at most 46.1·n + 2 quotients (Lamé), and this allows for twice as many entries. A quotient
 * in k parts is at least k, and leading bits leave only a few parts; a long one takes 2 entries a limb and 2 more.
 */
export function startLog(limbs: i32): usize {
  logEnd = allocate((u64(limbs) * 93 + 16) * 4);
  return logEnd;
}

export function stopLog(): void {
  logEnd = 0;
}

function append(entry: u32): void {
  store<u32>(logEnd, entry);
  logEnd += 4;
}

function logWord(lane: usize, quotient: u64): void {
  const isShort = quotient >> 31 === 0;
  append((isShort ? u32(quotient) << 1 : 0) | u32(lane === LANE_B));
  if (isShort) return;
  append(2);
  setLimb(logEnd, 0, quotient);
  setLimb(logEnd, 1, quotient >> 32);
  logEnd += 2 * STRIDE;
}

export function logQuotient(lane: usize, quotient: usize, length: i32): void {
  if (length === 1) {
    logWord(lane, limb(quotient, 0));
    return;
  }
  append(u32(lane === LANE_B));
  append(length);
  for (let i = 0; i < length; i++) setLimb(logEnd, i, limb(quotient, i));
  logEnd += usize(length) * STRIDE;
}

/** Logs Euclid's algorithm on x ≥ y, of which x is in `lane`. */
export function logEuclid(lane: usize, x: u64, y: u64): void {
  while (y !== 0) {
    const quotient = x / y;
    const remainder = x - quotient * y;
    logWord(lane, quotient);
    lane ^= LANE_B;
    x = y;
    y = remainder;
  }
}

/**
 * Logs the steps of a matrix, given the sums of its columns. They are Euclid's steps from (q + s, p + r) to (1, 1),
 * since the matrix takes the one pair to the other.
 */
export function logSteps(leftSum: u64, rightSum: u64): void {
  let lane = rightSum > leftSum ? LANE_A : LANE_B;
  let x = max(leftSum, rightSum);
  let y = min(leftSum, rightSum);
  while (x > 1) {
    const quotient = (x - 1) / y;
    const remainder = x - quotient * y;
    logWord(lane, quotient);
    lane ^= LANE_B;
    x = y;
    y = remainder;
  }
}
