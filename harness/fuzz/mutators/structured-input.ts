/** The numbers that an input is made of or gives rise to, each with a way to build an input in which it is another. */

import type { Pair } from '../../../corpora/build/index.ts';
import { commonDivisor, coprimeFrom, inverseOf, trailingZerosOf, withSignOf } from '../../../corpora/build/index.ts';
import { abs, bitLength, sizeOf } from '../../../corpora/core/bits.ts';
import type { Random } from '../../../corpora/core/random.ts';
import type { Operation } from '../../spec/operations.ts';
import type { Integers } from '../../spec/outcome.ts';
import { BinaryRun } from './binary-run.ts';
import { DivstepRun } from './divstep-run.ts';
import { EuclidRun } from './euclid-run.ts';

export interface Part {
  /** Only an operand has a sign, and what `isSigned`. */
  readonly value: bigint;
  /** Code holds it in two's complement. */
  readonly isSigned?: boolean;
  replace(value: bigint): Integers | undefined;
}

export const PART_KINDS = [
  'operand',
  'gcd',
  'answer',
  'quotient',
  'remainder',
  'cofactor',
  'difference',
  'divstep',
] as const;
export type PartKind = (typeof PART_KINDS)[number];

/** Of a list, only so many members at each end are looked at. */
const MOST_MEMBERS = 64;
const LONGEST_BINARY_RUN = 4200;

export class StructuredInput {
  readonly operation: Operation;
  readonly input: Integers;
  readonly #random: Random;
  /** Where the pair that is taken apart begins: 0, but in a list. */
  readonly #at: number;
  readonly #pair: Pair;
  readonly #parts = new Map<PartKind, Part[]>();
  #euclid: EuclidRun | undefined;
  #binary: BinaryRun | undefined;

  constructor(random: Random, operation: Operation, input: Integers) {
    this.operation = operation;
    this.input = input;
    this.#random = random;
    this.#at = input.length > 2 && random.oneIn(3) ? random.below(input.length - 1) : 0;
    const [a = 0n, b = 0n] = input.slice(this.#at, this.#at + 2);
    this.#pair = [this.#roundsDown ? a : abs(a), abs(b)];
  }

  get #roundsDown(): boolean {
    return this.operation.positiveSecond;
  }

  get euclid(): EuclidRun {
    this.#euclid ??= new EuclidRun(...this.#pair);
    return this.#euclid;
  }

