// The steps of an extended gcd, kept so that they can be replayed last to first.
//
// The cofactors are one row of the product of all steps. Multiplying from the last step carries just that row, and
// yields both cofactors for the work that carrying a column forward spends on one.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { allocate, mark, release } from './arena';
import { Pair, pairLength } from './limbs';
import { Matrix, transpose } from './matrix';
import { addingPass, lowHalf } from './passes';
import { enlarge, multiplierOf } from './product';

@unmanaged
class Entry {
  rowA: u64;
  rowB: u64;
  /** Null for a batch, which is in the rows. */
  matrix: Matrix | null;
  previous: Entry | null;
}

let latest: Entry | null = null;

export function clearHistory(): void {
  latest = null;
}

export function remember(matrix: Matrix | null, rowA: u64, rowB: u64): void {
  const entry = changetype<Entry>(allocate(offsetof<Entry>()));
  entry.rowA = rowA;
  entry.rowB = rowB;
  entry.matrix = matrix;
  entry.previous = latest;
  latest = entry;
}

/** Turns the sizes of the cofactors of the current pair into those of the operands, which fit `capacity` limbs. */
export function replayHistory(cofactors: Pair, capacity: i32): void {
  const limbs = cofactors.limbs;
  let length = cofactors.length;
  while (latest) {
    const entry = changetype<Entry>(latest);
    latest = entry.previous;
    const matrix = entry.matrix;
    if (matrix) {
      const position = mark();
      transpose(matrix);
      length = enlarge(multiplierOf(matrix, length, 1), limbs, length, capacity);
      release(position);
    } else {
      const leftColumn = lowHalf(entry.rowA) | (entry.rowB << 32);
      const rightColumn = (entry.rowA >> 32) | ((entry.rowB >> 32) << 32);
      addingPass(limbs, ++length, leftColumn, rightColumn);
    }
    length = pairLength(limbs, length);
  }
  cofactors.length = length;
}
