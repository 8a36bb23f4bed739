/** The stages of a corpus that comes at any size: at mixed sizes, or at one. */

import type { Case } from '../core/case.ts';
import { Random } from '../core/random.ts';
import type { Scope, StageDefinition } from '../core/stage.ts';
import { asSequence } from '../core/stage.ts';
import { atMixedSizes } from './mixed-sizes.ts';

type Drawn = Case | readonly Case[];

/** One of a corpus's streams: its pairs, its triples or its sequences. */
export interface Stream<T extends Drawn = Drawn> extends Pick<StageDefinition, 'only' | 'calls' | 'fewSteps'> {
  at(bits: number, seed: number): Iterable<T>;
}

/** What the default profile takes at mixed sizes. */
export interface Mixed {
  readonly count: number;
  /** Replaces the usual mixture. */
  readonly sizes?: readonly number[];
}

/** The root of the mean square of the mixed sizes, which is what quadratic code feels. */
const TYPICAL_BITS = 300;

export function mixedStage({ at, ...described }: Stream, { count, sizes }: Mixed, scope: Scope): StageDefinition {
  return {
    ...described,
    count: Math.ceil(scope.scaled(count) * scope.surplus),
    bits: Math.min(scope.bits, TYPICAL_BITS),
    cases: (random) => atMixedSizes((bits) => at(bits, scope.seed), scope, random, sizes),
  };
}

/** As many pairs as take quadratic code about as long at any size. */
export const affordableAt = (bits: number, scope: Scope): number =>
  Math.max(2, scope.scaled(4000 * Math.min(1, (256 / bits) ** 2)));

/** Of triples and of sequences, `--bits` takes fewer than of pairs. */
export const fewerThan = (pairs: number): number => Math.min(200, Math.ceil(pairs / 8));

/** What the stream would take long to build is built `quickBits` long, and lengthened by a common factor. */
export function* drawnAt(stream: Stream, bits: number, quickBits: number, seed: number): Generator<Drawn> {
  if (bits <= quickBits) return yield* stream.at(bits, seed);
  const random = new Random(seed, 'factor', bits);
  for (const drawn of stream.at(quickBits, seed)) {
    const factor = random.exactly(bits - quickBits);
    // Each operand may now take megabytes.
    const cases = asSequence(drawn).slice(0, 4);
    yield cases.map(({ operands }) => ({ operands: operands.slice(0, 4).map((value) => value * factor) }));
  }
}

export function stageAt(stream: Stream, bits: number, count: number, quickBits: number, seed: number): StageDefinition {
  const { only, calls, fewSteps } = stream;
  return { count, bits, only, calls, fewSteps, cases: () => drawnAt(stream, bits, quickBits, seed) };
}
