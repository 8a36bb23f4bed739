/**
 * Steers one call towards an outcome that it did not have. A compared value is followed back through the arithmetic
 * that made it, until it is a part of the input: an operand, a quotient, a remainder, a cofactor, the gcd or the answer.
 * The input is then built again around the value that is wanted there. Values are matched by equality alone, so a
 * proposal is a guess, which costs one call to try.
 */

import { modulo } from '../../../../corpora/build/index.ts';
import { abs, bitLength } from '../../../../corpora/core/bits.ts';
import type { Random } from '../../../../corpora/core/random.ts';
import { integerOf, type Site, SLOTS_PER_SITE, type Step, siteOf } from '../../../instrument/observe/sites.ts';
import { type Anatomy, PART_KINDS, type Part } from '../recipes/anatomy.ts';
import { LONGEST, recounted } from '../recipes/measures.ts';
import { type Integers, inverseOf, withSignOf } from '../recipes/numbers.ts';
import { withDigitsChanged } from './digits.ts';
import { inverted, type Wish } from './inversion.ts';
import type { Trace } from './trace.ts';
import { wishesFor } from './wishes.ts';

/** For one proposal. */
const MOST_STEPS_BACK = 40;
/** A shorter value is found in most inputs by chance. */
const TELLING_BITS = 12;

export class Solver {
  readonly trace: Trace;
  readonly anatomy: Anatomy;
  readonly #random: Random;
  readonly #isFixed: (site: number, side: number) => boolean;
  #stepsLeft = 0;

  /** `isFixed` tells whether a side of a site has only ever had one value. */
  constructor(random: Random, anatomy: Anatomy, trace: Trace, isFixed: (site: number, side: number) => boolean) {
    this.trace = trace;
    this.anatomy = anatomy;
    this.#random = random;
    this.#isFixed = isFixed;
  }

  /** Each call may propose another input. */
  propose(slot: number): Integers | undefined {
    const site = siteOf(slot);
    const index = this.#visitOf(site);
    if (index === undefined) return undefined;
    const [description, step] = [this.trace.sites[site] as Site, this.trace.steps[index] as Step];
    const sides = wishesFor(this.#random, description, step, slot % SLOTS_PER_SITE);
    this.#stepsLeft = MOST_STEPS_BACK;
    const gamble = this.#random.oneIn(6) ? this.#gamble(sides.flat()) : undefined;
    if (gamble) return gamble;
    return description.kind === 'arithmetic'
      ? this.#grantAny(sides[0], index + 1)
      : this.#grantSide(site, sides, index);
  }

  /** For values that lead back to no part: as an entry of Lehmer's matrix, or by luck while other residues stay. */
  #gamble(wishes: readonly Wish[]): Integers | undefined {
    const [random, { anatomy }] = [this.#random, this];
    const wanted = abs(random.pick(wishes)?.to ?? 0n);
    if (bitLength(wanted) > TELLING_BITS) {
      return bitLength(wanted) > 128 ? undefined : anatomy.withPair(anatomy.euclid.withMatrixEntry(random, wanted));
    }
    const part = anatomy.anyPart('operand');
    const moduli = new Set(part && this.trace.moduliOf(part.value).filter((other) => !anatomy.input.includes(other)));
    const period = [...moduli].reduce((all, modulus) => all * modulus, 1n);
    const room = bitLength(part?.value ?? 0n) - bitLength(period) - 4;
    return period > 1n && room > 0 ? part?.replace(part.value + period * random.upTo(room)) : undefined;
  }

  /** In a loop: the first time, the last, the nearest miss, the one that ends the longest run of matches, or any. */
  #visitOf(site: number): number | undefined {
    const random = this.#random;
    const visits = this.trace.visits.get(site) ?? [];
    if (visits.length < 2 || random.oneIn(4)) return random.pick(visits);
    if (random.oneIn(3)) return visits.at(random.pick([0, 1, -1, -1, -2]));
    const gapAt = (index: number): number => {
      const { left, right } = this.trace.steps[index] as Step;
      const [l, r] = typeof left === 'object' ? [] : [integerOf(left), integerOf(right)];
      return l === undefined || r === undefined ? Number.POSITIVE_INFINITY : Math.abs(Number(l - r));
    };
    const gaps = visits.map(gapAt);
    let [best, longest, matches] = [gaps.lastIndexOf(gaps.reduce((a, b) => Math.min(a || b, b || a))), 0, 0];
    for (const [place, gap] of random.oneIn(2) ? gaps.entries() : []) {
      if (gap !== 0 && matches > longest) [best, longest] = [place, matches];
      matches = gap === 0 ? matches + 1 : 0;
    }
    return visits[best];
  }

