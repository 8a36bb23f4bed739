/** What every renderer says of a finding. */
import type { Finding } from './schema/check.ts';
import type { Report } from './schema/report.ts';
import { counted, shellWord } from './text.ts';

export function findingTitle({ implementation, operation, message, cause, kind }: Finding): string {
  return `${implementation}, ${operation}: ${message}${kind === 'wrong' ? ` (${cause})` : ''}`;
}

/** A shrunk call need not meet the conditions that the run's failing cases share. */
function isShrunk({ input, origin }: Finding): boolean {
  const digits = input.map((value) => value.replace('-', ''));
  const longest = digits.reduce((most, { length }) => Math.max(most, length), 0);
  if (longest > 1000) return longest * Math.log2(10) < origin.bits - 1;
  return (
    origin.bits > 0 && digits.every((value) => /^\d+$/.test(value) && BigInt(value) >> BigInt(origin.bits - 1) === 0n)
  );
}

export function findingNotes(finding: Finding): string[] {
  const { occurrences, when, origin, reproduces, history, reason } = finding;
  const place = origin.line === undefined ? `in ${origin.corpus}` : `at ${origin.corpus}:${origin.line}`;
  const calls = history.reduce((sum, { times }) => sum + times, 0);
  return [
    `${counted(occurrences, 'case')} failed; the smallest, of ${counted(origin.bits, 'bit')}, is ${place}.${isShrunk(finding) ? ' The call is shrunk from it.' : ''}`,
    ...(occurrences > 3 && when.length > 0 ? [`All of them have: ${when.join(', ')}.`] : []),
    ...(reproduces === 'after-history'
      ? [`It fails only after ${counted(calls, 'earlier call')} in the same process.`]
      : []),
    ...(reproduces === 'intermittently' ? ['It does not fail every time, alone or after the same earlier calls.'] : []),
    ...(reason === undefined ? [] : [`Known: ${reason}`]),
  ];
}

export function replayCommand(report: Report, finding: Finding, reportPath: string): string {
  const path = reportPath.startsWith('-') ? `./${reportPath}` : reportPath;
  return `npx gcdlab replay ${shellWord(path)} --finding ${(report.check?.findings.indexOf(finding) ?? 0) + 1}`;
}

/** An entry for the `accept` list of gcdlab.config.json, as JSON. Its reason is left for the user, who must give one. */
export function acceptEntry({ implementation, operation, cause, when }: Finding): string {
  return JSON.stringify({ implementation, operation, cause, when, reason: '' }, null, 1).replace(/\n\s*/g, ' ');
}
