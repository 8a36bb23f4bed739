/** Summaries for a CI job's page or a pull-request comment. */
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
import { verdictOf, verdictText } from '../../verdict.ts';
import { chunksOf, heading } from './blocks.ts';

/** GitHub refuses a comment above 65,536 characters. */
const LONGEST = 60_000;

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
  const sections = [
    check && checkSection(report, check, { isForReview: true }),
    bench?.gate && gateSection(bench.gate),
    bench && timingsSection(report, bench, 'standard'),
    count && countsSection(count, 'summary'),
    papers && papersSection(papers, 'summary'),
  ];
  return document([
    headline,
    ...sections.flatMap((section) => (section ? [heading(3, section.title), ...chunksOf(section.blocks)] : [])),
    ...chunksOf(papers && paragraph(papers.summary)),
  ]);
}

export function renderComparisonMarkdown(comparison: Comparison): string {
  return document([
    heading(2, `gcdlab compare: ${comparisonHeadline(comparison)}`),
    ...chunksOf(comparisonBlocks(comparison)),
  ]);
}
