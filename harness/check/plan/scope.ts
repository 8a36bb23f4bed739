/** Tells the corpora what a profile affords within a domain. */

import { bitLength } from '../../../corpora/core/bits.ts';
import { type OperationName, STANDARD_OPERATIONS } from '../../../corpora/core/signatures.ts';
import type { CheckCorpus, Scope } from '../../../corpora/core/stage.ts';
import { type Limits, NO_LIMITS } from '../../spec/limits.ts';
import type { Effort } from './effort.ts';

function plainScope(effort: Effort, { maxBits, least = 0n, most }: Limits, seed: number): Scope {
  return {
    bits: Math.max(1, Math.min(effort.mixedBits, maxBits)),
    longBits: Math.max(1, Math.min(effort.sweepBits, maxBits)),
    width: most === undefined ? undefined : bitLength(most) + Number(least < 0n),
    radius: effort.smallRadius,
    seed,
    surplus: 1,
    scaled: (count) => Math.ceil(count * effort.scale),
  };
}

/** The margin covers the ladder, and what a list holds twice once its signs are gone. */
const LOST_TO_A_TYPE = 1.15;

/** A narrow type has no use for the long cases, and finds fewer in every list. It gets that many more at mixed sizes. */
export function scopeOf(corpora: readonly CheckCorpus[], effort: Effort, limits: Limits, seed: number): Scope {
  const scope = plainScope(effort, limits, seed);
  const { moduli, least, most, words } = limits;
  if (moduli.length > 0) {
    const [reduced, invertible] = [words.includes('reduced'), words.includes('invertible')];
    return { ...scope, fixed: { moduli, least, most, reduced, invertible } };
  }
  if (!scope.width) return scope;
  const calls = (within: Scope): number =>
    corpora
      .flatMap((corpus) => corpus.stages(within))
      .reduce(
        (sum, { count, only }) =>
          sum + count * STANDARD_OPERATIONS.filter((name) => only?.includes(name) ?? true).length,
        0,
      );
  const have = calls(scope);
  const mixed = have - calls({ ...scope, surplus: 0 });
  const missing = LOST_TO_A_TYPE * calls(plainScope(effort, NO_LIMITS, seed)) - have;
  return { ...scope, surplus: 1 + Math.max(0, missing) / Math.max(1, mixed) };
}

/** About how many cases an operation gets without a domain. A fixed modulus gets as many. */
export function unrestrictedCases(
  corpora: readonly CheckCorpus[],
  effort: Effort,
  operations: readonly OperationName[],
): number {
  const stages = corpora.flatMap((corpus) => corpus.stages(plainScope(effort, NO_LIMITS, 0)));
  const casesOf = (name: OperationName): number =>
    stages.reduce((sum, { count, only }) => sum + (only?.includes(name) === false ? 0 : count), 0);
  return LOST_TO_A_TYPE * Math.max(...operations.map(casesOf));
}
