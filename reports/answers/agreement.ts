import { unsupportedRemarks } from '../absence.ts';
import { distinct } from '../collections.ts';
import { pluginNames } from '../plugins.ts';
import type { CheckSection, Finding } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';
import { clipped, counted } from '../text.ts';
import { totalsOf } from '../totals.ts';
import { omissionsOf } from '../unchecked.ts';
import { names, type Reply, were } from './reply.ts';

export function agreement(report: Report, check: CheckSection): Reply {
  const { implementations, incomplete } = report;
  const { declined, skipped } = totalsOf(check.matrix);
  const fresh = check.findings.filter(({ known }) => !known);
  const known = check.findings.filter((finding) => finding.known);
  const owners = (findings: readonly Finding[]): string => names(findings.map((finding) => finding.implementation));
  const verified = distinct(
    check.matrix.filter((cell) => cell.passed + cell.known + cell.failed > 0).map((cell) => cell.implementation),
  );
  const unverified = pluginNames(report).filter((name) => !verified.includes(name));
  const absent = implementations
    .filter(({ installed, unsupported }) => !installed && !unsupported)
    .map(({ name }) => name);
  const knownIn = distinct(known.map(({ implementation }) => implementation));
  const headline = (): string => {
    if (fresh.length > 0) return `No: ${counted(fresh.length, 'new finding')}, in ${owners(fresh)}.`;
    if (check.cases === 0) return 'Unknown: no answer was verified.';
    if (known.length > 0) {
      const [clean, flawed] = [verified.length - knownIn.length, knownIn.length];
      if (clean <= 0) return `Yes, except for ${counted(known.length, 'known problem')}.`;
      return `Yes for ${clean} of the ${verified.length} implementations. The ${flawed === 1 ? 'other has' : `other ${flawed} have`} known problems.`;
    }
    return omissionsOf(report).length > 0 || incomplete !== undefined
      ? 'What was checked is right, but not all was checked.'
      : 'Yes: every answer was right.';
  };
  return [
    headline(),
    check.cases > 0 &&
      `${counted(check.cases, 'answer')} from ${counted(verified.length, 'implementation')} ${were(check.cases)} checked by arithmetic proof.`,
    known.length > 0 &&
      `The known problems are in ${owners(known)}, and do not fail the run. Each is a wrong answer, a crash, a hang or an unusual convention.`,
    unverified.length > 0 && `No answer of ${names(unverified)} was verified.`,
    declined > 0 && `${counted(declined, 'case')} ${were(declined)} declined: the code does not take such input.`,
    skipped > 0 && `${counted(skipped, 'case')} ${were(skipped)} skipped after hangs or crashes.`,
    absent.length > 0 && `Not installed: ${names(absent, 6)}.`,
    ...unsupportedRemarks(implementations),
    incomplete !== undefined && `The run is incomplete, since ${clipped(incomplete, 200)}.`,
    check.bailed && 'The run stopped at its first finding.',
    check.shard && `This is only shard ${check.shard.index} of ${check.shard.count}.`,
  ];
}
