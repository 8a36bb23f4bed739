/** Summaries for a CI job's page or a pull-request comment. */

import { type Comparison, comparisonHeadline } from '../../comparison.ts';
import { findingNotes, findingTitle } from '../../finding-text.ts';
import type { BenchSection } from '../../schema/bench.ts';
import type { CheckSection, Finding } from '../../schema/check.ts';
import { ALL_MEASURES, type CountSection } from '../../schema/count.ts';
import type { PapersSection } from '../../schema/papers.ts';
import type { Report } from '../../schema/report.ts';
import { coverageRemarks } from '../../sections/coverage.ts';
import { checkRemarks, FIGURE_TITLES, implementationRows } from '../../summaries/check.ts';
import { refusalsOf } from '../../summaries/counts.ts';
import {
  cellText,
  dropoutRemarks,
  FASTEST_MARK,
  GATE_TITLES,
  gateRow,
  gateTitle,
  seriesTables,
} from '../../summaries/series.ts';
import { callText, clipped, counted, grouped, printable, shortenIntegers } from '../../text.ts';
import { verdictOf, verdictText } from '../../verdict.ts';
import { savedText } from '../terminal/count.ts';

/** GitHub refuses a comment above 65,536 characters. */
const LONGEST = 60_000;
const MOST_ROWS = 40;

/** No markup, and none of GitHub's own links either: a word joiner breaks up mentions, issue numbers and addresses. */
function text(raw: string): string {
  return printable(clipped(shortenIntegers(raw), 400))
    .replace(/[\\`*_[\]|~!$]|^[#+=-]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@|#(?=\d)|:(?=[\w/])|www(?=\.)/g, '$&&#8288;');
}

function table(titles: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${titles.map((_, index) => text(cells[index] ?? '')).join(' | ')} |`;
  const more = rows.length > MOST_ROWS ? ['', `And ${counted(rows.length - MOST_ROWS, 'more row')}.`] : [];
  return [line(titles), `|${'---|'.repeat(titles.length)}`, ...rows.slice(0, MOST_ROWS).map(line), ...more].join('\n');
}

const list = (items: readonly string[]): string =>
  items
    .slice(0, MOST_ROWS)
    .map((item) => `- ${text(item)}`)
    .join('\n');

/** Whole blocks are left off the end, so that no table or fence is cut open. */
function document(blocks: readonly string[]): string {
  let result = '';
  for (const block of blocks.filter(Boolean)) {
    if (result.length + block.length > LONGEST) return `${result}The rest is in the JSON report.\n`;
    result += `${block}\n\n`;
  }
  return `${result.trimEnd()}\n`;
}

function findingBlocks(finding: Finding): string[] {
  const { operation, input, expected, actual, test } = finding;
  const facts = [
    `Call: ${callText(operation, input)}`,
    `Expected: ${expected}`,
    `Actual: ${actual}`,
    ...findingNotes(finding),
  ];
  const code = test.split('\n').map(printable).join('\n').replaceAll('`', "'");
  const language = finding.testLanguage?.replace(/\W/g, '') ?? 'js';
  return [
    `#### ${text(findingTitle(finding))}`,
    list(facts),
    test.length < 2500 ? `\`\`\`${language}\n${code}\n\`\`\`` : '',
  ];
}

function checkBlocks(report: Report, check: CheckSection): string[] {
  const rows = implementationRows(report, check).map(({ name, status, figures }) => [name, status, ...figures]);
  const known = check.findings
    .filter((finding) => finding.known)
    .map(({ implementation, operation, input, actual, reason = '' }) => [
      implementation,
      callText(operation, input),
      actual,
      reason,
    ]);
  return [
    `### Check: ${counted(check.cases, 'case')}, judged by certificate`,
    table(['implementation', 'result', ...FIGURE_TITLES], rows),
    list([...checkRemarks(report, check), ...coverageRemarks(check)]),
    ...check.findings.filter((finding) => !finding.known).flatMap(findingBlocks),
    known.length > 0 ? table(['known findings', 'call', 'actual', 'reason'], known) : '',
  ];
}

function countBlocks({ results, notCounted }: CountSection): string[] {
  const largest = Math.max(...results.map(({ bits }) => bits));
  const rows = results
    .filter(
      ({ bits, corpus }) =>
        bits === largest &&
        corpus === results.findLast((row) => row.bits === largest && row.corpus === results[0]?.corpus)?.corpus,
    )
    .map(({ implementation, operation, corpus, bits, saved }) => [
      implementation,
      `${operation}, ${corpus}, ${grouped(bits)} bits`,
      ...ALL_MEASURES.map((measure) => savedText(saved[measure])),
    ]);
  return [
    '### Saved against classic Euclid',
    rows.length > 0 ? table(['implementation', 'task', ...ALL_MEASURES], rows) : '',
    ...refusalsOf(notCounted).map(({ names, reason }) => text(`Not counted: ${names.join(', ')} (${reason}).`)),
  ];
}

function benchBlocks(bench: BenchSection): string[] {
  return [
    ...(bench.gate ? [`### ${text(gateTitle(bench.gate))}`, table(GATE_TITLES, bench.gate.cells.map(gateRow))] : []),
    ...seriesTables(bench).flatMap(({ title, sizes, rows }) => [
      `### Time for ${text(title)}`,
      table(
        ['bits', ...sizes.map(grouped)],
        rows.map(({ name, cells }) => [name, ...cells.map(cellText)]),
      ),
    ]),
    list([`${FASTEST_MARK}.`, ...(bench.notes ?? []), ...dropoutRemarks(bench)]),
  ];
}

function papersBlocks({ summary, items }: PapersSection): string[] {
  const rows = items
    .filter(({ verdict }) => verdict === 'failed')
    .map(({ source, claim, published, measured }) => [source, claim, published, measured]);
  return [
    `### Papers: ${counted(items.length, 'item')} recomputed`,
    summary
      .split(/(?<=\.) /)
      .map(text)
      .join(' '),
    rows.length > 0 ? table(['not reproduced', 'claim', 'published', 'measured'], rows) : '',
  ];
}

export function renderMarkdown(report: Report): string {
  const { check, count, bench, papers } = report;
  return document([
    `## gcdlab: ${text(verdictText(verdictOf(report)))}`,
    ...(check ? checkBlocks(report, check) : []),
    ...(bench ? benchBlocks(bench) : []),
    ...(count ? countBlocks(count) : []),
    ...(papers ? papersBlocks(papers) : []),
  ]);
}

export function renderComparisonMarkdown(comparison: Comparison): string {
  const rows = comparison.differences.map(({ effect, subject, detail }) => [effect, subject, detail]);
  return document([
    `## gcdlab compare: ${text(comparisonHeadline(comparison))}`,
    rows.length > 0 ? table(['effect', 'row', 'difference'], rows) : '',
    list(comparison.notes),
  ]);
}
