/** A call, and what came of it. */
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { Alias } from './aliases.ts';

export type Integers = readonly bigint[];

export interface Call<Name extends string = string> {
  readonly operation: Name;
  readonly input: Integers;
  /** Which of its arguments are one object. */
  readonly alias?: Alias;
}

export type OperationCall = Call<OperationName>;

/** What ends a process. */
export type Fatal =
  | { readonly kind: 'timeout'; readonly limitMs: number; readonly stderr?: string }
  | { readonly kind: 'crashed'; readonly detail: string; readonly stderr?: string };

export type Outcome = (
  | { readonly kind: 'ok'; readonly values: readonly bigint[] }
  | { readonly kind: 'none' | 'declined' | 'error' | 'invalid' | 'mutated'; readonly detail: string }
  | Fatal
) & {
  /** Set where the call returned a promise, and this came of it. */
  readonly isAwaited?: true;
};

export const isFatal = (outcome: Outcome): outcome is Fatal => outcome.kind === 'timeout' || outcome.kind === 'crashed';
