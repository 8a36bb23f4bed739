/** The ways in which a driver can make two arguments of a call one object. */
import { type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';

/** `a` and `b` are the first two operands, `result` is the first result, and `x` and `y` are the cofactors. */
export const ALIASES = ['a=b', 'result=a', 'result=b', 'x=a', 'x=b', 'y=a', 'y=b'] as const;
export type Alias = (typeof ALIASES)[number];

/** Which result is written over which operand. Undefined where only operands are shared. */
export function overwriting(alias: Alias | undefined): { result: string; operand: number } | undefined {
  if (alias === undefined || alias === 'a=b') return undefined;
  return { result: alias.slice(0, -2), operand: alias.endsWith('a') ? 0 : 1 };
}

/** Those of a ready line's aliases that fit this call. A driver declines the others. */
export function aliasesFor(operation: OperationName, input: readonly bigint[], offered: readonly string[]): Alias[] {
  const { takes, gives } = SIGNATURES[operation];
  return ALIASES.filter((alias) => {
    if (!offered.includes(alias)) return false;
    const written = overwriting(alias);
    if (!written) return takes === 'pair' && input[0] === input[1];
    if (gives === 'symbol') return false;
    return written.operand < input.length && (written.result === 'result' ? gives !== 'list' : gives === 'triple');
  });
}
