import type { Single } from '../arithmetic/word.ts';
import type { Observer } from '../observer.ts';

/** How far quotients found on leading digits are trusted. */
export type LehmerRule = 'brackets' | 'theorem-a' | 'jebelean';

export const LEHMER_RULES: readonly LehmerRule[] = ['brackets', 'theorem-a', 'jebelean'];

/** Euclid's steps on leading digits, as the matrix that takes (u, v) to (A·u + B·v, C·u + D·v). B = 0 for none. */
export interface Simulation<W extends Single = Single> {
  readonly A: W;
  readonly B: W;
  readonly C: W;
  readonly D: W;
  /** The multiplications and divisions that it took. */
  readonly wordOperations: number;
}

/** Runs on leading digits u ≥ v, and appends the quotients that it accepts to `quotients`, if given. */
export type Simulate<W extends Single> = (
  u: W,
  v: W,
  quotients: Single[] | undefined,
  watcher: Pick<Observer, 'trial'> | undefined,
) => Simulation<W>;

/**
 * The inner loops for one kind of single-precision integer. They exist for numbers and for bigints separately:
 * a loop that has seen both types loses the machine arithmetic that is the point of Lehmer's method.
 */
export interface InnerLoops<W extends Single> extends Record<LehmerRule, Simulate<W>> {
  /** Euclid's algorithm to its end, for operands that fit a word. The matrix is meaningless unless it is wanted. */
  finish(
    u: W,
    v: W,
    wantsMatrix: boolean,
    quotients: Single[] | undefined,
    watcher: Pick<Observer, 'trial'> | undefined,
  ): Simulation<W> & { readonly g: W };
}

/** Reports one row of a simulation: [u, v, q] for each pair, with q undefined where v = 0. */
export function reportTrial(
  watcher: Pick<Observer, 'trial'>,
  accepted: boolean,
  ...pairs: [u: Single, v: Single, q: Single | undefined][]
): void {
  watcher.trial?.({
    points: pairs.map(([u, v]) => [u, v]),
    quotients: pairs.map(([, , q]) => (q === undefined ? [] : [q])),
    accepted,
  });
}
