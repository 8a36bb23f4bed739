/** `--alias`: the calls in which two arguments are one object. */
import { aliasesFor } from '../spec/aliases.ts';
import { type Contract, isCovered } from '../spec/contract.ts';
import type { PlannedCall } from './results.ts';

/** Few planned cases have equal operands, so one in this many lends its first operand to such a call. */
const EQUAL_EVERY = 16;

/** Each aliased call follows the plain one on its input, which tells a fault of aliasing from any other. */
export function withAliases(call: PlannedCall, offered: readonly string[], contract: Contract): PlannedCall[] {
  const [a = 0n, b] = call.input;
  const equal = { ...call, input: [a, a] };
  const lends = call.position % EQUAL_EVERY === 0 && a !== b && call.line === undefined && isCovered(contract, equal);
  return (lends ? [call, equal] : [call]).flatMap((plain) => [
    plain,
    ...aliasesFor(plain.operation, plain.input, offered).map((alias) => ({ ...plain, alias })),
  ]);
}
