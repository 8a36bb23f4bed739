/**
 * A backward search for one number of steps, guided by hulls. A pair that is k steps from the start lies in the k-th
 * hull, enlarged by the first f. So its gauge is a lower bound on that f, and the beam keeps the least.
 */

import { take } from '../../corpora/core/case.ts';
import type { SlowPair } from './divstep-pairs.ts';
import { lastStates, stepBack } from './endings.ts';
import { hullsFrom } from './hulls.ts';

/** The beam is wide only for the steps nearest the start, where it must land on 0 < g < f. */
const WIDE_STEPS = 60;

/** The least 0 < g < f that the search finds to take exactly so many steps. */
export function leastPairTaking(steps: number, firstDelta: number, width: number): SlowPair | undefined {
  const hulls = take(hullsFrom(firstDelta), steps + 1);
  let layer = lastStates(hulls.pop() ?? new Map());
  for (const [left, earlier] of [...hulls.entries()].reverse())
    layer = stepBack(layer, earlier, left < WIDE_STEPS ? 4 * width : width);
  return layer
    .map(({ f, g }) => (f < 0n ? { f: -f, g: -g, steps } : { f, g, steps }))
    .find(({ f, g }) => g > 0n && g < f);
}
