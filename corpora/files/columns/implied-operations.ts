/** What a stated result is the result of, where the file does not say. All else about an operation is in its signature. */

import type { OperationName } from '../../core/signatures.ts';

export const IMPLIED_OPERATIONS = {
  /** A third number, a column `g`, or a plain `expected`. */
  plain: 'gcd',
  /** A plain `expected` beside a modulus. */
  besideModulus: 'modInverse',
  /** The plain result together with a pair of cofactors. */
  withCofactors: 'xgcd',
} as const satisfies Record<string, OperationName>;
