/** What the terminal shows of a report, and of a comparison. */

import { answersOf, lehmerAnswersOf } from '../../answers/index.ts';
import { ownAnswersOf } from '../../answers/own-code.ts';
import type { Answer } from '../../answers/reply.ts';
import type { Section } from '../../blocks/block.ts';
import { type Comparison, comparisonHeadline } from '../../comparison.ts';
import type { GateSection } from '../../schema/gate.ts';
import type { Report } from '../../schema/report.ts';
import { checkSection } from '../../sections/check.ts';
import { comparisonBlocks } from '../../sections/comparison.ts';
import { countsSection } from '../../sections/counts.ts';
import { gateSection } from '../../sections/gate.ts';
import { papersSection } from '../../sections/papers/index.ts';
import { pullRequestSection } from '../../sections/pull-request.ts';
import { timingsSection } from '../../sections/timings/index.ts';
import { wordsSection } from '../../sections/words/index.ts';
import { wordsOf } from '../../summaries/words.ts';
import { printable } from '../../text.ts';
import { verdictOf, verdictText } from '../../verdict.ts';
import { blockLines, sectionLines } from './blocks.ts';
import { type Style, wrap } from './style.ts';

const MOST_DIFFERENCES = 60;

const textOf = (paragraphs: readonly (readonly string[])[]): string =>
  `${paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;

function answerLines({ question, headline, detail }: Answer, style: Style): string[] {
  return [
    ...wrap(printable(`${question} ${headline}`), '', '  ').map(style.heading),
    ...(detail ? wrap(printable(detail), '  ') : []),
  ];
}

function verdictLines(report: Report, style: Style): string[] {
  const verdict = verdictOf(report);
  return wrap(printable(verdictText(verdict))).map(verdict.status === 'passed' ? style.good : style.bad);
}

/** Findings in full, with their tests, and then the summary. */
function renderGate(report: Report, gate: GateSection, style: Style, reportPath: string | undefined): string {
  const { check } = report;
  const hasFindings = check?.findings.some(({ known }) => !known);
  return textOf([
    check && hasFindings ? sectionLines(checkSection(report, check, { reportPath }), style) : [],
    sectionLines(pullRequestSection(report, gate), style),
    verdictLines(report, style),
  ]);
}

/** A report with several sections is summarised under its answers; a single section is shown in full. */
export function renderTerminal(report: Report, style: Style, reportPath?: string, pagePath?: string): string {
  if (report.gate) return renderGate(report, report.gate, style, reportPath);
  const { check, count, bench, papers } = report;
  const isSummary = [check, count, bench, papers, report.words].filter(Boolean).length > 1;
  // Beside other sections, the papers' words have room only for their answer.
  const words = (report.words || (papers ? !isSummary : isSummary)) && wordsOf(report);
  const lehmer = papers || report.words ? lehmerAnswersOf(report) : [];
  const detail = isSummary ? 'summary' : 'standard';
  const own = isSummary ? ownAnswersOf(report) : [];
  const isAboutAll = isSummary && own.length === 0;
  const sections: (Section | false | undefined)[] = [
    !isAboutAll && count && countsSection(count, detail),
    bench && timingsSection(report, bench, detail),
    bench?.gate && gateSection(bench.gate),
    papers && papersSection(papers, detail),
    words && wordsSection(words, detail),
    // Findings are never cut, and come last, so that they stay on the screen.
    check && checkSection(report, check, { reportPath, onlyFailures: isAboutAll }),
  ];
  return textOf([
    ...(isAboutAll ? answersOf(report) : isSummary ? [...own, ...lehmer] : []).map((answer) =>
      answerLines(answer, style),
    ),
    ...sections.map((section) => (section ? sectionLines(section, style) : [])),
    ...(isSummary ? [] : lehmer).map((answer) => answerLines(answer, style)),
    isSummary ? wrap(printable(`The page has the rest: ${pagePath ?? '--out DIR writes it.'}`)) : [],
    verdictLines(report, style),
  ]);
}

export function renderComparison(comparison: Comparison, style: Style): string {
  return textOf([
    blockLines(comparisonBlocks(comparison, MOST_DIFFERENCES), style),
    [(comparison.passed ? style.good : style.bad)(comparisonHeadline(comparison))],
  ]);
}
