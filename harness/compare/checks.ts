import type { Difference } from '../../reports/comparison.ts';
import type { Finding } from '../../reports/schema/check.ts';
import type { Report } from '../../reports/schema/report.ts';
import { callText, clipped, grouped, shortenIntegers } from '../../reports/text.ts';
import { type Part, sideBySide } from './rows.ts';

export function compareChecks({ check: base }: Report, { check: head }: Report): Part {
  const verified = (section: Report['check']) =>
    section?.matrix.filter((cell) => cell.passed + cell.known + cell.failed > 0) ?? [];
  const rows = sideBySide('check', verified(base), verified(head), () => []);
  const isSame = (a: Finding, b: Finding): boolean =>
    a.implementation === b.implementation && a.operation === b.operation && a.cause === b.cause && a.kind === b.kind;
  const difference = (effect: Difference['effect'], what: string, finding: Finding): Difference => ({
    effect,
    kind: 'finding',
    subject: `${finding.implementation}, ${finding.operation}`,
    detail: clipped(
      shortenIntegers(
        `${what}: ${finding.cause}; ${callText(finding.operation, finding.input)} gives ${finding.actual}`,
        30,
      ),
      300,
    ),
  });
  const [before, after] = [base?.findings ?? [], head?.findings ?? []];
  const arrivals = after.flatMap((finding) => {
    const old = before.find((other) => isSame(other, finding) && (finding.known || !other.known));
    if (!old)
      return [
        finding.known
          ? difference('change', 'newly accepted', finding)
          : difference('regression', 'new finding', finding),
      ];
    if (finding.known || base?.plan !== head?.plan || finding.occurrences <= old.occurrences) return [];
    return [
      difference('change', `${grouped(old.occurrences)} failing cases became ${grouped(finding.occurrences)}`, finding),
    ];
  });
  const gone = head ? before.filter((old) => !after.some((finding) => isSame(old, finding))) : [];
  return {
    differences: [
      ...arrivals,
      ...rows.differences,
      ...gone.map((finding) => difference('improvement', 'gone', finding)),
    ],
    compared: rows.compared,
  };
}
