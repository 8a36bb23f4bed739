import { jacobi, jacobiPermuted } from '../../../algorithms/jacobi/jacobi.ts';
import { take } from '../../../corpora/case.ts';
import { random } from '../../../corpora/random.ts';
import { observe } from '../observe.ts';
import type { Variant } from './step-table.ts';

/** An answer by experiment to one of Johnson and Waterman's open questions. */
export interface Finding {
  readonly question: string;
  /** What they say of it. */
  readonly published: string;
  readonly answer: string;
  /** False when a cross-check behind the answer went wrong. An unexpected answer is still sound. */
  readonly sound: boolean;
}

/** The steps that the real algorithm takes, as opposed to those of a table. */
export function realSteps({ permuted, stopsAtZero }: Variant, triple: readonly (number | bigint)[]): number {
  const { steps } = observe(permuted ? jacobiPermuted : jacobi, triple.map(BigInt));
  return steps.filter(({ before }) => !stopsAtZero || before.length === 3).length;
}

/** Random triples of one length, ascending as in the paper. */
export function sortedTriples(bits: number, seed: number, count: number): bigint[][] {
  return take(random.triples(bits, seed), count).map(({ operands }) => operands.toSorted((a, b) => Number(a - b)));
}
