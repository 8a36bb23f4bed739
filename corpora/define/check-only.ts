/** A corpus for `check` alone, since its cases are lists of any length, or sequences of calls. */

import { Random } from '../core/random.ts';
import type { CheckCorpus, Scope, StageDefinition } from '../core/stage.ts';
import type { Mixed, Stream } from './sized-stages.ts';
import { affordableAt, drawnAt, fewerThan, mixedStage, stageAt } from './sized-stages.ts';

interface CheckOnlyDefinition
  extends Pick<CheckCorpus, 'name' | 'description'>,
    Pick<StageDefinition, 'only' | 'calls'> {
  /** Endless. No operand exceeds `bits`, which is at least `LEAST_BITS`. */
  sequences(bits: number, random: Random, seed: number): Iterable<readonly (readonly bigint[])[]>;
  readonly mixed: Mixed;
  /** The longest operands that it builds within a second or so. */
  readonly quickBits: number;
  /** Whatever else a check takes. */
  stages?(scope: Scope): readonly StageDefinition[];
}

const LEAST_BITS = 8;

export function defineCheckOnly(definition: CheckOnlyDefinition): CheckCorpus {
  const { name, description, only, calls, mixed, quickBits, sequences, stages } = definition;
  const stream: Stream = {
    only,
    calls,
    *at(bits, seed) {
      if (bits < LEAST_BITS) return;
      for (const sequence of sequences(bits, new Random(seed, name, bits), seed))
        yield sequence.map((operands) => ({ operands }));
    },
  };
  return {
    name,
    description,
    stages: (scope) => [
      ...(stages?.(scope) ?? []).map((stage) => ({ only, ...stage })),
      mixedStage(stream, mixed, scope),
    ],
    sizes: {
      quickBits,
      stagesAt: (bits, scope) => [stageAt(stream, bits, fewerThan(affordableAt(bits, scope)), quickBits, scope.seed)],
      casesAt: (bits, { seed }) => drawnAt(stream, bits, quickBits, seed),
    },
  };
}
