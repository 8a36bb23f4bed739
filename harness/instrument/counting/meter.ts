/** The tally of one call. */
import type { Descent } from './descent.ts';

export const KINDS = ['additions', 'multiplications', 'divisions', 'shifts', 'conversions'] as const;
export type Kind = (typeof KINDS)[number];

export type Totals = Record<Kind | 'limbWork', number> & {
  /** Operations that can bring a gcd nearer: differences, and products and quotients that are no change of radix. */
  steps: number;
};

/** Where operations are made: a line of source, or a declared method. */
export interface Site {
  readonly place: () => { readonly file?: string; readonly line?: number; readonly text?: string };
}

export interface Spent {
  operations: number;
  limbWork: number;
}

export class Meter {
  readonly totals: Totals = {
    additions: 0,
    multiplications: 0,
    divisions: 0,
    shifts: 0,
    conversions: 0,
    limbWork: 0,
    steps: 0,
  };
  readonly bySite = new Map<Site, Spent>();
  /** The first integer beyond the word. */
  readonly base: bigint;
  readonly descent: Descent | undefined;
  readonly #negatedBase: bigint;

  constructor(base: bigint, descent?: Descent) {
    this.base = base;
    this.#negatedBase = -base;
    this.descent = descent;
  }

  isLong(value: bigint): boolean {
    return value >= this.base || value <= this.#negatedBase;
  }

  add(site: Site, kind: Kind, limbWork: number, operations = 1): void {
    this.totals[kind] += operations;
    this.totals.limbWork += limbWork;
    const spent = this.bySite.get(site) ?? { operations: 0, limbWork: 0 };
    if (spent.limbWork === 0) this.bySite.set(site, spent);
    spent.operations += operations;
    spent.limbWork += limbWork;
  }
}

/** The meter of the call that is running. There is none while loading, encoding, or inside a declared method. */
export interface Running {
  meter: Meter | undefined;
}
