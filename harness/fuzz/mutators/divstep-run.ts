/** A pair as Bernstein and Yang's divsteps see it, at the ends of the batches in which code takes them. */
import type { Pair } from '../../../corpora/build/index.ts';

const MOST_STEPS = 1600;
/** The batches of libsecp256k1 and its descendants. */
const BATCHES = [30, 59, 62];

export class DivstepRun {
  /** (f, g) after that many steps. Both have signs. */
  readonly states: { readonly steps: number; readonly pair: Pair }[] = [];
  readonly #moves: ('halve' | 'add' | 'swap')[] = [];

  /** For an odd f. δ starts at 1 or at ½. */
  constructor(start: Pair, firstDelta: number) {
    let [[f, g], delta] = [start, firstDelta];
    while (g !== 0n && this.#moves.length < MOST_STEPS) {
      const move = BigInt.asUintN(1, g) === 0n ? 'halve' : delta > 0 ? 'swap' : 'add';
      if (move === 'swap') [delta, f, g] = [-delta, g, g - f];
      else if (move === 'add') g += f;
      delta++;
      g >>= 1n;
      const steps = this.#moves.push(move);
      if (g === 0n || BATCHES.some((batch) => steps % batch === 0)) this.states.push({ steps, pair: [f, g] });
    }
  }

  /** The positive (f, g) that makes the same first moves, and then holds this pair. */
  leadingTo(steps: number, pair: Pair): Pair | undefined {
    let [f, g] = pair;
    if (BigInt.asUintN(1, f) === 0n) return undefined;
    for (const move of this.#moves.slice(0, steps).reverse()) {
      if (move === 'swap') [f, g] = [f - 2n * g, f];
      else g = move === 'add' ? 2n * g - f : 2n * g;
    }
    return f > 0n && g >= 0n ? [f, g] : undefined;
  }
}
