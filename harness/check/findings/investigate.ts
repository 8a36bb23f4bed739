/** Turns a group of failures into a finding that can be acted on: small, and known to reproduce. */

import type { Finding } from '../../../reports/schema/check.ts';
import { unlessStopped } from '../../deadline.ts';
import type { Executor } from '../../exec/executor.ts';
import type { Implementation } from '../../exec/implementations.ts';
import { requestLine } from '../../exec/protocol.ts';
import { linesOf } from '../../exec/request-log.ts';
import { type Acceptance, acceptanceOf } from '../../spec/acceptance.ts';
import { withoutImplied } from '../../spec/conditions.ts';
import { expectedUnder, isCovered, needsMinimalCofactors } from '../../spec/contract.ts';
import { fewestWords, settlingWords } from '../../spec/conventions.ts';
import { judge, type OperationCall, outcomeText } from '../../spec/judge.ts';
import { answerText } from '../../spec/operations.ts';
import { isFatal, type Outcome } from '../../spec/outcome.ts';
import type { Failure, FailureGroup } from '../results.ts';
import type { TimeoutPolicy } from '../timeout-policy.ts';
import { driverTest } from './driver-tests.ts';
import { neededHistory, storedHistory } from './history.ts';
import { pastedTest } from './pasted-test.ts';
import { shrink } from './shrink.ts';

export interface Investigation {
  readonly implementation: Implementation;
  readonly executor: Executor;
  readonly timeouts: TimeoutPolicy;
  readonly acceptances: readonly Acceptance[];
  readonly shrinkMs: number;
  /** Undefined where no call was answered. */
  readonly returnsPromises?: boolean;
  readonly mode?: Pick<Finding, 'build'>;
}

interface Reproduction extends Failure {
  readonly reproduces: Finding['reproduces'];
  readonly history: readonly string[];
}

/** Inputs this short are not worth a process for each try. */
const SMALL_BITS = 8;

async function reproduce(
  group: FailureGroup,
  { implementation, executor, timeouts, acceptances, shrinkMs }: Investigation,
): Promise<Reproduction> {
  const { first, smallest, fault, acceptance } = group;
  const isSameFault = (call: OperationCall, outcome: Outcome | undefined): outcome is Outcome => {
    const verdict = outcome && judge(call, outcome, implementation);
    return (
      typeof verdict === 'object' &&
      verdict.cause === fault.cause &&
      acceptanceOf(acceptances, call, fault.cause) === acceptance &&
      // A fault must not shrink into a convention, nor the other way round.
      (acceptance !== undefined ||
        settlingWords(call, verdict, outcome as Outcome).length > 0 === group.settling.size > 0)
    );
  };
  const afresh = async (call: OperationCall, history: readonly string[] = []): Promise<Outcome | undefined> => {
    const outcome = await executor.afresh([...history, requestLine(call)], timeouts.limitFor(call));
    return isSameFault(call, outcome) ? outcome : undefined;
  };

  async function shrunk(failure: Failure): Promise<Failure> {
    const isCostly = fault.kind === 'timeout' || fault.kind === 'crashed';
    if (acceptance || (isCostly && failure.origin.bits <= SMALL_BITS)) return failure;
    const fails = async (input: readonly bigint[]): Promise<boolean> => {
      const call = { ...failure.call, input };
      if (!isCovered(implementation, call)) return false;
      if (!isCostly && timeouts.skips(call)) return false;
      const [answer] = await executor.answer([requestLine(call)], () => timeouts.limitFor(call));
      return isSameFault(call, answer?.outcome);
    };
    const call = { ...failure.call, input: await shrink(failure.call.input, fails, shrinkMs) };
    if (call.input === failure.call.input) return failure;
    // The process has made many calls by now, and hangs were given the short limit: confirm on equal terms.
    const limitMs = failure.outcome.kind === 'timeout' ? failure.outcome.limitMs : timeouts.limitFor(call);
    const outcome = await executor.afresh([requestLine(call)], limitMs);
    return isSameFault(call, outcome) ? { ...failure, call, outcome } : failure;
  }

  for (const failure of new Set([smallest.call === first.call ? first : smallest, first])) {
    if (await afresh(failure.call)) return { ...(await shrunk(failure)), reproduces: 'alone', history: [] };
  }
  const failsAfter = async (lines: readonly string[]): Promise<boolean> =>
    (await afresh(first.call, lines)) !== undefined;
  const history = await neededHistory(linesOf(first.history), failsAfter, shrinkMs);
  if (history && (await failsAfter(history))) return { ...first, reproduces: 'after-history', history };
  return { ...smallest, reproduces: 'intermittently', history: [] };
}

export async function investigate(group: FailureGroup, investigation: Investigation): Promise<Finding> {
  const { call, outcome, origin, reproduces, ...found } = (await reproduce(group, investigation).catch(
    unlessStopped,
  )) ?? { ...group.smallest, reproduces: 'unconfirmed', history: [] };
  const { kind, cause, message } = group.fault;
  const { implementation } = investigation;
  const style = {
    use: implementation.use,
    onNumbers: implementation.domain.of(call.operation).words.includes('number'),
    hasMinimalCofactors: needsMinimalCofactors(implementation, call),
    awaits: investigation.returnsPromises ?? kind === 'timeout',
    isAliased: call.alias !== undefined,
  };
  const input = call.input.map(String);
  const expected = expectedUnder(implementation, call);
  const history = storedHistory(found.history);
  return {
    implementation: implementation.name,
    operation: call.operation,
    alias: call.alias,
    kind,
    cause,
    message,
    input,
    expected: answerText(expected),
    actual: outcomeText(outcome),
    known: group.acceptance !== undefined,
    reason: group.acceptance?.reason,
    occurrences: group.occurrences,
    when: withoutImplied(group.when),
    domain: group.settling.size > 0 ? fewestWords([...group.settling.values()]) : undefined,
    stderr: isFatal(outcome) ? outcome.stderr : undefined,
    onlyInput: group.occurrences === 1 ? group.first.call.input.map(String) : undefined,
    origin,
    reproduces,
    history,
    timeoutMs: outcome.kind === 'timeout' ? outcome.limitMs : undefined,
    ...(implementation.source.kind === 'exec'
      ? driverTest(implementation.language, {
          operation: call.operation,
          kind,
          input,
          expected,
          history,
          alias: call.alias,
          hasMinimalCofactors: style.hasMinimalCofactors,
          build: investigation.mode?.build,
        })
      : { test: pastedTest(call.operation, input, expected, history, style) }),
  };
}
