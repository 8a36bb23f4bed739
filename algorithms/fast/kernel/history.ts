// The steps of an extended gcd, kept so that they can be replayed last to first.
//
// The cofactors are one row of the product of all steps. Multiplying from the last step carries just that row, and
// yields both cofactors for the work that carrying a column forward spends on one.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { allocate, mark, release } from './arena';
import { Run, replayRun } from './batches';
import { Pair, pairLength } from './limbs';
import { Matrix, transpose } from './matrix';
import { enlarge, multiplierOf } from './product';

@unmanaged
class Entry {
  /** One of the two is null. */
  run: Run | null;
  matrix: Matrix | null;
  previous: Entry | null;
}

let latest: Entry | null = null;

export function clearHistory(): void {
  latest = null;
}

export function remember(run: Run | null, matrix: Matrix | null): void {
  const entry = changetype<Entry>(allocate(offsetof<Entry>()));
  entry.run = run;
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
      length = replayRun(changetype<Run>(entry.run), limbs, length, capacity);
    }
    length = pairLength(limbs, length);
  }
  cofactors.length = length;
}
