/** Turns each corpus's share into portions: at mixed sizes, so that state left by one call meets another, or at one. */

import { signed } from '../../../corpora/build/arrangements.ts';
import { WORD_BITS } from '../../../corpora/build/word-sizes.ts';
import type { Case } from '../../../corpora/core/case.ts';
import type { BuiltInCorpus } from '../../../corpora/core/define-corpus.ts';
import { Random } from '../../../corpora/core/random.ts';
import type { FamilyCorpus, Portion, Scope } from '../../../corpora/core/share.ts';
import { OPERATION_NAMES } from '../../../corpora/core/signatures.ts';
import { MIXED_BITS } from './effort.ts';

export type PlannedCorpus = BuiltInCorpus | FamilyCorpus;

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

/** Keeps one sequence open for each size, so that no case comes twice. A sequence that has ended gives nothing. */
export function drawer<T>(sequence: (bits: number) => Iterable<T>): (bits: number) => T | undefined {
  const open = new Map<number, Iterator<T>>();
  return (bits) => {
    const iterator = open.get(bits) ?? sequence(bits)[Symbol.iterator]();
    open.set(bits, iterator);
    return iterator.next().value;
  };
}

/** So many sizes in a row that give nothing mean that the corpus is used up. */
const MOST_MISSES = 200;

function* atSizes<T>(sequence: (bits: number) => Iterable<T>, size: () => number): Generator<[T, number]> {
  const draw = drawer(sequence);
  for (let misses = 0; misses < MOST_MISSES; misses++) {
    const bits = size();
    const drawn = draw(bits);
    if (drawn === undefined) continue;
    misses = 0;
    yield [drawn, bits];
  }
}

function varied(random: Random, operands: readonly bigint[], bits: number): readonly bigint[] {
  const shortened = random.oneIn(4)
    ? operands.map((value, i) => (i ? value >> BigInt(random.below(bits)) : value))
    : operands;
  return random.oneIn(2) ? shortened : signed(random, random.shuffled(shortened));
}

/** Most corpora build operands this long within a second. */
const QUICK_BITS = 2 ** 20 + 64;

/** At exactly that size. What a corpus would take long to build is built shorter, and lengthened by a common factor. */
export function* familiesAt(
  corpus: PlannedCorpus,
  kind: 'pairs' | 'triples',
  bits: number,
  seed: number,
): Generator<readonly Case[]> {
  const built = Math.min(bits, corpus.share.quickBits ?? QUICK_BITS);
  const random = new Random(seed, corpus.name, bits);
  const lengthened = (family: readonly (readonly bigint[])[]): Case[] => {
    if (built === bits) return family.map((operands) => ({ operands }));
    const factor = random.exactly(bits - built);
    // Each operand may now take megabytes.
    return family.slice(0, 4).map((operands) => ({ operands: operands.slice(0, 4).map((value) => value * factor) }));
  };
  if ('families' in corpus) {
    if (bits >= 8) for (const family of corpus.families(built, random, seed)) yield lengthened(family);
  } else for (const { operands } of corpus[kind](built, seed)) yield lengthened([operands]);
}

/** The root of the mean square of the mixed sizes, which is what quadratic code feels. */
const TYPICAL_BITS = 300;

function mixedPortions(corpus: PlannedCorpus, count: number, scope: Scope): Portion[] {
  const { sizes, plain, aimsAt, ladder } = corpus.share;
  const drawn = (kind: 'pairs' | 'triples', share: number, only?: Portion['only']): Portion => ({
    count: Math.ceil(count * share),
    bits: Math.min(scope.bits, TYPICAL_BITS),
    fewSteps: ladder === 'cheap',
    only,
    *cases(random) {
      const sequence = (bits: number): Iterable<readonly Case[]> => familiesAt(corpus, kind, bits, scope.seed);
      for (const [family, bits] of atSizes(sequence, () => sizeWithin(scope, random, sizes)))
        yield plain ? family.map(({ operands }) => ({ operands: varied(random, operands, bits) })) : family;
    },
  });
  if ('families' in corpus) return [{ ...drawn('pairs', 1), calls: corpus.calls }];
  const others = OPERATION_NAMES.filter((operation) => !aimsAt?.includes(operation));
  const pairs = aimsAt ? [drawn('pairs', 1, aimsAt), drawn('pairs', 1 / 8, others)] : [drawn('pairs', 1)];
  return [...pairs, drawn('triples', 1 / 12, ['gcdMany'])];
}

export const isSized = (corpus: PlannedCorpus): boolean => 'families' in corpus || corpus.sized;

/** `surplus` multiplies what is drawn at mixed sizes, of which there is no end. */
export function portionsOf(corpus: PlannedCorpus, scope: Scope, surplus = 1): Portion[] {
  const { pairs, portions } = corpus.share;
  const own = portions?.(scope) ?? [];
  if (pairs === undefined) return [...own];
  if ('families' in corpus || corpus.sized)
    return [...own, ...mixedPortions(corpus, scope.scaled(pairs) * surplus, scope)];
  return [...own, { count: scope.scaled(pairs), bits: TYPICAL_BITS, cases: () => corpus.pairs(0, scope.seed) }];
}

/** For `--bits`: as many cases as take quadratic code about as long at any size. */
export function portionsAt(corpus: PlannedCorpus, bits: number, scale: number, seed: number): Portion[] {
  const most = corpus.share.sizes ? 200 : Number.POSITIVE_INFINITY;
  const count = Math.min(most, Math.max(2, Math.round(4000 * scale * Math.min(1, (256 / bits) ** 2))));
  const at = (kind: 'pairs' | 'triples'): Iterable<readonly Case[]> => familiesAt(corpus, kind, bits, seed);
  const few = Math.min(200, Math.ceil(count / 8));
  const shared = { bits, fewSteps: corpus.share.ladder === 'cheap' };
  if ('families' in corpus) return [{ ...shared, count: few, calls: corpus.calls, cases: () => at('pairs') }];
  return [
    { ...shared, count, cases: () => at('pairs') },
    { ...shared, count: few, only: ['gcdMany'], cases: () => at('triples') },
  ];
}
