import { sizeOf } from '../../../corpora/core/bits.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Domain } from '../../spec/domains.ts';
import type { OperationCall } from '../../spec/judge.ts';
import { OPERATIONS } from '../../spec/operations.ts';
import { LONGEST } from './recipes/measures.ts';
import type { Integers } from './recipes/numbers.ts';

/** The call nearest to a proposal that the operation and the domain admit, if there is one that is short enough. */
export function admitted(
  operation: OperationName,
  proposal: Integers,
  domain: Domain,
  mostBits: number,
): OperationCall | undefined {
  const general = OPERATIONS[operation].inputsFrom(proposal);
  const input = general && domain.fit(operation, general);
  if (!input) return undefined;
  const bits = sizeOf(input);
  return bits <= mostBits && bits * input.length <= 16 * LONGEST ? { operation, input } : undefined;
}
