/** A shape is a corpus of one structure on which GCD code breaks. It gives two magnitudes; signs and order are added here. */

import { signed, tripleFrom } from '../build/arrangements.ts';
import type { Pair } from '../build/from-quotients.ts';
import { anyPattern } from '../build/patterns.ts';
import { abs, bitLength } from '../core/bits.ts';
import { endless } from '../core/iterables.ts';
import type { Random } from '../core/random.ts';
import type { Ladder } from '../core/stage.ts';
import type { BuiltInCorpus } from './corpus.ts';
import { defineCorpus } from './corpus.ts';

type Build = (random: Random, bits: number) => Pair;

interface ShapeDefinition<Name extends string> {
  readonly name: Name;
  readonly description: string;
  /** The pairs that the default profile takes at mixed sizes; 1,200 by default. */
  readonly count?: number;
  /** `full-length` by default. */
  readonly ladder?: Ladder;
  /** The operands change places once in so many pairs; 2 by default. */
  readonly swapOdds?: number;
  readonly build: Build;
}

export interface Shape<Name extends string = string> {
  readonly name: Name;
  readonly corpus: BuiltInCorpus;
  /** Within `bits`, in either order and with any signs. */
  pair(random: Random, bits: number): Pair;
  triple(random: Random, bits: number): bigint[];
}

export function defineShape<Name extends string>(definition: ShapeDefinition<Name>): Shape<Name> {
  const { name, description, ladder = { budget: 'full-length' }, count = 1200, swapOdds = 2, build } = definition;
  const pair = (random: Random, bits: number): Pair => {
    const magnitudes = build(random, bits).map((value) => BigInt.asUintN(bits, abs(value)));
    if (random.oneIn(swapOdds)) magnitudes.reverse();
    return signed(random, magnitudes) as Pair;
  };
  const triple = (random: Random, bits: number): bigint[] => tripleFrom((size) => pair(random, size), random, bits);
  const corpus = defineCorpus({
    name,
    description,
    mixed: { count },
    ladder,
    pairs: (bits, random) => endless(() => ({ operands: pair(random, bits) })),
    triples: (bits, random) => endless(() => ({ operands: triple(random, bits) })),
  });
  return { name, corpus, pair, triple };
}

export const sometimesShorter = (random: Random, bits: number): number =>
  random.oneIn(2) ? bits : random.between(1, bits);

/** Fills the room above a pair with a common factor, since most faults still give 1 on coprime operands. */
export function scaled(random: Random, bits: number, [a, b]: Pair): Pair {
  const room = bits - Math.max(bitLength(a), bitLength(b));
  const factor = room < 2 ? 1n : anyPattern(random, room);
  return [a * factor, b * factor];
}

/** Leaves a quarter of the pairs coprime, for the inverses. */
export function withFactor(build: Build): Build {
  return (random, bits) => {
    if (random.oneIn(4)) return build(random, bits);
    return scaled(random, bits, build(random, Math.max(1, bits - random.spread(1, Math.max(1, bits >> 1)))));
  };
}
