/** What every renderer says of a finding. */
import type { Finding } from './schema/check.ts';
import type { Report } from './schema/report.ts';
import { counted, grouped, shellWord, shortenIntegers } from './text.ts';

export function findingTitle({
  implementation,
  operation,
  message,
  cause,
  kind,
  alias,
  convention,
  hint,
}: Finding): string {
  const lead = convention ? 'a convention: ' : hint ? 'nearly every case fails alike: ' : '';
  return `${implementation}, ${operation}${alias ? ` with ${alias}` : ''}: ${lead}${message}${kind === 'wrong' ? ` (${cause})` : ''}`;
}

function isShrunk({ input, origin }: Finding): boolean {
  const digits = input.map((value) => value.replace('-', ''));
  const longest = digits.reduce((most, { length }) => Math.max(most, length), 0);
  if (longest > 1000) return longest * Math.log2(10) < origin.bits - 1;
  return (
    origin.bits > 0 && digits.every((value) => /^\d+$/.test(value) && BigInt(value) >> BigInt(origin.bits - 1) === 0n)
  );
}

/** What a reader cannot see in a long list. */
function listNotes({ kind, input, expected, actual }: Finding): string[] {
  if (input.length > 8) return [`The list has ${counted(input.length, 'value')}.`];
  const [right, given] = [expected.split(' '), actual.split(' ')];
  const isLongList = right.length > 8 && right.slice(0, 8).every((term) => /^-?\d+$/.test(term));
  if (kind !== 'wrong' || !isLongList) return [];
  const differing = right.findIndex((term, index) => term !== given[index]);
  const index = differing < 0 ? right.length : differing;
  const [want, got] = [right, given].map((terms) => shortenIntegers(terms[index] ?? 'the end', 24));
  return [`The terms first differ at index ${grouped(index)}: expected ${want}, got ${got}.`];
}

export function findingNotes(finding: Finding): string[] {
  const { occurrences, when, origin, reproduces, history, reason, convention, domain = [], hint = [] } = finding;
  const place = origin.line === undefined ? `in ${origin.corpus}` : `at ${origin.corpus}:${origin.line}`;
  const calls = history.reduce((sum, { times }) => sum + times, 0);
  const size = counted(origin.bits, 'bit');
  const failed =
    occurrences === 1
      ? `1 case failed, of ${size}, ${place}.`
      : `${grouped(occurrences)} cases failed; the smallest, of ${size}, is ${place}.`;
  return [
    ...(finding.alias ? [`It fails only when ${finding.alias.replace('=', ' and ')} are one object.`] : []),
    ...listNotes(finding),
    hint.length > 0
      ? `${counted(occurrences, 'case')} failed.`
      : `${failed}${isShrunk(finding) ? ' The call is shrunk from it.' : ''}`,
    ...(occurrences > 1 && when.length > 0 && hint.length === 0 ? [`All of them have: ${when.join(', ')}.`] : []),
    ...(reproduces === 'after-history'
      ? [`It fails only after ${counted(calls, 'earlier call')} in the same process.`]
      : []),
    ...(reproduces === 'intermittently' ? ['It does not fail every time, alone or after the same earlier calls.'] : []),
    ...(reproduces === 'unconfirmed' ? ['The run ended before it could be tried again or shrunk.'] : []),
    ...(convention ? [`Libraries differ here by design. The domain ${domain.join(', ')} would settle it.`] : []),
    ...hint.slice(0, 1),
    ...(reason === undefined ? [] : [`Known: ${reason}`]),
  ];
}

export function replayCommand(report: Report, finding: Finding, reportPath: string): string {
  const path = reportPath.startsWith('-') ? `./${reportPath}` : reportPath;
  return `npx --no gcdlab replay ${shellWord(path)} --finding ${(report.check?.findings.indexOf(finding) ?? 0) + 1}`;
}

/** An entry for the `accept` list of gcdlab.config.json, as JSON. Its reason is left for the user, who must give one. */
export function acceptEntry(finding: Finding): string {
  const { implementation, operation, cause, alias, onlyInput, met } = finding;
  // A run that was cut short cannot tell which conditions matter, and none at all would accept every input.
  const when = finding.when.length > 0 ? finding.when : (met ?? []);
  const input = onlyInput ?? (met?.length === 0 && when.length === 0 ? finding.input : undefined);
  const where = input && input.join().length < 5000 ? { input } : { when };
  return JSON.stringify({ implementation, operation, cause, alias, ...where, reason: '' }, null, 1).replace(
    /\n\s*/g,
    ' ',
  );
}
