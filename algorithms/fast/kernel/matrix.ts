import { allocate } from './arena';
import { allocateLimbs, LANE_A, LANE_B, limb, pairLength, setLimb } from './limbs';

/**
 * [p q; r s], with no negative entry and determinant 1. It stands for the steps that take (a, b) to
 * (p·a − q·b, s·b − r·a). The signs always fall in this pattern, so steps compose by the plain matrix product.
 */
@unmanaged
export class Matrix {
  /** The pair (p, r). */
  left: usize;
  /** The pair (q, s). */
  right: usize;
  /** Of the longest entry. */
  length: i32;
  capacity: i32;
}

export function identity(capacity: i32): Matrix {
  const matrix = changetype<Matrix>(allocate(offsetof<Matrix>()));
  matrix.left = allocateLimbs(capacity);
  matrix.right = allocateLimbs(capacity);
  matrix.length = 1;
  matrix.capacity = capacity;
  setLimb(matrix.left + LANE_A, 0, 1);
  setLimb(matrix.right + LANE_B, 0, 1);
  return matrix;
}

export function isIdentity(matrix: Matrix): bool {
  return matrix.length === 1 && (limb(matrix.left + LANE_B, 0) | limb(matrix.right + LANE_A, 0)) === 0;
}

export function measure(matrix: Matrix, atMost: i32): void {
  matrix.length = max(pairLength(matrix.left, atMost), pairLength(matrix.right, atMost));
}

export function transpose(matrix: Matrix): void {
  const q = matrix.right + LANE_A;
  const r = matrix.left + LANE_B;
  for (let i = 0; i < matrix.length; i++) {
    const kept = limb(q, i);
    setLimb(q, i, limb(r, i));
    setLimb(r, i, kept);
  }
}
