import { isOperationName, OPERATION_NAMES } from '../../corpora/core/signatures.ts';
import type { Finding } from '../../reports/schema/check.ts';
import { withExecutor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import { ALIASES } from '../spec/aliases.ts';
import { isCovered } from '../spec/contract.ts';
import { judge, outcomeText, type Verdict } from '../spec/judge.ts';
import type { OperationCall, Outcome } from '../spec/outcome.ts';
import { unknownChoice } from '../usage-error.ts';
import { historyLines } from './findings/history.ts';

export interface Replayed {
  readonly finding: Finding;
  /** `changed` still fails, for another cause. */
  readonly status: 'reproduced' | 'changed' | 'fixed' | 'declined';
  readonly actual: string;
}

const REPEATS = 20;
const INTERMITTENT_CALLS = 100_000;
const INTERMITTENT_MS = 5000;

function callOf({ operation, input, alias }: Pick<Finding, 'operation' | 'input' | 'alias'>): OperationCall {
  if (!isOperationName(operation)) throw unknownChoice('operation in the report', operation, OPERATION_NAMES);
  const known = ALIASES.find((one) => one === alias);
  if (alias !== known) throw unknownChoice('aliasing in the report', String(alias), ALIASES);
  return { operation, input: input.map(BigInt), alias: known };
}

/** Makes the finding's calls again in a fresh process, and verifies the last as a check would. */
export async function replayFinding(
  finding: Finding,
  implementation: Implementation,
  limits: Limits,
): Promise<Replayed> {
  const call = callOf(finding);
  if (!isCovered(implementation, call)) return { finding, status: 'declined', actual: 'outside its domain' };
  const { builds = [], aliases = [] } = implementation;
  const lacking =
    (finding.build && !builds.includes(finding.build) && 'a sanitized build') ||
    (call.alias && !aliases.includes(call.alias) && call.alias);
  if (lacking) return { finding, status: 'declined', actual: `it does not offer ${lacking}` };
  const earlier = historyLines(finding.history.filter((stored) => isCovered(implementation, callOf(stored))));
  const line = requestLine(call);
  const limitMs = finding.timeoutMs ?? limits.timeoutMs;
  const verdictOn = (outcome: Outcome): Verdict => judge(call, outcome, implementation);
  return withExecutor(
    implementation.source,
    limits,
    async (executor) => {
      const last = await executor.afresh([...earlier, line], limitMs);
      if (!last) return { finding, status: 'changed', actual: 'one of the earlier calls hung or crashed' };
      let outcome = last;
      const deadline = performance.now() + INTERMITTENT_MS;
      // A fault that comes by chance may have looked steady, so one right answer never clears it.
      const repeats = finding.reproduces === 'intermittently' ? INTERMITTENT_CALLS : REPEATS;
      for (let calls = 0; calls < repeats; calls += REPEATS) {
        if (verdictOn(outcome) !== 'passed' || performance.now() > deadline) break;
        const answers = await executor.answer(new Array(REPEATS).fill(line), () => limitMs);
        outcome = answers.find((answer) => verdictOn(answer.outcome) !== 'passed')?.outcome ?? outcome;
      }
      const verdict = verdictOn(outcome);
      const actual = outcomeText(outcome);
      if (typeof verdict === 'string') return { finding, status: verdict === 'passed' ? 'fixed' : verdict, actual };
      return { finding, status: verdict.cause === finding.cause ? 'reproduced' : 'changed', actual };
    },
    { build: finding.build },
  );
}
