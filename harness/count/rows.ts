/** The rows of one implementation that runs in a child process, or the reasons why it has none. */
import type { Word } from '../../algorithms/arithmetic/word.ts';
import type { CountResult, NotCounted } from '../../reports/schema/count.ts';
import { callText, shortenIntegers } from '../../reports/text.ts';
import type { Executor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import { type Acceptance, acceptanceOf } from '../spec/acceptance.ts';
import { type Fault, judge, outcomeText } from '../spec/judge.ts';
import type { OperationCall, Outcome } from '../spec/outcome.ts';
import { acceptancesFor } from '../targets/known-findings.ts';
import { limitFor } from './counted-calls.ts';
import type { Group } from './groups.ts';

export interface Conditions {
  readonly word: Word;
  readonly limits: Limits;
  readonly accept: readonly Acceptance[];
}

export type Refusal = Omit<NotCounted, 'implementation'>;

export interface Rows {
  readonly rows: Map<Group, CountResult>;
  readonly refusals: Refusal[];
  /** The groups of which it took no input. */
  readonly declined: Group[];
  count(group: Group): Promise<void>;
  stop(): Promise<void>;
}

/** For a call that went wrong in the code as it was written. */
export function faultyRefusal(
  implementation: Implementation,
  accept: readonly Acceptance[],
  [call, outcome, { kind, cause, message }]: readonly [OperationCall, Outcome, Fault],
): Refusal {
  const known = !!acceptanceOf(acceptancesFor(implementation, accept), call, cause);
  const input = call.input.map(String);
  const reason = shortenIntegers(`${message}: ${callText(call.operation, input)} gave ${outcomeText(outcome)}`, 24);
  return { reason, operation: call.operation, fault: { kind, cause, input, known } };
}

/** Those of the calls that the code answers as it was written, or why it cannot be counted on them. */
export async function verifiedCalls(
  executor: Executor,
  implementation: Implementation,
  calls: readonly OperationCall[],
  { limits, accept }: Omit<Conditions, 'word'>,
): Promise<OperationCall[] | Refusal> {
  const answers = await executor.answer(calls.map(requestLine), (index) => limitFor(calls[index], limits));
  const passed: OperationCall[] = [];
  for (const [index, { outcome }] of answers.entries()) {
    const call = calls[index] as OperationCall;
    const verdict = judge(call, outcome);
    if (verdict === 'passed') passed.push(call);
    if (typeof verdict === 'string') continue;
    if (verdict.kind === 'timeout') return { reason: `${outcomeText(outcome)}; --timeout allows more` };
    return faultyRefusal(implementation, accept, [call, outcome, verdict]);
  }
  return passed;
}
