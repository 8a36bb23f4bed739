/**
 * The slowest operands for a given modulus. The n bits of the operand can steer about half of a run, and the rest is
 * chance. So each candidate opens as slowly as can be, and the best of many candidates is kept.
 */

import { PROPOSERS, type Propose } from '../../corpora/build/slowest/proposals.ts';
import type { StepKind } from '../../corpora/build/step-counts.ts';
import { bitLength } from '../../corpora/core/bits.ts';
import { slowOpenings } from './divstep-openings.ts';

/** Divsteps are steered by the low bits. The openings come slowest first. */
const byLowBits =
  (openings: ReadonlyMap<number, readonly bigint[]>): Propose =>
  (_random, m, index) => {
    const bits = bitLength(m);
    return BigInt.asUintN(bits, (openings.get(bits)?.[index] ?? 0n) * m);
  };

export function proposers(moduli: readonly bigint[], tries: number): Record<StepKind, Propose> {
  const lengths = new Set(moduli.map(bitLength));
  const from = (delta: number): Propose => byLowBits(slowOpenings(delta, lengths, Math.ceil(tries / 6)));
  return {
    ...PROPOSERS,
    'divsteps from δ = 1': from(1),
    'divsteps from δ = 0.5': from(0.5),
  };
}
