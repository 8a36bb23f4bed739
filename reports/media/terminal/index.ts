import { answersOf } from '../../answers/index.ts';
import { ownAnswersOf, ownNames } from '../../answers/own-code.ts';
import type { Answer } from '../../answers/reply.ts';
import type { Report } from '../../schema/report.ts';
import { printable } from '../../text.ts';
import { verdictOf, verdictText } from '../../verdict.ts';
import { renderBench } from './bench.ts';
import { renderCheck } from './check.ts';
import { renderCount } from './count.ts';
import { renderPapers } from './papers.ts';
import { type Style, wrap } from './style.ts';

type Block = readonly string[] | undefined | false;

function answerLines({ question, headline, detail }: Answer, style: Style): string[] {
  return [
    ...wrap(printable(`${question} ${headline}`), '', '  ').map(style.heading),
    ...(detail ? wrap(printable(detail), '  ') : []),
  ];
}

/** The answers, then a little of each section. Findings are never cut, and come last, so that they stay on the screen. */
function summary(report: Report, style: Style, reportPath?: string, pagePath?: string): Block[] {
  const { check, count, bench, papers } = report;
  const own = ownAnswersOf(report);
  const isOwn = own.length > 0;
  const brief = { brief: true };
  const more =
    pagePath === undefined ? 'The page has the rest: --out DIR writes it.' : `The page has the rest: ${pagePath}`;
  return [
    ...(isOwn ? own : answersOf(report)).map((answer) => answerLines(answer, style)),
    isOwn && count && renderCount(count, style, brief),
    bench && renderBench(bench, style, { ...brief, keep: ownNames(report) }),
    papers && renderPapers(papers, style, brief),
    check && renderCheck(report, check, style, reportPath, { brief: !isOwn }),
    wrap(printable(more)),
  ];
}

/** A report with several sections is summarised; a single section is shown in full. */
export function renderTerminal(report: Report, style: Style, reportPath?: string, pagePath?: string): string {
  const { check, count, bench, papers } = report;
  const verdict = verdictOf(report);
  const blocks: Block[] =
    [check, count, bench, papers].filter(Boolean).length > 1
      ? summary(report, style, reportPath, pagePath)
      : [
          check && renderCheck(report, check, style, reportPath),
          count && renderCount(count, style),
          bench && renderBench(bench, style),
          papers && renderPapers(papers, style),
        ];
  blocks.push(wrap(printable(verdictText(verdict))).map(verdict.status === 'passed' ? style.good : style.bad));
  return `${blocks.flatMap((lines) => (lines ? lines.join('\n').trimEnd() : [])).join('\n\n')}\n`;
}