  #grantSide(site: number, sides: readonly Wish[][], before: number): Integers | undefined {
    const free = sides.filter((_, side) => !this.#isFixed(site, side));
    // A site that few calls have reached may seem fixed on both sides.
    return this.#grantAny((free.length > 0 ? free : sides.slice(0, this.#random.between(1, 2))).flat(), before);
  }

  #grantAny(wishes: readonly Wish[], before: number): Integers | undefined {
    for (const wish of this.#random.shuffled(wishes)) {
      const input = wish.from === wish.to || this.#stepsLeft-- <= 0 ? undefined : this.#grant(wish, before);
      if (input) return input;
    }
    return undefined;
  }

  #grant(given: Wish, before: number): Integers | undefined {
    const random = this.#random;
    if (bitLength(given.to) > LONGEST) return undefined;
    const wish = given.modulus > 1n && !random.oneIn(3) ? this.#keepingResidues(given) : given;
    const { from, to } = wish;
    const inPart = (): Integers | undefined => this.#inPart(wish);
    const inMaker = (): Integers | undefined => this.#inMaker(wish, before);
    const inCount = (): Integers | undefined =>
      abs(from) <= LONGEST && abs(to) <= LONGEST
        ? recounted(random, this.anatomy, Number(from), Number(to))
        : undefined;
    const inDigits = (): Integers | undefined => withDigitsChanged(random, this.anatomy, wish);
    const likeliest = random.oneIn(5) ? [inMaker, inPart] : [inPart, inMaker];
    const ways =
      bitLength(from) > TELLING_BITS
        ? [...likeliest, ...(random.oneIn(2) ? [inDigits, inCount] : [inCount, inDigits])]
        : random.shuffled([inPart, inMaker, inMaker, inCount, inCount, inDigits]);
    for (const way of new Set(ways)) {
      const input = way();
      if (input) return input;
    }
    return undefined;
  }

  /** An earlier condition may hold another residue of the same value: the Chinese remainder theorem keeps both. */
  #keepingResidues(wish: Wish): Wish {
    let { to, modulus } = wish;
    for (const other of this.trace.moduliOf(wish.from)) {
      const inverse = this.anatomy.input.includes(other) ? undefined : inverseOf(modulus, other);
      if (inverse === undefined) continue;
      to += withSignOf(to, modulus) * modulo((wish.from - to) * withSignOf(to, inverse), other);
      modulus *= other;
    }
    return { ...wish, to, modulus };
  }

  #inPart({ from, to }: Wish): Integers | undefined {
    const negative = -from;
    const isTelling = bitLength(from) > TELLING_BITS;
    const found: Part[][] = [];
    for (const kind of PART_KINDS) {
      if (found.length > 0 && (kind === 'difference' || (isTelling && this.#random.oneIn(2)))) break;
      const parts = this.anatomy.parts(kind).filter(({ value }) => value === from || value === negative);
      if (parts.length > 0) found.push(parts);
    }
    const parts = this.#random.pick(found) ?? [];
    const part = this.#random.pick([parts[0], parts.at(-1), this.#random.pick(parts), this.#random.pick(parts)]);
    return part?.replace(part.value === from ? to : -to);
  }

  #inMaker(wish: Wish, before: number): Integers | undefined {
    const made = this.trace.makerOf(wish.from, before);
    if (!made) return undefined;
    const ofResult = made.result === wish.from ? wish : { ...wish, from: made.result, to: -wish.to };
    // A small quotient stands in many places, but its divisor in only one.
    const step = made.operator === '/' ? this.anatomy.euclid.remainders.indexOf(abs(made.right), 1) - 1 : -1;
    const quotient = step < 0 ? undefined : this.anatomy.parts('quotient')[step];
    if (quotient?.value === abs(made.result) && !this.#random.oneIn(4)) return quotient.replace(wish.to);
    return this.#grantSide(made.site, inverted(made, ofResult), made.index);
  }
}
