/** From the groups of a ledger to the findings of a report. */
import type { Finding } from '../../../reports/schema/check.ts';
import { unlessStopped } from '../../deadline.ts';
import type { Limits } from '../../exec/limits.ts';
import { Session } from '../../exec/session.ts';
import { judge } from '../../spec/judge.ts';
import type { FailureGroup, Ledger } from '../ledger.ts';
import { type Investigation, investigate } from './investigate.ts';
import { ordinaryCall, outcomeOf, sweepingGroups, typeHint } from './type-hint.ts';

type Setting = Omit<Investigation, 'session'>;

/** One finding for them all, on an ordinary call: the smallest would look like a quarrel about zero. */
async function sweepingFinding(
  groups: readonly FailureGroup[],
  investigation: Investigation,
  limits: Limits,
): Promise<Finding | undefined> {
  const { implementation } = investigation;
  const call = ordinaryCall(groups[0]?.first.call.operation ?? 'gcd');
  if (groups.length === 0 || !implementation.domain.contains(call.operation, call.input)) return undefined;
  const outcome = await outcomeOf(implementation.source, call, limits);
  const verdict = outcome && judge(call, outcome);
  const alike = groups.find(({ fault }) => typeof verdict === 'object' && verdict.cause === fault.cause);
  if (!outcome || !alike) return undefined;
  const all = {
    ...alike,
    smallest: { ...alike.smallest, call, outcome },
    occurrences: groups.reduce((sum, { occurrences }) => sum + occurrences, 0),
    when: [],
    settling: new Map(),
  };
  const hint = await typeHint(implementation, call.operation, limits);
  return { ...(await investigate(all, { ...investigation, shrinkMs: 0 })), hint };
}

export async function findingsOf(ledger: Ledger, setting: Setting, limits: Limits): Promise<Finding[]> {
  const { source, operations } = setting.implementation;
  const session = new Session(source, limits);
  const findings: Finding[] = [];
  let { groups } = ledger;
  try {
    for (const operation of source.kind === 'module' ? operations : []) {
      const sweeping = sweepingGroups(ledger, operation);
      const finding = await sweepingFinding(sweeping, { ...setting, session }, limits).catch(unlessStopped);
      if (!finding) continue;
      findings.push(finding);
      groups = groups.filter((group) => !sweeping.includes(group));
    }
    for (const [index, group] of groups.entries()) {
      const shareMs = (limits.deadline?.remainingMs ?? Number.POSITIVE_INFINITY) / (groups.length - index + 1);
      findings.push(await investigate(group, { ...setting, session, shrinkMs: Math.min(setting.shrinkMs, shareMs) }));
    }
  } finally {
    await session.stop();
  }
  return findings;
}
