import type { OperationName } from '../../corpora/core/signatures.ts';
import type { EngineName } from '../exec/worker/engines.ts';
import type { Profile } from '../profiles.ts';

export type Phase = 'check' | 'count' | 'bench' | 'papers' | 'words';

/** The command line's options, for the library. All are optional. */
export interface Options {
  /** Paths of modules, or names of installed packages. */
  readonly plugins?: readonly string[];
  /** Shell commands that speak the line protocol. */
  readonly exec?: readonly string[];
  /** Built-in names, as `gcdlab list` gives them. */
  readonly implementations?: readonly string[];
  /** The words of `--domain`, for what is named and for the baseline: `'u64,odd-modulus'`, or an array. */
  readonly domain?: string | readonly string[];
  /** The words of `--require`: `'checked-overflow'`, `'minimal-cofactors'`. */
  readonly require?: string | readonly string[];
  /** For a plug-in's operations under other names: `{ xgcd: 'eGcd', gcd: 'Maths.hcf' }`. */
  readonly use?: Readonly<Partial<Record<OperationName, string>>>;
  readonly operations?: readonly OperationName[];
  /** Names of corpora, or paths of case files. Replaces the default ones. */
  readonly corpora?: readonly string[];
  readonly bits?: readonly number[];
  /** count: what "long" means for plug-ins and libraries, in bits or as digits (`'4d'`). 32 by default. */
  readonly word?: number | string;
  /** words: the words to compare, each in bits or as digits (`'4d'`). */
  readonly words?: readonly (number | string)[];
  /** count: fail when two inputs of one size and modulus take different work. */
  readonly sameWork?: boolean;
  readonly seed?: number;
  readonly profile?: Profile;
  readonly timeoutMs?: number;
  /** For each child process; 0 for no cap. */
  readonly memoryMiB?: number;
  /** check: for each operation, on each run of long operands. A gate: for each cell. */
  readonly budgetMs?: number;
  /** The whole run ends by then, with a report that is marked `incomplete` if work was left. */
  readonly timeLimitMs?: number;
  /** Ends the run at once, as Ctrl-C does: it resolves to an incomplete report. */
  readonly signal?: AbortSignal;
  /** check: how long a guided search goes on after the plan. */
  readonly searchMs?: number;
  /** Where a search saves what it keeps, and the next begins; gcdlab-search by default. */
  readonly searchFolder?: string;
  /** check: also call with a result that is an operand, and with equal operands as one object. */
  readonly alias?: boolean;
  /** check: a sanitizer's report fails it. */
  readonly sanitize?: boolean;
  readonly bail?: boolean;
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** Of unprefixed numbers in case files. */
  readonly radix?: 10 | 16;
  /** The path of a configuration file; gcdlab.config.json by default. */
  readonly config?: string;
  readonly engine?: EngineName;
  /** The baseline of a timing: a plug-in or a built-in name. */
  readonly against?: string;
  /** The baseline as a shell command. */
  readonly againstExec?: string;
  /** 0.1 fails what is more than 10% slower than the baseline. */
  readonly failSlower?: number;
  /** An inconclusive cell fails the gate too. */
  readonly strict?: boolean;
  /** `fraction` runs from 0 to 1 within each phase. */
  readonly onProgress?: (phase: Phase, fraction: number, label: string) => void;
}

/** `failSlower` is 0.1 by default. */
export interface GateOptions extends Options {
  /** The commit that holds the old code, in place of `against`. */
  readonly base?: string;
  /** A shell command that builds the base, in its copy of the working folder. */
  readonly baseSetup?: string;
  /** The rise in work that still passes; 0.02 by default, which is 2%. */
  readonly tolerance?: number;
}
