import type { Finding } from '../../reports/schema/check.ts';
import { WRONG_CAUSES, type WrongCause } from './causes.ts';
import { type Contract, expectedUnder, mustRefuse, needsMinimalCofactors } from './contract.ts';
import { answerText, OPERATIONS } from './operations.ts';
import type { OperationCall, Outcome } from './outcome.ts';

export type { OperationCall };

export type Fault = Pick<Finding, 'kind' | 'cause' | 'message'>;
export type Verdict = 'passed' | 'declined' | Fault;

const wrong = (cause: WrongCause): Fault => ({ kind: 'wrong', cause, message: `the result ${WRONG_CAUSES[cause]}` });

const RESULT_LENGTHS = { integer: 1, 'integer-or-none': 1, triple: 3, list: undefined, symbol: 1 } as const;

/** The same error on other operands is the same cause. */
const withoutNumbers = (detail: string): string =>
  detail
    .replace(/-?\b(0x)?[\da-f]*\d[\da-f.]*(\+\d+)?n?\b/gi, '#')
    .slice(0, 80)
    .trimEnd();

function wrongCause(call: OperationCall, values: readonly bigint[], contract?: Contract): WrongCause | undefined {
  const { gives, verify } = OPERATIONS[call.operation];
  if (contract && mustRefuse(contract, call)) return 'unchecked-overflow';
  if (values.length !== (RESULT_LENGTHS[gives] ?? values.length)) return 'wrong-type';
  const cause = verify(call.input, values);
  if (cause || !contract || !needsMinimalCofactors(contract, call)) return cause;
  return expectedUnder(contract, call)?.every((value, index) => value === values[index]) ? undefined : 'not-minimal';
}

function isRefusalRight(call: OperationCall, contract?: Contract): boolean {
  const { gives, expected } = OPERATIONS[call.operation];
  if (gives === 'integer-or-none') return expected(call.input) === null;
  return contract !== undefined && mustRefuse(contract, call);
}

/** Without a contract, any right answer passes. */
export function judge(call: OperationCall, outcome: Outcome, contract?: Contract): Verdict {
  switch (outcome.kind) {
    case 'ok': {
      const cause = wrongCause(call, outcome.values, contract);
      return cause ? wrong(cause) : 'passed';
    }
    case 'none':
      if (isRefusalRight(call, contract)) return 'passed';
      return wrong(OPERATIONS[call.operation].gives === 'integer-or-none' ? 'missed-inverse' : 'wrong-type');
    case 'error':
      if (isRefusalRight(call, contract)) return 'passed';
      return { kind: 'threw', cause: `threw ${withoutNumbers(outcome.detail)}`.trimEnd(), message: 'it threw' };
    case 'declined':
      return 'declined';
    case 'invalid':
      return wrong('wrong-type');
    case 'mutated':
      return { kind: 'mutated-input', cause: 'mutated-input', message: 'it changed its arguments' };
    case 'timeout':
      return { kind: 'timeout', cause: 'timeout', message: 'it gave no answer in time' };
    case 'crashed':
      return { kind: 'crashed', cause: 'crashed', message: 'its process ended' };
  }
}

/** What happened, as a finding's `actual`. */
export function outcomeText(outcome: Outcome): string {
  switch (outcome.kind) {
    case 'ok':
      return answerText(outcome.values);
    case 'none':
      return outcome.detail || outcome.kind;
    case 'declined':
      return outcome.kind;
    case 'mutated':
      return `the arguments became ${outcome.detail}`;
    case 'timeout':
      return `no answer in ${Number((outcome.limitMs / 1000).toPrecision(3))} s`;
    default:
      return outcome.detail;
  }
}
