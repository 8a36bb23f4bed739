/**
 * Steers one call towards an outcome that it did not have. A compared value is followed back through the arithmetic
 * that made it, until it is a part of the input: an operand, a quotient, a remainder, a cofactor, the gcd or the answer.
 * The input is then built again around the value that is wanted there. Values are matched by equality alone, so a
 * proposal is a guess, which costs one call to try.
 */

import { inverseOf, modulo, withSignOf } from '../../../corpora/build/index.ts';
import { abs, bitLength } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import { integerOf, type Site, SLOTS_PER_SITE, type Step, siteOf } from '../../instrument/observe/sites.ts';
import type { Integers } from '../../spec/outcome.ts';
import { LONGEST, recounted } from '../mutators/measures.ts';
import { PART_KINDS, type Part, type StructuredInput } from '../mutators/structured-input.ts';
import { constraintsFor } from './constraints.ts';
import { withDigitsChanged } from './digits.ts';
import { type Constraint, inverted } from './inversion.ts';
import { LimbIndex } from './limbs.ts';
import type { Trace } from './trace.ts';

/** For one proposal. */
const MOST_STEPS_BACK = 40;
/** A shorter value is found in most inputs by chance. */
const TELLING_BITS = 12;

export class Solver {
  readonly trace: Trace;
  readonly structure: StructuredInput;
  readonly #limbs: LimbIndex;
  readonly #random: Random;
  readonly #isFixed: (site: number, side: number) => boolean;
  #stepsLeft = 0;

  /** `isFixed` tells whether a side of a site has only ever had one value. */
  constructor(
    random: Random,
    structure: StructuredInput,
    trace: Trace,
    isFixed: (site: number, side: number) => boolean,
  ) {
    this.trace = trace;
    this.structure = structure;
    this.#limbs = new LimbIndex(structure);
    this.#random = random;
    this.#isFixed = isFixed;
  }

  /** Each call may propose another input. */
  propose(slot: number): Integers | undefined {
    const site = siteOf(slot);
    const index = this.#visitOf(site);
    if (index === undefined) return undefined;
    const [description, step] = [this.trace.sites[site] as Site, this.trace.steps[index] as Step];
    const sides = constraintsFor(this.#random, description, step, slot % SLOTS_PER_SITE);
    this.#stepsLeft = MOST_STEPS_BACK;
    const guess = this.#random.oneIn(6) ? this.#guess(sides.flat()) : undefined;
    if (guess) return guess;
    return description.kind === 'arithmetic'
      ? this.#satisfyAny(sides[0], index + 1)
      : this.#satisfySide(site, sides, index);
  }

  /** For values that lead back to no part: as an entry of Lehmer's matrix, or by luck while other residues stay. */
  #guess(constraints: readonly Constraint[]): Integers | undefined {
    const [random, { structure }] = [this.#random, this];
    const wanted = abs(random.pick(constraints)?.to ?? 0n);
    if (bitLength(wanted) > TELLING_BITS) {
      return bitLength(wanted) > 128 ? undefined : structure.withPair(structure.euclid.withMatrixEntry(random, wanted));
    }
    const part = structure.anyPart('operand');
    const moduli = new Set(part && this.trace.moduliOf(part.value).filter((other) => !structure.input.includes(other)));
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

  #satisfySide(site: number, sides: readonly Constraint[][], before: number): Integers | undefined {
    const free = sides.filter((_, side) => !this.#isFixed(site, side));
    // A site that few calls have reached may seem fixed on both sides.
    return this.#satisfyAny((free.length > 0 ? free : sides.slice(0, this.#random.between(1, 2))).flat(), before);
  }

  #satisfyAny(constraints: readonly Constraint[], before: number): Integers | undefined {
    for (const constraint of this.#random.shuffled(constraints)) {
      const input =
        constraint.from === constraint.to || this.#stepsLeft-- <= 0 ? undefined : this.#satisfy(constraint, before);
      if (input) return input;
    }
    return undefined;
  }

  #satisfy(given: Constraint, before: number): Integers | undefined {
    const random = this.#random;
    if (bitLength(given.to) > LONGEST) return undefined;
    const constraint = given.modulus > 1n && !random.oneIn(3) ? this.#keepingResidues(given) : given;
    const { from, to } = constraint;
    const inPart = (): Integers | undefined => this.#inPart(constraint);
    const inMaker = (): Integers | undefined => this.#inMaker(constraint, before);
    const inCount = (): Integers | undefined =>
      abs(from) <= LONGEST && abs(to) <= LONGEST
        ? recounted(random, this.structure, Number(from), Number(to))
        : undefined;
    const inDigits = (): Integers | undefined => withDigitsChanged(random, this.structure, constraint);
    const inLimb = (): Integers | undefined => this.#limbs.withLimbChanged(random, constraint);
    const likeliest = random.oneIn(5) ? [inMaker, inPart] : [inPart, inMaker];
    const ways =
      bitLength(from) > TELLING_BITS
        ? [...likeliest, inLimb, ...(random.oneIn(2) ? [inDigits, inCount] : [inCount, inDigits])]
        : random.shuffled([inPart, inMaker, inMaker, inCount, inCount, inDigits, inLimb]);
    for (const way of new Set(ways)) {
      const input = way();
      if (input) return input;
    }
    return undefined;
  }

  /** An earlier condition may hold another residue of the same value: the Chinese remainder theorem keeps both. */
  #keepingResidues(constraint: Constraint): Constraint {
    let { to, modulus } = constraint;
    for (const other of this.trace.moduliOf(constraint.from)) {
      const inverse = this.structure.input.includes(other) ? undefined : inverseOf(modulus, other);
      if (inverse === undefined) continue;
      to += withSignOf(to, modulus) * modulo((constraint.from - to) * withSignOf(to, inverse), other);
      modulus *= other;
    }
    return { ...constraint, to, modulus };
  }

  #inPart({ from, to }: Constraint): Integers | undefined {
    const negative = -from;
    const isTelling = bitLength(from) > TELLING_BITS;
    const found: Part[][] = [];
    for (const kind of PART_KINDS) {
      if (found.length > 0 && (kind === 'difference' || kind === 'divstep' || (isTelling && this.#random.oneIn(2))))
        break;
      const parts = this.structure.parts(kind).filter(({ value }) => value === from || value === negative);
      if (parts.length > 0) found.push(parts);
    }
    const parts = this.#random.pick(found) ?? [];
    const part = this.#random.pick([parts[0], parts.at(-1), this.#random.pick(parts), this.#random.pick(parts)]);
    return part?.replace(part.value === from ? to : -to);
  }

  #inMaker(constraint: Constraint, before: number): Integers | undefined {
    const made = this.trace.makerOf(constraint.from, before);
    if (!made) return undefined;
    const ofResult =
      made.result === constraint.from ? constraint : { ...constraint, from: made.result, to: -constraint.to };
    // A small quotient stands in many places, but its divisor in only one.
    const step = made.operator === '/' ? this.structure.euclid.remainders.indexOf(abs(made.right), 1) - 1 : -1;
    const quotient = step < 0 ? undefined : this.structure.parts('quotient')[step];
    if (quotient?.value === abs(made.result) && !this.#random.oneIn(4)) return quotient.replace(constraint.to);
    return this.#satisfySide(made.site, inverted(made, ofResult), made.index);
  }
}
