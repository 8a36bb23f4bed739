/**
 * What the `words` machine executes for a product or a division, worked out from the operands instead of limb by limb.
 * The figures are exactly the machine's, and a test holds them to it. They come some twenty times sooner, which is what
 * lets every cell of the claim have thirty inputs.
 */
import type { Arithmetic } from '../../../algorithms/arithmetic/arithmetic.ts';
import { bigintArithmetic } from '../../../algorithms/arithmetic/bigint.ts';
import type { Word } from '../../../algorithms/arithmetic/word.ts';
import { abs } from '../../../corpora/core/bits.ts';

export class WordPrices {
  private readonly base: bigint;
  private readonly halfBase: bigint;
  private readonly powers: bigint[];
  private lastLength = 2;

  constructor({ base }: Word) {
    this.base = base;
    this.halfBase = base / 2n;
    this.powers = [1n, base];
  }

  /** One multiplication for each limb of the longer factor and each limb of the shorter that is not zero. */
  product(a: bigint, b: bigint): number {
    const [n, m] = [this.length(abs(a)), this.length(abs(b))];
    if (n < m) return this.product(b, a);
    if (m < 2) return n * m;
    let price = 0;
    for (let rest = abs(b); rest > 0n; rest /= this.base) if (rest % this.base !== 0n) price += n;
    return price;
  }

  /** For u ≥ 0, v > 0 and q = ⌊u/v⌋. A digit costs 2 to estimate, and n more unless the estimate is 0. */
  division(u: bigint, v: bigint, q: bigint): number {
    if (q === 0n) return 0;
    const n = this.length(v);
    if (n === 1) return this.length(u);
    // Below half a limb, the top limbs alone show that the quotient has no second digit.
    if (q < this.halfBase) return n + 2;
    const divisorTop = v / this.power(n - 2);
    let price = 0;
    for (let j = this.length(u) - n, rest = u; j >= 0; rest %= v * this.power(j--)) {
      const top = rest / this.power(j + n - 2);
      if (top / this.base >= divisorTop / this.base) price += top < divisorTop ? 2 : n + 2;
    }
    return price;
  }

  /** bigint, adding the price of what it does to `spent.wordOperations`. Leading digits are free, as on the machine. */
  arithmetic(spent: { wordOperations: number }): Arithmetic<bigint> {
    const divide: Arithmetic<bigint>['divide'] = (u, v) => {
      const result = bigintArithmetic.divide(u, v);
      spent.wordOperations += this.division(u, v, result[0]);
      return result;
    };
    return {
      ...bigintArithmetic,
      divide,
      quotient: (u, v) => divide(u, v)[0],
      remainder: (u, v) => divide(u, v)[1],
      multiply: (a, b) => {
        spent.wordOperations += this.product(a, b);
        return a * b;
      },
    };
  }

  private power(exponent: number): bigint {
    const { powers } = this;
    while (powers.length <= exponent) powers.push((powers.at(-1) as bigint) * this.base);
    return powers[exponent] as bigint;
  }

  /** In limbs. The search starts from the last length found, which in a gcd is next to this one. */
  private length(value: bigint): number {
    if (value < this.base) return value === 0n ? 0 : 1;
    while (value >= this.power(this.lastLength)) this.lastLength++;
    while (value < this.power(this.lastLength - 1)) this.lastLength--;
    return this.lastLength;
  }
}
