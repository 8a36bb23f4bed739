// Lehmer's algorithm. A batch takes about 55 bits off a pair in one pass. A run is as many batches as follow one
// another, between one conversion to short digits and one back.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { allocate, mark, release } from './arena';
import { Batch, findBatch } from './find-batch';
import { LANE_A, LANE_B, leadingWord, leadingZeros, Pair, pairLength } from './limbs';
import { Matrix, measure } from './matrix';
import { logEnd, logSteps } from './quotient-log';
import { applyToDigits, blockAt, blocksFor, digitsOf, storeAsLimbs } from './short-digits';
import { setLatestLane } from './steps';

const BATCH_BYTES: usize = offsetof<Batch>();

/** The batches follow this header. */
@unmanaged
export class Run {
  count: i32;
  /** Their product makes no pair longer by more limbs than this. */
  growth: i32;
}

function bytesOfRun(count: i32): u64 {
  return offsetof<Run>() + u64(count) * BATCH_BYTES;
}

function batchOf(run: Run, index: i32): Batch {
  return changetype<Batch>(changetype<usize>(run) + offsetof<Run>() + usize(index) * BATCH_BYTES);
}

/**
 * Takes batches until the pair has at most `goal` ≥ 2 limbs, or its leading bits settle no step that leaves both
 * numbers more than `floor` limbs. Returns them, newly allocated, or null if there is none.
 */
export function takeRun(pair: Pair, goal: i32, floor: i32): Run | null {
  const limbs = pair.limbs;
  const length = pair.length;
  const skipped = leadingZeros(limbs, length);
  const a = leadingWord(limbs + LANE_A, length, skipped);
  const b = leadingWord(limbs + LANE_B, length, skipped);
  // A long quotient is not worth a conversion to find out.
  if (min(a, b) >> 34 === 0) return null;

  const position = mark();
  const most = length - goal + 1;
  const run = changetype<Run>(allocate(bytesOfRun(most)));
  const digits = digitsOf(limbs, length, blocksFor(32 * length + 1));
  let bits = 32 * length - i32(skipped) + i32(max(a, b) >> 2 === u64.MAX_VALUE >> 2);
  let count = 0;
  do {
    const batch = batchOf(run, count);
    const left = findBatch(batch, digits, bits, 32 * floor);
    if (left === 0) break;
    const blocks = blocksFor(left);
    applyToDigits(digits, blocks, batch.p, -batch.q, -batch.r, batch.s);
    v128.store(blockAt(digits, blocks), i64x2.splat(0));
    if (logEnd !== 0) logSteps(batch.p + batch.r, batch.q + batch.s);
    bits = left;
    count++;
  } while (bits > 32 * goal && count < most);

  if (count === 0) {
    release(position);
    return null;
  }
  const last = batchOf(run, count - 1);
  // A step adds the other row to that of its own lane.
  setLatestLane(last.p + last.q > last.r + last.s ? LANE_A : LANE_B);
  storeAsLimbs(limbs, length, digits);
  pair.length = pairLength(limbs, length);
  run.count = count;
  // An entry is at most a few times the larger number before over the larger number after.
  run.growth = length - pair.length + 2;
  release(position);
  allocate(bytesOfRun(count));
  return run;
}

function isZeroBlock(digits: usize, index: i32): bool {
  return !v128.any_true(v128.load(blockAt(digits, index)));
}

/** Makes `matrix` stand for its own steps followed by those of the run. */
export function appendRun(matrix: Matrix, run: Run): void {
  const position = mark();
  const total = min(matrix.length + run.growth, matrix.capacity);
  const left = digitsOf(matrix.left, matrix.length, blocksFor(32 * total));
  const right = digitsOf(matrix.right, matrix.length, blocksFor(32 * total));
  let blocks = blocksFor(32 * matrix.length);
  for (let i = 0; i < run.count; i++) {
    const batch = batchOf(run, i);
    applyToDigits(left, blocks + 1, batch.p, batch.q, batch.r, batch.s);
    applyToDigits(right, blocks + 1, batch.p, batch.q, batch.r, batch.s);
    blocks += i32(!(isZeroBlock(left, blocks) && isZeroBlock(right, blocks)));
  }
  storeAsLimbs(matrix.left, total, left);
  storeAsLimbs(matrix.right, total, right);
  measure(matrix, total);
  release(position);
}

/** Multiplies a row by the run's matrix, for a result that fits `capacity` limbs. Returns a bound on its length. */
export function replayRun(run: Run, limbs: usize, length: i32, capacity: i32): i32 {
  const position = mark();
  const total = min(length + run.growth, capacity);
  const digits = digitsOf(limbs, length, blocksFor(32 * total));
  let blocks = blocksFor(32 * length);
  for (let i = run.count - 1; i >= 0; i--) {
    const batch = batchOf(run, i);
    applyToDigits(digits, blocks + 1, batch.p, batch.r, batch.q, batch.s);
    blocks += i32(!isZeroBlock(digits, blocks));
  }
  storeAsLimbs(limbs, total, digits);
  release(position);
  return total;
}
