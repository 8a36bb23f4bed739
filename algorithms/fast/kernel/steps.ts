// The two ways to advance Euclid's algorithm on a pair. Neither swaps the lanes: the larger number is reduced in place.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { divide } from './division';
import {
  above,
  addCarry,
  addMultiple,
  compare,
  LANE_A,
  LANE_B,
  leadingWord,
  leadingZeros,
  numberLength,
  Pair,
  pairLength,
} from './limbs';
import { identity, Matrix } from './matrix';
import { determinant, FIRST_ROW, SECOND_ROW, subtractingPass } from './passes';
import { logEnd, logEuclid, logQuotient } from './quotient-log';

/** The rows of the latest batch. */
export let batchRowA: u64 = 0;
export let batchRowB: u64 = 0;

/**
 * Equal numbers mean that the latest quotient was one short. Reducing the same lane again completes it, which keeps
 * the cofactors minimal and the last term of a continued fraction above 1.
 */
let latestLane: usize = LANE_A;

export function forgetSteps(): void {
  latestLane = LANE_A;
}

export function laneToReduce(pair: Pair): usize {
  const order = compare(pair.limbs + LANE_A, pair.limbs + LANE_B, pair.length);
  if (order === 0) return latestLane;
  return order > 0 ? LANE_A : LANE_B;
}

/**
 * Lehmer's step, for a pair of three limbs or more: runs Euclid on the leading words and applies all of it in one pass.
 * Returns false, having changed nothing, when they cannot settle a single quotient.
 *
 * The words end as x ≥ 2³³ and y ≥ 2³². No entry exceeds 2⁶⁴/x, so all are below 2³¹, and the bits that were cut off
 * move each result by less than 2³¹ units of the word. Both therefore stay above 2³¹ units: positive, and with at most
 * one limb fewer than the pair had.
 */
export function takeBatch(pair: Pair): bool {
  const limbs = pair.limbs;
  const length = pair.length;
  const skipped = leadingZeros(limbs, length);
  const a = leadingWord(limbs + LANE_A, length, skipped);
  const b = leadingWord(limbs + LANE_B, length, skipped);
  let x = max(a, b);
  let y = min(a, b);
  let rowX = select<u64>(SECOND_ROW, FIRST_ROW, a < b);
  let rowY = rowX ^ (FIRST_ROW | SECOND_ROW);
  if (y >> 33 === 0) return false;

  // A remainder above y/2 makes the next quotient 1. Taking that step at once, without a branch, saves three
  // divisions in ten. The remainder has its own division, so that the next turn need not wait for a product.
  // That one condition is spelt three ways, because V8 lengthens the chain to share a comparison.
  do {
    const remainder = x % y;
    const rest = y - remainder;
    const smaller = select<u64>(rest, remainder, remainder > y >> 1);
    if (smaller >> 32 === 0) break;
    const row = rowX + (x / y) * rowY;
    x = select<u64>(remainder, y, rest < remainder);
    if (x >> 33 === 0) {
      x = y;
      y = remainder;
      rowX = rowY;
      rowY = row;
      break;
    }
    const ifOneNext = u64(i64((y >> 1) - remainder) >> 63);
    rowX = rowY + ((row - rowY) & ifOneNext);
    rowY = row + (rowY & ifOneNext);
    y = smaller;
  } while (y >> 33 !== 0);
  if (y === min(a, b)) return false;

  const isSwapped = determinant(rowX, rowY) < 0;
  batchRowA = select<u64>(rowY, rowX, isSwapped);
  batchRowB = select<u64>(rowX, rowY, isSwapped);
  latestLane = select<usize>(LANE_A, LANE_B, isSwapped);
  if (logEnd !== 0) logEuclid(a < b ? LANE_B : LANE_A, max(a, b), min(a, b), y);
  subtractingPass(limbs, length, batchRowA, batchRowB);
  pair.length = pairLength(limbs, length);
  return true;
}

/**
 * Takes the largest multiple of the smaller number from the larger that leaves it more than `floor` limbs; a floor of
 * −1 allows zero. Returns that step, newly allocated, or null if there is none or the smaller number is too short.
 */
export function takeDivision(pair: Pair, floor: i32): Matrix | null {
  const lane = laneToReduce(pair);
  const length = pair.length;
  const larger = pair.limbs + lane;
  const smaller = pair.limbs + (lane ^ LANE_B);
  const smallerLength = numberLength(smaller, length);
  if (smallerLength <= max(floor, 0)) return null;

  const step = identity(length - smallerLength + 1);
  const quotient = (lane === LANE_A ? step.right : step.left) + lane;
  divide(larger, length, smaller, smallerLength, quotient);
  if (numberLength(larger, smallerLength) <= floor) {
    addCarry(above(larger, smallerLength), 1, addMultiple(larger, smaller, smallerLength, 1));
    addCarry(quotient, step.capacity, -1);
  }
  step.length = numberLength(quotient, step.capacity);
  if (step.length === 0) return null;

  latestLane = lane;
  if (logEnd !== 0) logQuotient(lane, quotient, step.length);
  pair.length = pairLength(pair.limbs, length);
  return step;
}
