/**
 * The search for pairs that take the most of Bernstein and Yang's divsteps.
 *
 * A step takes (δ, f, g) to (1 − δ, g, (g − f)/2) when δ > 0 and g is odd, and else to (1 + δ, f, (g + (g mod 2)·f)/2).
 * The search runs it backwards from g = 0, and keeps the smallest pairs for each δ.
 */
import { bitLength } from '../../corpora/core/bits.ts';

/** The lengths of words and keys. */
export const KEY_SIZES = [16, 30, 31, 32, 62, 63, 64, 128, 160, 192, 224, 253, 254, 255, 256, 381, 384, 448, 512, 521];
/** A path that strays further wastes bits on halvings. */
const FURTHEST_DELTA = 2;

export interface SlowPair {
  readonly g: bigint;
  readonly f: bigint;
  readonly steps: number;
}

type State = readonly [f: bigint, g: bigint, size: bigint];

function smallest(states: State[], count: number): State[] {
  const kept: State[] = [];
  let firstOfSize = 0;
  for (const state of states.sort((a, b) => (a[2] < b[2] ? -1 : Number(a[2] > b[2])))) {
    if (kept[firstOfSize]?.[2] !== state[2]) firstOfSize = kept.length;
    const isNew = kept.slice(firstOfSize).every(([f, g]) => f !== state[0] || g !== state[1]);
    if (isNew && kept.push(state) === count) break;
  }
  return kept;
}

function stepBack(layer: ReadonlyMap<number, readonly State[]>, kept: number): Map<number, State[]> {
  const earlier = new Map<number, State[]>();
  const add = (delta: number, f: bigint, g: bigint): void => {
    if (Math.abs(delta) > FURTHEST_DELTA || g === 0n) return;
    const states = earlier.get(delta) ?? [];
    earlier.set(delta, states);
    const size = f * f + g * g;
    // (f, g) and (−f, −g) take the same steps.
    states.push(f < 0n ? [-f, -g, size] : [f, g, size]);
  };
  for (const [delta, states] of layer) {
    for (const [f, g] of states) {
      add(delta - 1, f, 2n * g);
      if (delta > 1) continue;
      add(delta - 1, f, 2n * g - f);
      if (delta < 1) add(1 - delta, f - 2n * g, f);
    }
  }
  for (const [delta, states] of earlier) earlier.set(delta, smallest(states, kept));
  return earlier;
}

/** For each of the sizes, the slowest 0 < g < f that the search meets. No pair takes three steps a bit. */
export function* slowestPairs(
  firstDelta: number,
  sizes: readonly number[],
  kept: number,
): Generator<SlowPair | undefined> {
  const slowest = new Map<number, SlowPair>();
  let layer = new Map<number, State[]>([-2, -1, 0, 1].map((shift) => [firstDelta + shift, [[1n, 0n, 1n]]]));
  let steps = 0;
  for (const bits of sizes) {
    while (steps < 3 * bits) {
      layer = stepBack(layer, kept);
      steps++;
      for (const [f, g] of layer.get(firstDelta) ?? []) {
        if (g > 0n && g < f) slowest.set(bitLength(f), { g, f, steps });
      }
    }
    yield slowest.get(bits);
  }
}
