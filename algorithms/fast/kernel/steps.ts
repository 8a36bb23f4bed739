// One exact step of Euclid's algorithm on a pair. No step swaps the lanes: the larger number is reduced in place.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { divide } from './division';
import { above, addCarry, addMultiple, compare, LANE_A, LANE_B, numberLength, Pair, pairLength } from './limbs';
import { identity, Matrix } from './matrix';
import { logEnd, logQuotient } from './quotient-log';

/**
 * Equal numbers mean that the latest quotient was one short. Reducing the same lane again completes it, which keeps
 * the cofactors minimal and the last term of a continued fraction above 1.
 */
let latestLane: usize = LANE_A;

export function setLatestLane(lane: usize): void {
  latestLane = lane;
}

export function laneToReduce(pair: Pair): usize {
  const order = compare(pair.limbs + LANE_A, pair.limbs + LANE_B, pair.length);
  if (order === 0) return latestLane;
  return order > 0 ? LANE_A : LANE_B;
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
