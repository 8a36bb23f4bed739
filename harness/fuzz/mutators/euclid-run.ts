/** A pair as Euclid's algorithm sees it, and the pairs that differ from it in one quotient, remainder or cofactor. */

import { coprimeFrom, fromQuotients, inverseOf, modulo, type Pair, quotientsOf } from '../../../corpora/build/index.ts';
import { bitLength, sizeOf } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';

/** Bounds the steps times the length. A longer run is known only so far. */
const MOST_BITS_HELD = 3e7;

export class EuclidRun {
  readonly quotients: bigint[] = [];
  /** Step i divides remainders[i] by remainders[i + 1]. */
  readonly remainders: bigint[];
  /** The magnitudes of the cofactors of a and of b that step i makes, with remainders[i + 2]. */
  readonly cofactors: readonly [bigint[], bigint[]] = [[], []];

  /** For b ≥ 0. The first quotient is rounded down. */
  constructor(a: bigint, b: bigint) {
    this.remainders = [a, b];
    const mostSteps = MOST_BITS_HELD / (sizeOf([a, b]) + 1);
    let [u, v, x, lastX, y, lastY] = [a, b, 0n, 1n, 1n, 0n];
    while (v !== 0n && this.quotients.length < mostSteps) {
      const q = u < 0n ? (u - modulo(u, v)) / v : u / v;
      [u, v] = [v, u - q * v];
      [x, lastX] = [q * x + lastX, x];
      [y, lastY] = [q * y + lastY, y];
      this.quotients.push(q);
      this.remainders.push(v);
      this.cofactors[0].push(x);
      this.cofactors[1].push(y < 0n ? -y : y);
    }
  }

  /** The pair that step i starts from. */
  #pairAt(step: number): Pair {
    return [this.remainders[step] ?? 0n, this.remainders[step + 1] ?? 0n];
  }

  /** With `count` quotients from `step` on replaced by others. */
  spliced(step: number, count: number, others: readonly bigint[]): Pair {
    const end = Math.min(step + count, this.quotients.length);
    return fromQuotients(this.quotients.slice(0, step).concat(others), this.#pairAt(end));
  }

  /** With `value` for the remainder that a step leaves, and where it can, the same neighbour on one side. */
  withRemainder(random: Random, step: number, value: bigint): Pair {
    const [before, old] = this.#pairAt(step + 1);
    const next = this.remainders[step + 3];
    if (before > value && (next === undefined || random.oneIn(2))) {
      return fromQuotients(this.quotients.slice(0, step + 1), [before, value]);
    }
    if (next === undefined || value === 0n) {
      return fromQuotients(this.quotients.slice(0, step + 1), [value + 1n + random.bigBelow(value + 1n), value]);
    }
    const after = next < value && random.oneIn(2) ? next : ((next * value) / old + random.upTo(4)) % value;
    return fromQuotients(this.quotients.slice(0, step + 2), [value, after]);
  }

  /** A cofactor is the continuant of the quotients so far, so any expansion of value/w will do for them. */
  withCofactor(random: Random, side: 0 | 1, step: number, value: bigint): Pair | undefined {
    if (value < 2n) return undefined;
    const first = side === 0 ? 1 : this.quotients[0] === 0n ? 2 : 0;
    if (first > step + 1) return undefined;
    const others = quotientsOf(value, coprimeFrom(1n + random.bigBelow(value - 1n), value));
    // The other form of the expansion keeps the cofactor's sign.
    if ((others.length + first + step) % 2 === 0) others.push((others.pop() as bigint) - 1n, 1n);
    return this.spliced(first, step + 1 - first, others);
  }

  /**
   * Lehmer's matrix holds the continuants of one round's quotients. A long quotient starts a round, and one that just
   * outgrows the digit ends it.
   */
  withMatrixEntry(random: Random, value: bigint): Pair | undefined {
    if (value < 2n) return undefined;
    const entry = quotientsOf(value, coprimeFrom(1n + random.bigBelow(value - 1n), value));
    const round = [
      ...(random.oneIn(2) ? [1n] : []),
      ...entry,
      random.exactly(random.spread(1, random.oneIn(2) ? 7 : 64)),
    ];
    const step = random.oneIn(3) ? 0 : random.below(this.quotients.length);
    return this.spliced(step, 0, step === 0 ? round : [random.exactly(130), ...round]);
  }

  /**
   * The same b, and an a whose run holds the value at about that step. When 2·r·t < b, the run of r/t mod b has the
   * remainder r beside the cofactor t (Legendre), and the next quotient is b/(r·t) less something below 2.
   */
  besideSameB(
    random: Random,
    part: 'quotient' | 'remainder' | 'cofactor',
    step: number,
    value: bigint,
  ): Pair | undefined {
    const [, b] = this.#pairAt(0);
    const room = value > 0n ? b / (part === 'quotient' ? value + 1n : 2n * value) : 0n;
    if (room < 1n) return undefined;
    const like = (model = 1n): bigint => random.exactly(Math.min(bitLength(model), bitLength(room) - 1));
    const at = part === 'quotient' ? step - 1 : step;
    const t = part === 'cofactor' ? value : coprimeFrom(like(this.cofactors[0][at]), b);
    const r = part === 'remainder' ? value : part === 'cofactor' ? like(this.remainders[at + 2]) : room / t;
    const inverse = inverseOf(at % 2 === 0 ? t : -t, b);
    return inverse === undefined ? undefined : [(this.quotients[0] ?? 0n) * b + ((r * inverse) % b), b];
  }
}
