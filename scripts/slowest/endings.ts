/** Divsteps run backwards from g = 0. Every such path is a real run, so a search need only keep the pairs small. */
import { bitLength } from '../../corpora/core/bits.ts';
import { gauge, type Hull } from './hulls.ts';

/** A state from which divsteps end in a known number of steps. */
export interface Ending {
  readonly delta: number;
  readonly f: bigint;
  readonly g: bigint;
}

export const lastStates = (hulls: ReadonlyMap<number, Hull>): Ending[] =>
  [...hulls.keys()].map((delta) => ({ delta, f: 1n, g: 0n }));

/** Within a double, with room for the gauge. */
const LONGEST_UNSCALED = 900;

/** One layer of a beam search: of the states one step earlier, the `width` with the least gauge, least first. */
export function stepBack(layer: readonly Ending[], hulls: ReadonlyMap<number, Hull>, width: number): Ending[] {
  const shift = BigInt(Math.max(0, bitLength(layer[0]?.f ?? 0n) - LONGEST_UNSCALED));
  const rounded = (value: bigint): number => Number(shift ? value >> shift : value);
  const earlier: (Ending & { size: number })[] = [];
  const add = (delta: number, f: bigint, g: bigint): void => {
    const hull = hulls.get(delta);
    if (hull && g !== 0n) earlier.push({ delta, f, g, size: gauge(hull, rounded(f), rounded(g)) });
  };
  for (const { delta, f, g } of layer) {
    add(delta - 1, f, 2n * g);
    if (delta <= 1) add(delta - 1, f, 2n * g - f);
    if (delta < 1) add(1 - delta, f - 2n * g, f);
  }
  return earlier.sort((a, b) => a.size - b.size).slice(0, width);
}
