/** Is the user's code right? The verdict is the report's own, for that code alone. */

import { distinct } from '../collections.ts';
import { findingTitle } from '../finding-text.ts';
import type { CheckSection } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';
import { implementationRows } from '../summaries/check.ts';
import { callText, counted } from '../text.ts';
import { totalsOf } from '../totals.ts';
import { verdictOf } from '../verdict.ts';
import { brief, names, type Reply, rowsOf } from './reply.ts';

/** The report as if nothing else had run. A slow time is not a wrong answer, so the gate is left out. */
function alone(report: Report, check: CheckSection, name: string): Report & { check: CheckSection } {
  const { count, bench } = report;
  return {
    ...report,
    implementations: report.implementations.filter((implementation) => implementation.name === name),
    check: { ...check, findings: rowsOf(name, check.findings), matrix: rowsOf(name, check.matrix) },
    count: count && { ...count, notCounted: rowsOf(name, count.notCounted) },
    bench: bench && { ...bench, gate: undefined, dropouts: rowsOf(name, bench.dropouts) },
    papers: undefined,
    words: undefined,
  };
}

export function isRight(report: Report, whole: CheckSection, name: string): Reply {
  const own = alone(report, whole, name);
  const { check } = own;
  const { status, reasons } = verdictOf(own);
  const { passed, declined } = totalsOf(check.matrix);
  const [fresh] = check.findings.filter(({ known }) => !known);
  const known = check.findings.filter((finding) => finding.known).length;
  const operations = distinct(check.matrix.filter((cell) => cell.passed > 0).map(({ operation }) => operation));
  const reached = implementationRows(own, check)[0]?.reached;
  const domain = own.implementations[0]?.domain ?? [];
  const reservations = [...(known > 0 ? [`it has ${counted(known, 'accepted finding')}`] : []), ...reasons];
  const headlines = {
    // Conventions come after faults, and to differ is not to be wrong.
    failed: `${fresh?.convention ? 'Not as it stands' : 'No'}: ${reasons.join('; ')}.`,
    empty: `Unknown: ${reasons.join('; ')}.`,
    passed: reservations.length > 0 ? `Yes, but ${reservations.join('; ')}.` : 'Yes, on every case tried.',
  };
  return [
    headlines[status],
    fresh && `${brief(findingTitle(fresh))}.`,
    fresh &&
      `${brief(callText(fresh.operation, fresh.input))}: expected ${brief(fresh.expected)}, got ${brief(fresh.actual)}.`,
    passed > 0 &&
      `${counted(passed, 'case')} of ${names(operations)} passed. Each answer was proved right by arithmetic.`,
    passed > 0 && reached && reached !== 'none' && `Operands reached ${reached} bits.`,
    domain.length > 0 && `It was judged only on its domain: ${names(domain)}.`,
    declined > 0 && `It declined ${counted(declined, 'case')}.`,
  ];
}
