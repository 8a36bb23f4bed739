import type { OperationName } from '../../corpora/core/signatures.ts';
import { callText } from '../../reports/text.ts';
import { testOf } from './conditions.ts';
import type { OperationCall } from './judge.ts';

/** Accepts one cause of one operation, on one input or under conditions. Whatever else goes wrong still fails. */
export interface Acceptance {
  /** Every implementation by default. */
  readonly implementation?: string;
  readonly operation: OperationName;
  readonly cause: string;
  /** Narrows it to the calls with that aliasing. */
  readonly alias?: string;
  readonly input?: readonly bigint[];
  readonly when?: readonly string[];
  readonly reason: string;
}

export function covers(entry: Acceptance, { operation, input, alias }: OperationCall): boolean {
  if (entry.operation !== operation || (entry.alias && entry.alias !== alias)) return false;
  if (entry.input && (entry.input.length !== input.length || entry.input.some((value, i) => value !== input[i])))
    return false;
  return (entry.when ?? []).every((condition) => testOf(condition)?.(input));
}

export function acceptanceOf(
  entries: readonly Acceptance[],
  call: OperationCall,
  cause: string,
): Acceptance | undefined {
  return entries.find((entry) => entry.cause === cause && covers(entry, call));
}

export function describeAcceptance({ operation, cause, alias, input, when = [] }: Acceptance): string {
  const where = input ? ` on ${callText(operation, input.map(String))}` : '';
  return `${cause}${alias ? ` with ${alias}` : ''}${where}${when.length > 0 ? ` when ${when.join(', ')}` : ''}`;
}
