import type { Report } from '../schema/report.ts';
import { printable } from '../text.ts';
import { verdictOf, verdictText } from '../verdict.ts';
import { renderBench } from './bench.ts';
import { renderCheck } from './check.ts';
import { renderCount } from './count.ts';
import { renderPapers } from './papers.ts';
import { type Style, wrap } from './style.ts';

/** A report with several sections is summarised; a single section is shown in full. */
export function renderTerminal(report: Report, style: Style, reportPath?: string): string {
  const { check, count, bench, papers } = report;
  const options = { brief: [check, count, bench, papers].filter(Boolean).length > 1 };
  const verdict = verdictOf(report);
  const blocks = [
    count && renderCount(count, style, options),
    papers && renderPapers(papers, style, options),
    bench && renderBench(bench, style, options),
    // Last, so that findings are what stays on the screen.
    check && renderCheck(report, check, style, reportPath),
    wrap(printable(verdictText(verdict))).map(verdict.status === 'passed' ? style.good : style.bad),
  ];
  return `${blocks.flatMap((lines) => lines?.join('\n').trimEnd() ?? []).join('\n\n')}\n`;
}
