import { OPERATION_NAMES } from '../../corpora/core/signatures.ts';
import type { Finding } from '../../reports/schema/check.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import { Session } from '../exec/session.ts';
import { judge, outcomeText } from '../spec/judge.ts';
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

/** Makes the finding's calls again in a fresh process, and verifies the last as a check would. */
export async function replayFinding(
  finding: Finding,
  { source, domain }: Implementation,
  limits: Limits,
): Promise<Replayed> {
  const operation = OPERATION_NAMES.find((name) => name === finding.operation);
  if (!operation) throw unknownChoice('operation in the report', finding.operation, OPERATION_NAMES);
  const call = { operation, input: finding.input.map(BigInt) };
  if (!domain.contains(operation, call.input)) return { finding, status: 'declined', actual: 'outside its domain' };
  const line = requestLine(call);
  const limitMs = finding.timeoutMs ?? limits.timeoutMs;
  const session = new Session(source, limits);
  try {
    const last = await session.afresh([...historyLines(finding.history), line], limitMs);
    if (!last) return { finding, status: 'changed', actual: 'one of the earlier calls hung or crashed' };
    let outcome = last;
    const deadline = performance.now() + INTERMITTENT_MS;
    // A fault that comes by chance may have looked steady, so one right answer never clears it.
    const repeats = finding.reproduces === 'intermittently' ? INTERMITTENT_CALLS : REPEATS;
    for (let calls = 0; calls < repeats; calls += REPEATS) {
      if (judge(call, outcome) !== 'passed' || performance.now() > deadline) break;
      const answers = await session.answer(new Array(REPEATS).fill(line), () => limitMs);
      outcome = answers.find((answer) => judge(call, answer.outcome) !== 'passed')?.outcome ?? outcome;
    }
    const verdict = judge(call, outcome);
    const actual = outcomeText(outcome);
    if (typeof verdict === 'string') return { finding, status: verdict === 'passed' ? 'fixed' : verdict, actual };
    return { finding, status: verdict.cause === finding.cause ? 'reproduced' : 'changed', actual };
  } finally {
    await session.stop();
  }
}
