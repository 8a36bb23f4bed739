// Half-GCD on limbs. The essay in ../half-gcd.ts explains the method; here the unit is a limb instead of a bit.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { mark, release } from './arena';
import { appendRun, takeRun } from './batches';
import { above, Pair, pairAt, pairLength } from './limbs';
import { identity, isIdentity, Matrix } from './matrix';
import { appendSteps, FEWEST_POINTS, limbsHeldBy, multiplierOf, reduceLow } from './product';
import { takeDivision } from './steps';
import { recursionThreshold } from './thresholds';

/**
 * Takes single steps until the pair has at most `goal` limbs, and returns false if they run out first.
 * Both numbers keep more than `floor` limbs.
 */
function stepDownTo(pair: Pair, goal: i32, floor: i32, matrix: Matrix): bool {
  while (pair.length > goal) {
    const position = mark();
    const run = takeRun(pair, goal, floor);
    if (run) {
      appendRun(matrix, run);
    } else {
      const step = takeDivision(pair, floor);
      if (!step) return false;
      appendSteps(matrix, multiplierOf(step, matrix.length, 2));
    }
    release(position);
  }
  return true;
}

/**
 * Reduces the pair by a half-GCD of its limbs from `low` up. `steps` comes as the identity and leaves with what was
 * done, which is also appended to `earlier` where that is given: one transform of the steps then serves three products.
 */
function reduceByTop(pair: Pair, low: i32, steps: Matrix, earlier: Matrix | null): void {
  const position = mark();
  const top = pairAt(above(pair.limbs, low), pair.length - low);
  halfGcd(top, steps);
  if (!isIdentity(steps)) {
    const multiplier = earlier ? multiplierOf(steps, max(low, earlier.length), 3) : multiplierOf(steps, low, 1);
    // The low limbs add less than an entry to the top, which is larger than any entry: one more limb is enough.
    const total = min(low + top.length + 1, pair.length);
    reduceLow(multiplier, pair.limbs, low, total);
    pair.length = pairLength(pair.limbs, total);
    if (earlier) appendSteps(earlier, multiplier);
  }
  release(position);
}

/** The entries for n limbs are below B^(n − floor). */
function identityFor(length: i32): Matrix {
  return identity((length + 1) >> 1);
}

/**
 * Takes steps on a pair of n limbs, while both numbers keep more than floor = ⌊n/2⌋ + 1 limbs, until it has
 * floor + 1 limbs or no such step is left. `matrix` comes as the identity and leaves with the steps.
 */
function halfGcd(pair: Pair, matrix: Matrix): void {
  const n = pair.length;
  const floor = (n >> 1) + 1;
  if (n >= recursionThreshold) {
    reduceByTop(pair, n >> 1, matrix, null);
    if (!stepDownTo(pair, ((3 * n) >> 2) + 3, floor, matrix)) return;
    if (pair.length > floor + 2) {
      const position = mark();
      const low = 2 * floor + 1 - pair.length;
      reduceByTop(pair, low, identityFor(pair.length - low), matrix);
      release(position);
    }
  }
  stepDownTo(pair, floor + 1, floor, matrix);
}

/**
 * A length whose half-GCD nearly fills this transform, and the smaller ones at every level below.
 * A thirty-second is left free, because the halves come out a limb or two longer than half.
 */
function fillingLength(points: i32): i32 {
  const held = limbsHeldBy(points);
  return 2 * (held - (held >> 5) - 2);
}

/** The longest such length within `most`. */
function topLength(most: i32): i32 {
  let chosen = most;
  for (let points = FEWEST_POINTS; fillingLength(points) <= most; points <<= 1) chosen = fillingLength(points);
  return chosen;
}

/** Halves at most `most` leading limbs. Returns the steps, newly allocated, or null if a division must come first. */
export function takeHalfGcd(pair: Pair, most: i32): Matrix | null {
  const position = mark();
  const length = topLength(most);
  const steps = identityFor(length);
  reduceByTop(pair, pair.length - length, steps, null);
  if (!isIdentity(steps)) return steps;
  release(position);
  return null;
}
