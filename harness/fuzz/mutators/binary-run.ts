/** A pair as the binary algorithm sees it: odd numbers, of which the larger gives way to the odd part of the difference. */
import type { Pair } from '../../../corpora/build/index.ts';
import { trailingZerosOf } from '../../../corpora/build/index.ts';

const MOST_STEPS = 1600;

interface Subtraction {
  readonly side: 0 | 1;
  readonly zeros: bigint;
  /** What it leaves, once the zeros are gone. */
  readonly pair: Pair;
}

export class BinaryRun {
  readonly steps: Subtraction[] = [];
  readonly #zeros: Pair;

  /** For a, b > 0. */
  constructor(a: bigint, b: bigint) {
    this.#zeros = [BigInt(trailingZerosOf(a)), BigInt(trailingZerosOf(b))];
    let [u, v] = [a >> this.#zeros[0], b >> this.#zeros[1]];
    while (u !== v && this.steps.length < MOST_STEPS) {
      const side = u > v ? 0 : 1;
      const difference = side === 0 ? u - v : v - u;
      const low = Number(BigInt.asUintN(30, difference));
      const zeros = BigInt(low === 0 ? trailingZerosOf(difference) : 31 - Math.clz32(low & -low));
      if (side === 0) u = difference >> zeros;
      else v = difference >> zeros;
      this.steps.push({ side, zeros, pair: [u, v] });
    }
  }

  /** The pair whose run is the same up to a step, and there finds this difference. */
  withDifference(step: number, difference: bigint): Pair | undefined {
    const last = this.steps[step];
    if (!last || difference % 2n !== 0n) return undefined;
    const pair: Pair = [...last.pair];
    pair[last.side] = difference + (pair[1 - last.side] as bigint);
    for (const { side, zeros } of this.steps.slice(0, step).reverse()) {
      pair[side] = (pair[side] << zeros) + (pair[1 - side] as bigint);
    }
    return [pair[0] << this.#zeros[0], pair[1] << this.#zeros[1]];
  }
}
