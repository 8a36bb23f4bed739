/** Operations of one type and with the same moduli share their cases. The others do not narrow them. */
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Domain } from '../../spec/domains.ts';
import type { Limits } from '../../spec/limits.ts';

export interface Alike {
  readonly operations: readonly OperationName[];
  /** Those of the first. */
  readonly limits: Limits;
}

function areAlike(a: Limits, b: Limits): boolean {
  // Cases for a fixed modulus are built inside all the words.
  if (a.moduli.length + b.moduli.length > 0) return a.words.join() === b.words.join();
  return a.least === b.least && a.most === b.most && a.words.length > 0 === b.words.length > 0;
}

export function alikeIn(domain: Domain, operations: readonly OperationName[]): Alike[] {
  const groups: (Alike & { operations: OperationName[] })[] = [];
  for (const operation of operations) {
    const limits = domain.of(operation);
    const group = groups.find((other) => areAlike(other.limits, limits));
    if (group) group.operations.push(operation);
    else groups.push({ operations: [operation], limits });
  }
  return groups;
}
