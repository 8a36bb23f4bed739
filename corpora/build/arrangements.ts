/** Signs, orders and third operands for a pair that is already built. */
import type { Random } from '../core/random.ts';
import type { Pair } from './from-quotients.ts';
import { anyPattern } from './patterns.ts';

/** Half of the pairs stay positive, because some libraries take nothing else. */
export function signed(random: Random, operands: readonly bigint[]): bigint[] {
  if (random.oneIn(2)) return [...operands];
  return operands.map((operand) => (random.oneIn(2) ? -operand : operand));
}

/** Mostly left as they are, since a recipe aims at one order and many libraries take no negative operand. */
export function sometimesTurned(random: Random, [a, b]: Pair): Pair {
  const pair: Pair = random.oneIn(4) ? [b, a] : [a, b];
  return random.oneIn(4) ? (pair.map((value) => (random.oneIn(3) ? value : -value)) as Pair) : pair;
}

/** Three operands of which each pair often shares more than all three do, so that none can be left out. */
export function tripleFrom(pairAt: (bits: number) => Pair, random: Random, bits: number): bigint[] {
  if (bits < 8 || random.oneIn(4)) return random.shuffled([...pairAt(bits), anyPattern(random, bits)]);
  const [a, b] = pairAt(bits - 6);
  return random.shuffled([6n * a, 10n * b, 15n * (a - b)]);
}
