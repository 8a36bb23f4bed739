import type { Arithmetic } from './arithmetic/arithmetic.ts';
import type { Core } from './core.ts';

/** Follows the quotients of a run of Euclid's algorithm, however they were found. */
export type Follower<T> = Cofactors<T> | QuotientList<T>;

/** The multiples x of the first operand in the current pair: u ≡ s·u₀ and v ≡ t·u₀ (mod v₀). */
export class Cofactors<T> {
  s: T;
  t: T;
  private readonly arithmetic: Arithmetic<T>;

  constructor(arithmetic: Arithmetic<T>) {
    this.arithmetic = arithmetic;
    this.s = arithmetic.one;
    this.t = arithmetic.zero;
  }

  push(quotient: T): void {
    const { arithmetic, s, t } = this;
    this.s = t;
    this.t = arithmetic.subtract(s, arithmetic.multiply(quotient, t));
  }
}

export class QuotientList<T> {
  readonly quotients: T[] = [];

  push(quotient: T): void {
    this.quotients.push(quotient);
  }
}

/** The core of any algorithm that passes through Euclid's own remainders. `reduce` returns the gcd. */
export function coreFromReduction<T>(
  arithmetic: Arithmetic<T>,
  reduce: (u: T, v: T, follower?: Follower<T>) => T,
): Core<T> {
  return {
    gcd: reduce,
    cofactor(u, v) {
      const cofactors = new Cofactors(arithmetic);
      return [reduce(u, v, cofactors), cofactors.s];
    },
    quotients(u, v) {
      const list = new QuotientList<T>();
      return [reduce(u, v, list), list.quotients];
    },
  };
}
