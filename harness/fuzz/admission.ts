import { sizeOf } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { type Contract, mustRefuse } from '../spec/contract.ts';
import { OPERATIONS } from '../spec/operations.ts';
import type { Integers, OperationCall } from '../spec/outcome.ts';
import { LONGEST } from './mutators/measures.ts';

/** The call nearest to a proposal that the contract covers, if there is one that is short enough. */
export function admitted(
  operation: OperationName,
  proposal: Integers,
  contract: Contract,
  mostBits: number,
): OperationCall | undefined {
  const general = OPERATIONS[operation].inputsFrom(proposal);
  if (!general) return undefined;
  const input = mustRefuse(contract, { operation, input: general }) ? general : contract.domain.fit(operation, general);
  if (!input) return undefined;
  const bits = sizeOf(input);
  return bits <= mostBits && bits * input.length <= 16 * LONGEST ? { operation, input } : undefined;
}