  /** The input with another pair, under the same signs. */
  withPair(pair: Pair | undefined): Integers | undefined {
    if (!pair || this.#roundsDown) return pair;
    const signed = pair.map((value, index) => withSignOf(this.input[this.#at + index] ?? 0n, value));
    return this.input.toSpliced(this.#at, 2, ...signed);
  }

  parts(kind: PartKind): Part[] {
    const parts = this.#parts.get(kind) ?? this.#find(kind);
    this.#parts.set(kind, parts);
    return parts;
  }

  /** Each kind is as likely as any other, and the ends of a run more likely than its middle. */
  anyPart(kind = this.#random.pick(PART_KINDS)): Part | undefined {
    const parts = this.parts(kind);
    const near = this.#random.below(Math.min(3, parts.length));
    return this.#random.pick([parts[near], parts.at(-1 - near), this.#random.pick(parts), this.#random.pick(parts)]);
  }

  #find(kind: PartKind): Part[] {
    const { input } = this;
    const random = this.#random;
    const ofPair = (value: bigint, replace: (value: bigint) => Pair | undefined): Part => ({
      value,
      replace: (other) => this.withPair(replace(abs(other))),
    });
    const inRun = (part: 'quotient' | 'remainder' | 'cofactor', step: number, value: bigint): Pair | undefined =>
      step > 0 && random.oneIn(this.operation.second === 'modulus' ? 2 : 3)
        ? this.euclid.besideSameB(random, part, step, value)
        : undefined;
    switch (kind) {
      case 'operand':
        return input.flatMap((value, index) =>
          index < MOST_MEMBERS || index >= input.length - MOST_MEMBERS
            ? { value, replace: (other: bigint) => input.with(index, other) }
            : [],
        );
      case 'gcd':
        return this.#commonFactors();
      case 'answer':
        return this.#answers().map(({ value, replace }) => ofPair(value, replace));
      case 'quotient':
        return this.euclid.quotients.map((q, step) =>
          ofPair(abs(q), (value) => inRun(kind, step, value) ?? this.euclid.spliced(step, 1, [withSignOf(q, value)])),
        );
      case 'remainder':
        return this.euclid.remainders
          .slice(2)
          .map((r, step) =>
            ofPair(r, (value) => inRun(kind, step, value) ?? this.euclid.withRemainder(random, step, value)),
          );
      case 'cofactor':
        return this.euclid.quotients.flatMap((_, step) =>
          ([0, 1] as const).map((side) =>
            ofPair(
              this.euclid.cofactors[side][step] as bigint,
              (value) =>
                (side === 0 ? inRun(kind, step, value) : undefined) ??
                this.euclid.withCofactor(random, side, step, value),
            ),
          ),
        );
      case 'divstep':
        return this.#divsteps();
      case 'difference': {
        const [a, b] = this.#pair;
        if (a <= 0n || b === 0n || sizeOf(this.#pair) > LONGEST_BINARY_RUN) return [];
        this.#binary ??= new BinaryRun(a, b);
        const run = this.#binary;
        return run.steps.flatMap(({ side, zeros, pair }, step) => [
          ofPair(pair[side] << zeros, (value) => run.withDifference(step, value)),
          ofPair(pair[side], (value) => run.withDifference(step, value << zeros)),
        ]);
      }
    }
  }

  /** f is the modulus, or whichever operand is odd once the common zeros are gone. */
  #divsteps(): Part[] {
    const [a, b] = this.#pair;
    if (a <= 0n || b === 0n || sizeOf(this.#pair) > LONGEST_BINARY_RUN) return [];
    const zeros = BigInt(trailingZerosOf(a | b));
    const [u, v] = [a >> zeros, b >> zeros];
    const isFirst = (v & 1n) === 0n || (!this.#roundsDown && (u & 1n) === 1n && this.#random.oneIn(2));
    const back = (pair: Pair | undefined): Integers | undefined =>
      this.withPair(pair && (isFirst ? [pair[0] << zeros, pair[1] << zeros] : [pair[1] << zeros, pair[0] << zeros]));
    return [1, 0.5].flatMap((delta) => {
      const run = new DivstepRun(isFirst ? [u, v] : [v, u], delta);
      return run.states.flatMap(({ steps, pair: [f, g] }) => [
        { value: f, isSigned: true, replace: (value: bigint) => back(run.leadingTo(steps, [value, g])) },
        { value: g, isSigned: true, replace: (value: bigint) => back(run.leadingTo(steps, [f, value])) },
      ]);
    });
  }

  /** The gcd of all, and in a list those of its beginnings. A new one keeps the cofactors, or else the lengths. */
  #commonFactors(): Part[] {
    const parts: Part[] = [];
    let g = 0n;
    for (const [index, member] of this.input.entries()) {
      g = commonDivisor(g, member);
      const old = g;
      if (old === 0n || (index < this.input.length - 1 && (index === 0 || index > MOST_MEMBERS))) continue;
      const replace = (value: bigint): Integers => {
        const keepsLengths = value !== 0n && this.#random.oneIn(2);
        const factors = this.input.slice(0, index + 1).map((operand) => operand / (keepsLengths ? value : old));
        const last = factors[index] as bigint;
        if (keepsLengths && factors[0]) factors[index] = coprimeFrom(last, factors[0]);
        return factors.map((factor) => factor * abs(value)).concat(this.input.slice(index + 1));
      };
      parts.push({ value: old, replace });
    }
    return parts.reverse();
  }

  /** The lcm, or the inverse of each operand modulo the other, of which xgcd's cofactors are one form. */
  #answers(): { value: bigint; replace(value: bigint): Pair | undefined }[] {
    const random = this.#random;
    const [a, b] = this.#pair;
    const g = commonDivisor(a, b);
    if (a === 0n || b === 0n) return [];
    if (this.operation.overflow === 'product') {
      const replace = (value: bigint): Pair => {
        const divisor = commonDivisor(value, random.pick([a, b, 720_720n * random.exactly(24)]));
        return random.shuffled([
          divisor,
          commonDivisor(divisor, value / divisor) === 1n ? value / divisor : value,
        ]) as Pair;
      };
      return [{ value: (a / g) * b, replace }];
    }
    const inverse = (operand: bigint, modulus: bigint, order: (pair: Pair) => Pair) => ({
      value: inverseOf(operand / g, modulus / g) ?? 0n,
      replace(value: bigint): Pair | undefined {
        if (value === 0n) return undefined;
        const roomy = modulus / g > value ? modulus / g : random.exactly(bitLength(value) + random.spread(1, 64));
        const m = coprimeFrom(roomy, value);
        const scale = random.oneIn(2) ? g : 1n;
        return order([((operand / modulus) * m + (inverseOf(value, m) ?? 0n)) * scale, m * scale]);
      },
    });
    const ofFirst = inverse(a, b, (pair) => pair);
    return this.#roundsDown ? [ofFirst] : [ofFirst, inverse(b, a, ([u, v]) => [v, u])];
  }
}
