/** The operations that a stage may be for. They follow from the signatures, so a new operation finds its own groups. */
import { OPERATION_NAMES, type OperationName, operationsWhere, type Signature } from './signatures.ts';

type Operands = Signature['testedBy'][number];

export const ON_PAIRS = operationsWhere(({ takes }) => takes === 'pair');
export const ON_LISTS = operationsWhere(({ takes }) => takes === 'list');
export const WITH_COFACTOR = operationsWhere(({ hasCofactor }) => hasCofactor);

export const testedBy = (kind: Operands): OperationName[] =>
  operationsWhere((signature) => signature.testedBy.includes(kind));

export const notTestedBy = (kind: Operands): OperationName[] => allBut(testedBy(kind));

export const allBut = (
  excluded: readonly OperationName[],
  all: readonly OperationName[] = OPERATION_NAMES,
): OperationName[] => all.filter((operation) => !excluded.includes(operation));
