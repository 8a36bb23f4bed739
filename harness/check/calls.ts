/** From the cases of a plan to the calls that one implementation gets. */
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { CheckSection } from '../../reports/schema/check.ts';
import { aliasesFor } from '../spec/aliases.ts';
import { type Contract, isCovered, mustRefuse } from '../spec/contract.ts';
import { OPERATIONS } from '../spec/operations.ts';
import type { PlannedCase, Sequence } from './plan/stage.ts';
import type { PlannedCall } from './results.ts';

export interface CallOptions {
  readonly operations: readonly OperationName[];
  readonly contract: Contract;
  /** The aliased calls to make beside each plain one. */
  readonly aliases?: readonly string[];
  readonly shard?: CheckSection['shard'];
}

export interface Calls {
  readonly calls: PlannedCall[];
  /** Outside the domain. */
  readonly declined: PlannedCall[];
  /** Rows of a file that none of the operations takes. */
  readonly unused: PlannedCase[];
}

/** A generated case is fitted to each operation and to the domain. A row of a file is run as it stands, or not at all. */
function add(planned: PlannedCase, position: number, { operations, contract }: CallOptions, into: Calls): void {
  const { operands, only, line, corpus } = planned;
  const isRow = line !== undefined;
  let isUsed = false;
  for (const operation of operations) {
    const { admits, inputsFrom } = OPERATIONS[operation];
    if ((only && !only.includes(operation)) || (isRow && !admits(operands))) continue;
    const input = inputsFrom(operands);
    if (!input) continue;
    isUsed = true;
    const call = { operation, input, corpus, line, position };
    const isAsItStands = isRow || mustRefuse(contract, call);
    const fitted = isAsItStands ? isCovered(contract, call) && input : contract.domain.fit(operation, input);
    if (fitted) into.calls.push(fitted === input ? call : { ...call, input: fitted });
    else into.declined.push(call);
  }
  if (isRow && !isUsed) into.unused.push(planned);
}

/** Few planned cases have equal operands, so one in this many lends its first operand to such a call. */
const EQUAL_EVERY = 16;

/** Each aliased call follows the plain one on its input, which tells a fault of aliasing from any other. */
function withAliases(call: PlannedCall, { aliases = [], contract }: CallOptions): PlannedCall[] {
  const [a = 0n, b] = call.input;
  const equal = { ...call, input: [a, a] };
  const lends = call.position % EQUAL_EVERY === 0 && a !== b && call.line === undefined && isCovered(contract, equal);
  return (lends ? [call, equal] : [call]).flatMap((plain) => [
    plain,
    ...aliasesFor(plain.operation, plain.input, aliases).map((alias) => ({ ...plain, alias })),
  ]);
}

/** Of this shard. */
export function callsOf(sequences: readonly Sequence[], firstPosition: number, options: CallOptions): Calls {
  const { shard, aliases = [] } = options;
  const made: Calls = { calls: [], declined: [], unused: [] };
  let position = firstPosition;
  for (const sequence of sequences) {
    if (!shard || position % shard.count === shard.index - 1) {
      for (const planned of sequence) add(planned, position, options, made);
    }
    position++;
  }
  return aliases.length > 0 ? { ...made, calls: made.calls.flatMap((call) => withAliases(call, options)) } : made;
}
