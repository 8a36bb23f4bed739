/** Cases that come in families. Every member is verified by its own certificate, which implies the relation too. */
import fc from 'fast-check';
import { pairArbitrary } from '../../../corpora/arbitraries.ts';
import { abs, powerOfTwo } from '../../../corpora/bits.ts';
import { Random } from '../../../corpora/seeded-random.ts';
import type { Family } from './stage.ts';

const familyOf = (corpus: string, pairs: readonly (readonly bigint[])[]): Family =>
  pairs.map((operands) => ({ corpus, operands }));

/** Symmetry, scaling, and gcd(a, b) = gcd(a, b − q·a). No operand exceeds `bits`. */
function properties(count: number, bits: number, seed: number): Family[] {
  const half = { maxBits: Math.max(1, (bits - 1) >> 1) };
  const drawn = fc.sample(fc.tuple(pairArbitrary(half), pairArbitrary(half)), { seed, numRuns: count });
  return drawn.map(([[a, b], [k, q]]) =>
    familyOf('properties', [
      [a, b],
      [b, a],
      [k * a, k * b],
      [a, b - q * a],
    ]),
  );
}

/** (12, 345) after (123, 45). */
function resplit(a: bigint, b: bigint, radix: 10 | 16): bigint[] {
  const [left, right] = [a.toString(radix), b.toString(radix)];
  const read = (digits: string): bigint => BigInt(radix === 16 ? `0x0${digits}` : digits);
  return [read(left + right.slice(0, 1)), read(right.slice(1))];
}

/** A pair, then the pairs that a careless cache would take for it, then the pair again. */
function* repeats(count: number, bits: number, seed: number): Generator<Family> {
  const random = new Random(seed, 'repeats', bits);
  for (let made = 0; made < count; made++) {
    const length = random.spread(1, Math.max(1, bits - 5));
    const factor = random.exactly(random.between(1, Math.min(8, length)));
    const [a = 0n, b = 0n] = [0, 1].map(() => (random.exactly(length) / factor) * factor);
    const high = powerOfTwo(Math.min(length - 1, random.pick([16, 32, 53, 64, length])));
    const lookalikes = [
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
    yield familyOf('repeats', [
      ...random
        .shuffled(lookalikes)
        .slice(0, 4)
        .flatMap((other) => [[a, b], other]),
      [a, b],
    ]);
  }
}

export interface FamilyCorpus {
  readonly name: string;
  readonly description: string;
  families(count: number, bits: number, seed: number): Iterable<Family>;
}

export const FAMILY_CORPORA: readonly FamilyCorpus[] = [
  {
    name: 'properties',
    description: 'fast-check draws for symmetry, scaling and gcd(a, b − q·a)',
    families: properties,
  },
  { name: 'repeats', description: 'calls that look alike, for caches and other state', families: repeats },
];
