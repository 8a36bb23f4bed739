/** From the groups of failures to the findings of a report. */
import type { Finding } from '../../../reports/schema/check.ts';
import { unlessStopped } from '../../deadline.ts';
import { callAlone, Executor } from '../../exec/executor.ts';
import type { Limits } from '../../exec/limits.ts';
import { judge } from '../../spec/judge.ts';
import type { FailureGroup, Results } from '../results.ts';
import { type Investigation, investigate } from './investigate.ts';
import { ordinaryCall, sweepingGroups, typeHint } from './type-hint.ts';

type Setting = Omit<Investigation, 'executor'>;

/** One finding for them all, on an ordinary call: the smallest would look like a quarrel about zero. */
async function sweepingFinding(
  groups: readonly FailureGroup[],
  investigation: Investigation,
  limits: Limits,
): Promise<Finding | undefined> {
  const { implementation } = investigation;
  const call = groups[0] && ordinaryCall(groups[0].first.call.operation, implementation);
  if (!call) return undefined;
  const outcome = await callAlone(implementation.source, call, limits);
  const verdict = judge(call, outcome);
  const alike = groups.find(({ fault }) => typeof verdict === 'object' && verdict.cause === fault.cause);
  if (!alike) return undefined;
  const all = {
    ...alike,
    smallest: { ...alike.smallest, call, outcome },
    occurrences: groups.reduce((sum, { occurrences }) => sum + occurrences, 0),
    when: [],
    settling: new Map(),
  };
  const hint = await typeHint(implementation, call, limits);
  return { ...(await investigate(all, { ...investigation, shrinkMs: 0 })), hint };
}

export async function findingsOf(
  results: Results,
  setting: Setting,
  limits: Limits,
  chosen = results.groups,
): Promise<Finding[]> {
  const { source, operations } = setting.implementation;
  const executor = Executor.of(source, limits, setting.mode);
  const investigation = { ...setting, executor, returnsPromises: results.returnsPromises };
  const findings: Finding[] = [];
  let groups = chosen;
  try {
    for (const operation of source.kind === 'module' ? operations : []) {
      const sweeping = sweepingGroups(results, operation);
      const finding = await sweepingFinding(sweeping, investigation, limits).catch(unlessStopped);
      if (!finding) continue;
      findings.push(finding);
      groups = groups.filter((group) => !sweeping.includes(group));
    }
    for (const [index, group] of groups.entries()) {
      const shareMs = (limits.deadline?.remainingMs ?? Number.POSITIVE_INFINITY) / (groups.length - index + 1);
      findings.push(await investigate(group, { ...investigation, shrinkMs: Math.min(setting.shrinkMs, shareMs) }));
    }
  } finally {
    await executor.stop();
  }
  return findings;
}
