import { abs, powerOfTwo } from '../core/bits.ts';
import { endless } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import { defineCheckOnly } from '../define/check-only.ts';

/** (12, 345) after (123, 45). */
function resplit(a: bigint, b: bigint, radix: 10 | 16): bigint[] {
  const [left, right] = [a.toString(radix), b.toString(radix)];
  const read = (digits: string): bigint => BigInt(radix === 16 ? `0x0${digits}` : digits);
  return [read(left + right.slice(0, 1)), read(right.slice(1))];
}

/** A pair, then the pairs that a careless cache would take for it, then the pair again. */
function lookalikes(random: Random, bits: number): bigint[][] {
  const length = random.spread(1, Math.max(1, bits - 5));
  const factor = random.exactly(random.between(1, Math.min(8, length)));
  const [a = 0n, b = 0n] = [0, 1].map(() => (random.exactly(length) / factor) * factor);
  const high = powerOfTwo(Math.min(length - 1, random.pick([16, 32, 53, 64, length])));
  const others = [
    [a, b],
    [b, a],
    [-a, b],
    [a + 1n, b],
    [a, b + 1n],
    [a + high, b],
    [a, b + high],
    [a ^ 1n, b ^ 1n],
    [a + 1n, abs(b - 1n)],
    resplit(a, b, 10),
    resplit(a, b, 16),
  ];
  const chosen = random.shuffled(others).slice(0, 4);
  return [...chosen.flatMap((other) => [[a, b], other]), [a, b]];
}

export const repeats = defineCheckOnly({
  name: 'repeats',
  description: 'calls that look alike, for caches and other state',
  mixed: { count: 200, sizes: [400] },
  quickBits: 2 ** 18,
  calls: 9,
  sequences: (bits, random) => endless(() => lookalikes(random, bits)),
});
