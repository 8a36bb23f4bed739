/** Arithmetic on reals that are known only to lie between two decimals. Every result is rounded outwards. */
import type { Fraction } from '../../../algorithms/applications/fraction.ts';
import { piDigits } from '../../../corpora/build/pi-digits.ts';
import { foldBalanced } from '../../../corpora/core/bits.ts';
import { floorRoot, log2, requireRoom } from './exact.ts';

/** In units of the last place. */
export interface Bounds {
  readonly lower: bigint;
  readonly upper: bigint;
}

/** The bounds straddle 0 where the sign matters. More places may settle it. */
export class Undecided extends Error {}

const floorOf = (p: bigint, q: bigint): bigint => (p < 0n ? p - q + 1n : p) / q;
const ceilingOf = (p: bigint, q: bigint): bigint => -floorOf(-p, q);

export const negated = ({ lower, upper }: Bounds): Bounds => ({ lower: -upper, upper: -lower });

export class BoundsArithmetic {
  readonly #places: number;
  /** The units in 1. */
  readonly scale: bigint;

  constructor(places: number) {
    this.#places = places;
    this.scale = 10n ** BigInt(places);
  }

  of([p, q]: Fraction): Bounds {
    return { lower: floorOf(p * this.scale, q), upper: ceilingOf(p * this.scale, q) };
  }

  pi(): Bounds {
    const lower = piDigits(this.#places);
    return { lower, upper: lower + 1n };
  }

  /** The sum of 1/k! up to a k whose factorial passes the scale, so that the rest is below one unit. */
  e(): Bounds {
    const terms: Fraction[] = [];
    for (let digits = 0; digits < this.#places + 1; digits += Math.log10(terms.length)) {
      terms.push([1n, BigInt(terms.length + 1)]);
    }
    const [p, q] = foldBalanced(terms, ([a, b], [c, d]): Fraction => [a * d + c, b * d]);
    const lower = floorOf((p + q) * this.scale, q);
    return { lower, upper: lower + 2n };
  }

  times(x: Bounds, y: Bounds): Bounds {
    const corners = [x.lower * y.lower, x.lower * y.upper, x.upper * y.lower, x.upper * y.upper];
    const [least = 0n, , , most = 0n] = corners.sort((a, b) => (a < b ? -1 : 1));
    const bounds = { lower: floorOf(least, this.scale), upper: ceilingOf(most, this.scale) };
    requireRoom(Math.max(log2(bounds.lower), log2(bounds.upper)));
    return bounds;
  }

  reciprocal(x: Bounds): Bounds {
    if (x.upper < 0n) return negated(this.reciprocal(negated(x)));
    if (x.lower <= 0n) throw new Undecided();
    return { lower: floorOf(this.scale ** 2n, x.upper), upper: ceilingOf(this.scale ** 2n, x.lower) };
  }

  /** For an exponent of at least 0. */
  power(x: Bounds, exponent: bigint): Bounds {
    requireRoom((Math.max(log2(x.lower), log2(x.upper)) - log2(this.scale)) * Number(exponent));
    let result = this.of([1n, 1n]);
    for (const bit of exponent.toString(2)) {
      result = this.times(result, result);
      if (bit === '1') result = this.times(result, x);
    }
    return result;
  }

  root(x: Bounds, n: bigint): Bounds {
    if (x.upper < 0n && n % 2n === 0n) throw new RangeError('it takes an even root of a negative number');
    if (x.upper < 0n) return negated(this.root(negated(x), n));
    if (x.lower < 0n) throw new Undecided();
    requireRoom(log2(this.scale) * Number(n));
    const lift = this.scale ** (n - 1n);
    return { lower: floorRoot(x.lower * lift, n), upper: floorRoot(x.upper * lift, n) + 1n };
  }
}
