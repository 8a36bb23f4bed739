/** The bulk of a check: sizes in no order, so that state left by one call meets a call of another size. */

import { WORD_BITS } from '../build/word-sizes.ts';
import { openAtEachSize } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import type { Scope } from '../core/stage.ts';

/** Just past 2¹⁰²⁴, where a double becomes Infinity. */
export const MIXED_BITS = 1100;

function mixedSize(random: Random): number {
  const draw = random.below(100);
  if (draw < 25) return random.pick(WORD_BITS) * random.pick([1, 1, 1, 2, 2, 3, 4]) + random.between(-1, 1);
  if (draw < 40) return random.pick([64, 128, 256, 256, 256, 384, 512, 521]);
  if (draw < 70) return random.between(2, 160);
  return draw < 95 ? random.between(161, 520) : random.between(521, MIXED_BITS);
}

/** A type's faults lie mostly where it is full, or half full so that a product fills it. */
function sizeWithin({ bits, width }: Scope, random: Random, sizes?: readonly number[]): number {
  const size = sizes ? random.pick(sizes) : mixedSize(random);
  if (size <= bits) return size;
  if (sizes || (width && random.oneIn(2))) return bits;
  return width ? random.between(bits >> 1, random.oneIn(2) ? bits : (bits >> 1) + 1) || 1 : 1 + ((size - 1) % bits);
}

/** So many sizes in a row that give nothing mean that the corpus is used up. */
const MOST_MISSES = 200;

/** `sizes` replaces the usual mixture. */
export function* atMixedSizes<T>(
  itemsAt: (bits: number) => Iterable<T>,
  scope: Scope,
  random: Random,
  sizes?: readonly number[],
): Generator<T> {
  const draw = openAtEachSize(itemsAt);
  for (let misses = 0; misses < MOST_MISSES; misses++) {
    const drawn = draw(sizeWithin(scope, random, sizes));
    if (drawn === undefined) continue;
    misses = 0;
    yield drawn;
  }
}
