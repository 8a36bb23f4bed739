// A matrix times a pair. The matrix is transformed once; a longer pair goes through in blocks, whose products overlap.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { allocate, allocateAligned, allocateZeros, mark, release } from './arena';
import { carryInto, collect, digitBits, digitCount, isolate, SUM_BYTES, spread } from './digits';
import { forward, inverse, multiplyPoints, POINT_BYTES } from './fourier';
import { above, addCarry, addMultiple, LANE_A, LANE_B, limb, STRIDE, subtractMultiple } from './limbs';
import { Matrix, measure } from './matrix';
import { fillRoots, reserveRoots } from './roots';
import { fourierThreshold } from './thresholds';

export const FEWEST_POINTS = 16;

/** The work on a point outside the transform, in two-way levels. It only guides the choice of a size. */
const LEVELS_OF_OVERHEAD = 6;

/** A matrix, ready to multiply by. */
@unmanaged
export class Multiplier {
  matrix: Matrix;
  /** 0 where the schoolbook method is to be used, and the other fields are not. */
  points: i32;
  left: usize;
  right: usize;
}

let mostPoints: i32 = 0;

/** The longest product that one transform holds. */
export function limbsHeldBy(points: i32): i32 {
  return (points >> 4) * digitBits(points) - 1;
}

/** Must come first in a call. No matrix is longer than the operands. */
export function reserveTransforms(operandLength: i32): void {
  mostPoints = FEWEST_POINTS;
  while (limbsHeldBy(mostPoints) <= operandLength) mostPoints <<= 1;
  reserveRoots(mostPoints);
}

function cheapestPoints(matrixLength: i32, pairLength: i32, uses: i32): i32 {
  let best = mostPoints;
  let bestCost = Infinity;
  for (let points = FEWEST_POINTS; points <= mostPoints; points <<= 1) {
    if (limbsHeldBy(points) <= matrixLength) continue;
    const bits = digitBits(points);
    const blockDigits = 2 * points + 1 - digitCount(matrixLength, bits);
    const blocks = (digitCount(pairLength, bits) + blockDigits - 1) / blockDigits;
    const cost = f64(1 + uses * blocks) * f64(points) * f64(ctz(points) + LEVELS_OF_OVERHEAD);
    if (cost < bestCost) {
      best = points;
      bestCost = cost;
    }
    if (blocks === 1) break;
  }
  return best;
}

function transformColumn(column: usize, length: i32, points: i32): usize {
  const at = allocateAligned(u64(points) * POINT_BYTES);
  spread(at, points, isolate(column, length), 0, digitCount(length, digitBits(points)), false);
  forward(at, points);
  return at;
}

/** Prepares for `uses` products with pairs of about `pairLength` limbs. Any length gives the right result. */
export function multiplierOf(matrix: Matrix, pairLength: i32, uses: i32): Multiplier {
  const multiplier = changetype<Multiplier>(allocate(offsetof<Multiplier>()));
  multiplier.matrix = matrix;
  multiplier.points = 0;
  if (min(matrix.length, pairLength) >= fourierThreshold) {
    const points = cheapestPoints(matrix.length, pairLength, uses);
    fillRoots(points);
    multiplier.points = points;
    multiplier.left = transformColumn(matrix.left, matrix.length, points);
    multiplier.right = transformColumn(matrix.right, matrix.length, points);
  }
  return multiplier;
}

/** target ±= x·y, modulo B^total, a row for each limb of the shorter. */
function addProduct(target: usize, total: i32, x: usize, xLength: i32, y: usize, yLength: i32, negate: bool): void {
  if (xLength > yLength) {
    addProduct(target, total, y, yLength, x, xLength, negate);
    return;
  }
  for (let i = 0; i < min(xLength, total); i++) {
    const factor = limb(x, i);
    if (factor === 0) continue;
    const row = above(target, i);
    const length = min(yLength, total - i);
    const carry = negate ? subtractMultiple(row, y, length, factor) : addMultiple(row, y, length, factor);
    addCarry(above(row, length), total - i - length, carry);
  }
}

function multiplyBySchoolbook(matrix: Matrix, limbs: usize, low: i32, total: i32, subtract: bool): void {
  const source = isolate(limbs, low);
  memory.fill(limbs, 0, usize(low) * STRIDE);
  addProduct(limbs + LANE_A, total, matrix.left + LANE_A, matrix.length, source + LANE_A, low, false);
  addProduct(limbs + LANE_A, total, matrix.right + LANE_A, matrix.length, source + LANE_B, low, subtract);
  addProduct(limbs + LANE_B, total, matrix.right + LANE_B, matrix.length, source + LANE_B, low, false);
  addProduct(limbs + LANE_B, total, matrix.left + LANE_B, matrix.length, source + LANE_A, low, subtract);
}

function multiplyByTransform(multiplier: Multiplier, limbs: usize, low: i32, total: i32, subtract: bool): void {
  const points = multiplier.points;
  const bits = digitBits(points);
  const overlap = digitCount(multiplier.matrix.length, bits) - 1;
  const blockDigits = 2 * points - overlap;
  const digits = digitCount(low, bits);
  const source = isolate(limbs, low);
  const sums = allocateZeros(u64(max(digits + overlap, digitCount(total, bits))) * SUM_BYTES);
  const block = allocateAligned(u64(points) * POINT_BYTES);
  // Negating lane b before and after turns [p q; r s] into [p −q; −r s].
  for (let first = 0; first < digits; first += blockDigits) {
    const count = min(blockDigits, digits - first);
    spread(block, points, source, first, count, subtract);
    forward(block, points);
    multiplyPoints(block, multiplier.left, multiplier.right, points);
    inverse(block, points);
    collect(sums + usize(first) * SUM_BYTES, block, points, count + overlap, subtract);
  }
  carryInto(limbs, total, sums, bits);
}

function multiply(multiplier: Multiplier, limbs: usize, low: i32, total: i32, subtract: bool): void {
  const position = mark();
  const high = above(limbs, low);
  if (multiplier.points === 0) {
    multiplyBySchoolbook(multiplier.matrix, limbs, low, total, subtract);
  } else if (subtract) {
    const kept = isolate(high, total - low);
    multiplyByTransform(multiplier, limbs, low, total, true);
    addMultiple(high + LANE_A, kept + LANE_A, total - low, 1);
    addMultiple(high + LANE_B, kept + LANE_B, total - low, 1);
  } else {
    multiplyByTransform(multiplier, limbs, low, total, false);
  }
  release(position);
}

/**
 * Completes steps that have been taken on the limbs from `low` up: takes them on the limbs below, and adds the two.
 * The results must fit `total` limbs.
 */
export function reduceLow(steps: Multiplier, limbs: usize, low: i32, total: i32): void {
  multiply(steps, limbs, low, total, true);
}

/** (a, b) ← (p·a + q·b, r·a + s·b), which must fit `capacity` limbs. Returns a bound on the new length. */
export function enlarge(multiplier: Multiplier, limbs: usize, length: i32, capacity: i32): i32 {
  const total = min(length + multiplier.matrix.length + 1, capacity);
  multiply(multiplier, limbs, length, total, false);
  return total;
}

/** Makes `matrix` stand for its own steps followed by the later ones. */
export function appendSteps(matrix: Matrix, later: Multiplier): void {
  enlarge(later, matrix.left, matrix.length, matrix.capacity);
  measure(matrix, enlarge(later, matrix.right, matrix.length, matrix.capacity));
}
