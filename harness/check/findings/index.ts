/** From the groups of a ledger to the findings of a report. */
import type { Finding } from '../../../reports/schema/check.ts';
import { unlessStopped } from '../../deadline.ts';
import type { Limits } from '../../isolation/limits.ts';
import { Session } from '../../isolation/session.ts';
import { judge } from '../../verdicts/judge.ts';
import type { FailureGroup, Ledger } from '../ledger.ts';
import { type Investigation, investigate } from './investigate.ts';
import { ordinaryCall, outcomeOf, sweepingGroup, typeHint } from './type-hint.ts';

type Setting = Omit<Investigation, 'session'>;

/** Shown on an ordinary call, since the smallest would look like a quarrel about zero. */
async function sweepingFinding(group: FailureGroup, investigation: Investigation, limits: Limits): Promise<Finding> {
  const { contender } = investigation;
  const call = ordinaryCall(group.first.call.operation);
  const outcome =
    contender.domain.contains(call.operation, call.input) && (await outcomeOf(contender.source, call, limits));
  const verdict = outcome && judge(call, outcome);
  const isAlike = outcome && typeof verdict === 'object' && verdict.cause === group.fault.cause;
  const shown = isAlike ? { ...group, smallest: { ...group.smallest, call, outcome } } : group;
  const hint = await typeHint(contender, call.operation, limits);
  return { ...(await investigate(shown, { ...investigation, shrinkMs: 0 })), hint };
}

export async function findingsOf(ledger: Ledger, setting: Setting, limits: Limits): Promise<Finding[]> {
  const { contender } = setting;
  const { groups } = ledger;
  const sweeping =
    contender.source.kind === 'module' ? contender.operations.map((name) => sweepingGroup(ledger, name)) : [];
  const session = new Session(contender.source, limits);
  const findings: Finding[] = [];
  try {
    for (const [index, group] of groups.entries()) {
      const shareMs = (limits.deadline?.remainingMs ?? Number.POSITIVE_INFINITY) / (groups.length - index + 1);
      const investigation = { ...setting, session, shrinkMs: Math.min(setting.shrinkMs, shareMs) };
      const hinted =
        sweeping.includes(group) && (await sweepingFinding(group, investigation, limits).catch(unlessStopped));
      findings.push(hinted || (await investigate(group, investigation)));
    }
  } finally {
    await session.stop();
  }
  return findings;
}
