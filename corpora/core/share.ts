/** What a corpus contributes to a check. It says so itself, so the plan names no corpus. */
import type { Case } from './case.ts';
import type { Random } from './random.ts';
import type { OperationName } from './signatures.ts';

/** How far a check reaches: what its profile affords, within what the implementation takes. */
export interface Scope {
  /** Of the bulk of the cases. */
  readonly bits: number;
  /** Of the cases that run under a time budget; at least `bits`. */
  readonly longBits: number;
  /** The width of the implementation's integer type, its sign included, if it has one. */
  readonly width?: number;
  /** Every pair within this distance of 0 is tried. */
  readonly radius: number;
  readonly seed: number;
  /** What this check takes where the default profile takes `count`. */
  scaled(count: number): number;
}

/** Cases of one kind, the most telling first. */
export interface Portion {
  /** How many are taken. The sequence may be longer, so that what lies outside a domain can be replaced. */
  readonly count: number;
  /** The typical length of the operands, for the estimate of time. */
  readonly bits: number;
  /** Set where Euclid's algorithm ends in a few steps, however long the operands are. */
  readonly fewSteps?: boolean;
  /** The typical number of calls in a family, or of pairs' worth in a list. */
  readonly calls?: number;
  /** Set where operands reach `longBits`. */
  readonly long?: boolean;
  readonly only?: readonly OperationName[];
  /** An array is a family: its cases meet one process in order. */
  cases(random: Random): Iterable<Case | readonly Case[]>;
}

/** The cheap climb has long operands and few steps. The full-length one takes quadratic code its whole time. */
export type LadderClimb = 'cheap' | 'full-length';

export interface Share {
  /** How many pairs, or families, the default profile takes: at mixed sizes, or from the head of a corpus that has no size. */
  readonly pairs?: number;
  /** Where set, other operations get an eighth of those. */
  readonly aimsAt?: readonly OperationName[];
  /** Replaces the mixed sizes. */
  readonly sizes?: readonly number[];
  /** Set where all operands are positive and about equally long: the plan then varies signs, order and lengths. */
  readonly plain?: boolean;
  readonly ladder?: LadderClimb;
  /** The longest operands that it builds within a second or so. A check lengthens them by a common factor. */
  readonly quickBits?: number;
  /** Whatever else it adds, such as a sweep through every length. */
  portions?(scope: Scope): readonly Portion[];
}

/** A corpus for `check` alone, since its cases are lists of any length, or families. */
export interface FamilyCorpus {
  readonly name: string;
  readonly description: string;
  readonly share: Share;
  /** Endless. No operand exceeds `bits`, which is at least 8. */
  families(bits: number, random: Random, seed: number): Iterable<readonly (readonly bigint[])[]>;
  /** As in a portion. */
  readonly calls: number;
  readonly only?: readonly OperationName[];
}
