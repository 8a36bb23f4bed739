/** The page sends its worker the settings. It gets a refusal, or else the working and then the savings. */
import type { Word } from '../../algorithms/arithmetic/word.ts';
import type { BatchWorking } from '../calc/trace-tables.ts';
import type { Tally } from '../count/tally.ts';
import type { Field } from './settings.ts';

/** Lehmer's method, once round its loop. */
export interface Round extends BatchWorking {
  /** A `division` follows a table that settled nothing, and the `finish` is on operands that fit the word. */
  readonly kind: 'batch' | 'division' | 'finish';
  /** Among those of its kind, from 1. */
  readonly number: number;
  readonly quotients: readonly string[];
}

export type Counts = Tally & { readonly operations: number };

export const CHARTED = ['divisions', 'remainders', 'operations'] as const;
/** 1 − Lehmer's count / Euclid's. */
export type Saved = Readonly<Record<(typeof CHARTED)[number], number>>;

export interface Working {
  readonly kind: 'working';
  readonly pair: readonly [bigint, bigint];
  readonly word: Word;
  readonly gcd: bigint;
  readonly rounds: readonly Round[];
  readonly euclid: Counts;
  readonly lehmer: Counts;
  /** Undefined where Euclid has no long operation to save. */
  readonly saved: Saved | undefined;
}

export interface Savings {
  readonly kind: 'savings';
  readonly chosen: Word;
  /** For each word of the chosen one's radix. */
  readonly points: readonly { readonly word: Word; readonly saved: Saved }[];
}

export interface Refusal {
  readonly kind: 'refusal';
  readonly field?: Field;
  readonly message: string;
}

export type Reply = Working | Savings | Refusal;
