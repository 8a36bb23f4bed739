import { callText, clipped, shortenIntegers } from '../../reports/text.ts';
import { judge, type OperationCall, outcomeText } from '../spec/judge.ts';
import type { Answer } from '../spec/operations.ts';
import type { Outcome } from '../spec/outcome.ts';
import { UsageError } from '../usage-error.ts';

const brief = (text: string): string => clipped(shortenIntegers(text, 40), 200);

export const briefCall = ({ operation, input }: OperationCall): string => brief(callText(operation, input.map(String)));

/** The answer, judged as a check would judge it: "none" or a throw means "no inverse" only where there is none. */
export function verified(impl: string, call: OperationCall, outcome: Outcome): Answer {
  const verdict = judge(call, outcome);
  if (verdict === 'passed') return outcome.kind === 'ok' ? outcome.values : null;
  if (verdict === 'declined') throw new UsageError(`${impl} declines this input`);
  if (outcome.kind === 'timeout') throw new UsageError(`${impl} gave ${outcomeText(outcome)}`);
  if (outcome.kind !== 'ok' && outcome.kind !== 'none')
    throw new UsageError(`${impl} gave no answer: ${outcomeText(outcome)}`);
  throw new UsageError(
    `${impl} is wrong: ${briefCall(call)} gave ${brief(outcomeText(outcome))}, and ${verdict.message}`,
  );
}
