/**
 * The Kronecker symbol from the quotients of Euclid's algorithm, however they were found. A step changes the symbol by a
 * sign that depends only on the pair and the quotient modulo 4: the method is Schönhage's, and GMP uses it too.
 */
import { type Arithmetic, absolute, modulo } from './arithmetic/arithmetic.ts';
import type { Operations } from './operations.ts';

export interface OperationsWithKronecker<T = bigint> extends Operations<T> {
  /** The Kronecker symbol (a/n), for any integers: −1, 0 or 1. */
  kronecker(a: T, n: T): number;
}

/** For u ≥ v > 0: their gcd, and the regular partial quotients of u/v. */
type Expansion<T> = (u: T, v: T) => [g: T, quotients: T[]];

/**
 * (v/u) for coprime u and v and an odd u, all given by their lowest bits. Each step replaces u by u − q·v, and exchanges
 * the two. The one that stands below in the symbol is always odd.
 */
function jacobiSymbol(u: number, v: number, quotients: readonly number[]): number {
  let symbol = 1;
  let isOverU = true;
  for (const q of quotients) {
    // An odd v goes below by reciprocity, and then subtracting it changes nothing. An even v stays above, where
    // (v/u) has the period v if 4 divides v, and otherwise changes by (−1)^(q·(u − 1)/2 + q·(q − 1)/2).
    if (v & 1 ? isOverU && u & v & 2 : v & (q * (u + q - 2)) & 2) symbol = -symbol;
    isOverU = (v & 1) === 1;
    [u, v] = [v, (u - q * v) & 3];
  }
  return symbol;
}

export function kroneckerFrom<T>(arithmetic: Arithmetic<T>, expand: Expansion<T>): (a: T, n: T) => number {
  const { sign, compare, one } = arithmetic;
  // Through bigint, so that a counting back end does not charge for a look at the lowest bits.
  const mod8 = (x: T): number => Number(arithmetic.toBigInt(x) & 7n);

  return (a, n) => {
    if (sign(n) === 0) return Number(compare(absolute(arithmetic, a), one) === 0);
    const size = absolute(arithmetic, n);
    const twos = arithmetic.trailingZeros(size);
    const u = twos > 0 ? arithmetic.shiftRight(size, twos) : size;
    const v = modulo(arithmetic, a, u);
    const [g, quotients] = sign(v) > 0 ? expand(u, v) : [u, []];
    // (a/2) for each factor 2 of n, and (a/−1) for its sign.
    const rest = ([0, 1, 0, -1, 0, -1, 0, 1][mod8(a)] as number) ** twos * (sign(a) < 0 ? sign(n) : 1);
    return rest && compare(g, one) === 0 ? rest * jacobiSymbol(mod8(u), mod8(v), quotients.map(mod8)) : 0;
  };
}
