import type { OperationName } from '../../corpora/core/signatures.ts';
import type { Finding } from '../../reports/schema/check.ts';
import { answerText, OPERATIONS, WRONG_CAUSES, type WrongCause } from './operations.ts';
import type { Call, Outcome } from './outcome.ts';

export type OperationCall = Call<OperationName>;

export type Fault = Pick<Finding, 'kind' | 'cause' | 'message'>;
export type Verdict = 'passed' | 'declined' | Fault;

const wrong = (cause: WrongCause): Fault => ({ kind: 'wrong', cause, message: `the result ${WRONG_CAUSES[cause]}` });

const RESULT_LENGTHS = { integer: 1, 'integer-or-none': 1, triple: 3, list: undefined } as const;

/** The same error on other operands is the same cause. */
const withoutNumbers = (detail: string): string =>
  detail
    .replace(/-?\b(0x)?[\da-f]*\d[\da-f.]*(\+\d+)?n?\b/gi, '#')
    .slice(0, 80)
    .trimEnd();

export function judge({ operation, input }: OperationCall, outcome: Outcome): Verdict {
  const { gives, verify, expected } = OPERATIONS[operation];
  const mayHaveNone = gives === 'integer-or-none';
  switch (outcome.kind) {
    case 'ok': {
      const { values } = outcome;
      const cause = values.length === (RESULT_LENGTHS[gives] ?? values.length) ? verify(input, values) : 'wrong-type';
      return cause ? wrong(cause) : 'passed';
    }
    case 'none':
      if (!mayHaveNone) return wrong('wrong-type');
      return expected(input) === null ? 'passed' : wrong('missed-inverse');
    case 'error':
      if (mayHaveNone && expected(input) === null) return 'passed';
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
