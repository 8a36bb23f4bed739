import { jacobi, jacobiPermuted } from '../../../algorithms/jacobi/jacobi.ts';
import { random } from '../../../corpora/generators/random.ts';
import { observe, operandsOf } from '../observe.ts';
import type { Variant } from './step-table.ts';

/** The steps that the real algorithm takes, as opposed to those of a table. */
export function realSteps({ permuted, stopsAtZero }: Variant, triple: readonly (number | bigint)[]): number {
  const { steps } = observe(permuted ? jacobiPermuted : jacobi, triple.map(BigInt));
  return steps.filter(({ before }) => !stopsAtZero || before.length === 3).length;
}

/** Random triples of one length, ascending as in the paper. */
export function sortedTriples(bits: number, seed: number, count: number): bigint[][] {
  return operandsOf(random.triples(bits, seed), count).map((triple) => triple.toSorted((a, b) => Number(a - b)));
}
