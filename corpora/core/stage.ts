/** What a corpus gives a check. It says so itself, so the plan names no corpus. */
import type { Case } from './case.ts';
import type { Random } from './random.ts';
import type { OperationName } from './signatures.ts';

/** The domain of code that takes only some moduli. `least` and `most` bound the other operand, and admit 1 to m. */
export interface FixedModuli {
  readonly moduli: readonly bigint[];
  readonly least: bigint | undefined;
  readonly most: bigint | undefined;
  readonly reduced: boolean;
  readonly invertible: boolean;
}

/** How far a check reaches: what its profile affords, within what the implementation takes. */
export interface Scope {
  /** Of the bulk of the cases. */
  readonly bits: number;
  /** Of the cases that run under the sweep's time budget; at least `bits`. */
  readonly longBits: number;
  /** The width of the implementation's integer type, its sign included, if it has one. */
  readonly width?: number;
  /** Set where every case must have one of these moduli. */
  readonly fixed?: FixedModuli;
  /** Every pair within this distance of 0 is tried. */
  readonly radius: number;
  readonly seed: number;
  /** Multiplies the counts at mixed sizes, to make up for the cases that a narrow type has no room for. */
  readonly surplus: number;
  /** What this check takes where the default profile takes `count`. */
  scaled(count: number): number;
}

/** Cases of one kind, the most telling first. The plan fits them to a domain and batches them. */
export interface StageDefinition {
  /** How many are taken. There may be more, so that what lies outside a domain can be replaced. */
  readonly count: number;
  /** The typical length of the operands, for the estimate of time. */
  readonly bits: number;
  /** Set where Euclid's algorithm ends in a few steps, however long the operands are. */
  readonly fewSteps?: boolean;
  /** The typical number of calls in a sequence, or of pairs' worth in a list. */
  readonly calls?: number;
  /** Set where operands reach `longBits`. */
  readonly long?: boolean;
  /** All operations by default. */
  readonly only?: readonly OperationName[];
  /** An array is a sequence: its cases meet one process in order. */
  cases(random: Random): Iterable<Case | readonly Case[]>;
}

export interface SizeStep {
  readonly bits: number;
  /** 0 at the top of the ladder. */
  readonly stepsLeft: number;
}

/** The part that a corpus plays in the rising sizes that end a check. */
export interface Ladder {
  /** `cheap` has long operands and few steps. `full-length` takes quadratic code its whole time. */
  readonly budget: 'cheap' | 'full-length';
  /** On the cheap ladder, further draws in each round, so that each of many recipes meets every size. */
  readonly furtherDraws?: number;
  /** Set where its first pair takes the most steps. That meets a cap on steps or on the stack, so the top has it. */
  readonly isWorstCase?: boolean;
  /** Cases that every size has, beside those that are drawn. */
  stages?(step: SizeStep): readonly StageDefinition[];
}

/** Draws of any one size. */
export interface Sizes {
  /** Above this length, a case is a shorter one times a common factor. */
  readonly quickBits: number;
  /** For `--bits`. */
  stagesAt(bits: number, scope: Scope): readonly StageDefinition[];
  /** For the ladder. */
  casesAt(bits: number, scope: Scope): Iterable<Case | readonly Case[]>;
}

export interface CheckCorpus {
  readonly name: string;
  readonly description: string;
  stages(scope: Scope): readonly StageDefinition[];
  /** Absent for a fixed list. */
  readonly sizes?: Sizes;
  readonly ladder?: Ladder;
}

export const asSequence = (drawn: Case | readonly Case[]): readonly Case[] => ('operands' in drawn ? [drawn] : drawn);
