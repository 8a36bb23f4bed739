import { OPERATION_NAMES, type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';
import type { Source } from '../../reports/schema/report.ts';

/** The operations to look for in a module or a built-in implementation. A command lists its own. */
export const operationsSought = ({ optedIn = [], use = {} }: Source): OperationName[] =>
  OPERATION_NAMES.filter((name) => !SIGNATURES[name].optIn || optedIn.includes(name) || name in use);
