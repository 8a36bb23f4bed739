/** Summaries for a CI job's page or a pull-request comment. */
import { lehmerAnswersOf } from '../../answers/index.ts';
import { paragraph } from '../../blocks/block.ts';
import { type Comparison, comparisonHeadline } from '../../comparison.ts';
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
import { verdictOf, verdictText } from '../../verdict.ts';
import { chunksOf, heading } from './blocks.ts';

/** GitHub refuses a comment above 65,536 characters. */
const LONGEST = 60_000;

/** With more rows, only the largest size is shown, and a note names the rest. */
const MOST_COUNTS = 120;

/** Whole chunks are left off the end, so that no table or fence is cut open. */
function document(chunks: readonly string[]): string {
  let result = '';
  for (const chunk of chunks.filter(Boolean)) {
    if (result.length + chunk.length > LONGEST) return `${result}The rest is in the JSON report.\n`;
    result += `${chunk}\n\n`;
  }
  return `${result.trimEnd()}\n`;
}

export function renderMarkdown(report: Report): string {
  const headline = heading(2, `gcdlab: ${verdictText(verdictOf(report))}`);
  if (report.gate) {
    const { title, blocks } = pullRequestSection(report, report.gate);
    return document([headline, heading(3, title), ...chunksOf(blocks)]);
  }
  const { check, count, bench, papers } = report;
  const words = wordsOf(report);
  const answers = (papers || words ? lehmerAnswersOf(report) : []).map(({ question, headline, detail }) =>
    paragraph(detail, `${question} ${headline}`),
  );
  const sections = [
    check && checkSection(report, check, { isForReview: true }),
    bench?.gate && gateSection(bench.gate),
    words && wordsSection(words, 'standard'),
    bench && timingsSection(report, bench, 'standard', { withIntervals: true }),
    count && countsSection(count, count.results.length > MOST_COUNTS ? 'summary' : 'standard'),
    papers && papersSection(papers, 'summary'),
  ];
  return document([
    headline,
    ...chunksOf(answers),
    ...sections.flatMap((section) => (section ? [heading(3, section.title), ...chunksOf(section.blocks)] : [])),
  ]);
}

export function renderComparisonMarkdown(comparison: Comparison): string {
  return document([
    heading(2, `gcdlab compare: ${comparisonHeadline(comparison)}`),
    ...chunksOf(comparisonBlocks(comparison)),
  ]);
}
