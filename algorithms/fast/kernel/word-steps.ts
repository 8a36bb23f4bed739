// Half of a batch: the steps that one word of each number settles.
import { cellOf, largerAfter, POINT, smallerAfter } from './leaps';

/** What the latest reduceWords left. A row is f + g·2³², and stands for the word f·a + g·b. */
export let rowA: i64 = 0;
export let rowB: i64 = 0;
export let wordA: i64 = 0;
export let wordB: i64 = 0;

const ROW_OF_A: i64 = 1;
const ROW_OF_B: i64 = i64(1) << 32;

/** Nearer to the floor than this many bits, a leap too often falls through it. */
const HEADROOM: i64 = 7;

export function factorOfA(row: i64): i64 {
  return i64(i32(row));
}

export function factorOfB(row: i64): i64 {
  return (row + (ROW_OF_B >> 1)) >> 32;
}

/**
 * Takes steps of Euclid's algorithm, perhaps none, on words above `floor` ≥ 2³², and leaves both above it. The last
 * quotient may be cut short. No factor in a row exceeds max(a, b)/floor, so all are below 2³¹ in size.
 */
export function reduceWords(a: i64, b: i64, floor: i64): void {
  let x = max(a, b);
  let y = min(a, b);
  let rowX = ROW_OF_A + (((a - b) >> 63) & (ROW_OF_B - ROW_OF_A));
  let rowY = ROW_OF_A + ROW_OF_B - rowX;
  do {
    // The shortened divisor can make the ratio too large, but steps that leave x > y > 0 are Euclid's own.
    const ratio = u64(x) / (u64(y) >> POINT);
    const cell = cellOf(ratio);
    const quotient = i64(ratio >> POINT);
    const remainder = x - quotient * y;
    const nextY = smallerAfter(cell, y, remainder);
    const nextX = largerAfter(cell, y, remainder);
    if (((floor - nextY) & (nextY - nextX)) >= 0) break;
    x = nextX;
    y = nextY;
    const row = rowX - quotient * rowY;
    rowX = largerAfter(cell, rowY, row);
    rowY = smallerAfter(cell, rowY, row);
  } while (y >> HEADROOM > floor);

  // Two plain steps use up most of the room that is left. Each stops short of the floor, so neither needs a branch.
  const first = i64(u64(x - floor - 1) / u64(y));
  x -= first * y;
  rowX -= first * rowY;
  const second = i64(u64(y - floor - 1) / u64(x));
  y -= second * x;
  rowY -= second * rowX;

  // Lane a is the one whose factor of a is positive.
  const swap = (factorOfA(rowX) - 1) >> 63;
  rowA = rowX ^ ((rowX ^ rowY) & swap);
  rowB = rowY ^ ((rowX ^ rowY) & swap);
  wordA = x ^ ((x ^ y) & swap);
  wordB = y ^ ((x ^ y) & swap);
}
