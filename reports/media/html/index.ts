/** The report as one HTML file: static SVG and text, which a small script makes easier to explore. */

import { createHash } from 'node:crypto';
import { answersOf, lehmerAnswersOf } from '../../answers/index.ts';
import { ownAnswersOf } from '../../answers/own-code.ts';
import { group, type Section } from '../../blocks/block.ts';
import { pensOf } from '../../blocks/pens.ts';
import type { Report } from '../../schema/report.ts';
import { checkMatrixSection } from '../../sections/check.ts';
import { countsSection } from '../../sections/counts.ts';
import { coverageSection } from '../../sections/coverage.ts';
import { findingsSection } from '../../sections/findings.ts';
import { gateSection } from '../../sections/gate.ts';
import { methodSection } from '../../sections/method.ts';
import { papersSection } from '../../sections/papers/index.ts';
import { jacobiSection } from '../../sections/papers/jacobi.ts';
import { savingsSection } from '../../sections/papers/savings.ts';
import { sweepBlocks } from '../../sections/papers/word-sizes.ts';
import { pullRequestSection } from '../../sections/pull-request.ts';
import { timingsSection } from '../../sections/timings/index.ts';
import { wordsSection } from '../../sections/words/index.ts';
import { savingsOf } from '../../summaries/savings.ts';
import { wordsOf } from '../../summaries/words.ts';
import { clipped } from '../../text.ts';
import { markupOf } from './blocks.ts';
import { answerCards, masthead, navigation, pageTitle } from './first-screen.ts';
import { html, Markup } from './markup.ts';
import { SCRIPT } from './script/index.ts';
import { PAGE } from './styles/page.ts';
import { PLOTS } from './styles/plots.ts';
import { TABLES } from './styles/tables.ts';
import { THEME } from './styles/theme.ts';

const STYLE = [THEME, PAGE, TABLES, PLOTS].join('');

const digest = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** A section that brings its own markup, style and script: the playground, which reports/ cannot import. */
export interface Embedded extends Omit<Section, 'blocks'> {
  readonly body: Markup;
  readonly style: string;
  readonly script: string;
}

/** Nothing may be fetched, and nothing may run or style the page but its two texts, and workers that the script makes. */
export function documentOf(title: string, body: Markup, embedded?: Embedded): string {
  const [style, script] = [STYLE + (embedded?.style ?? ''), SCRIPT + (embedded?.script ?? '')];
  const policy = `default-src 'none'; script-src ${digest(script)}; style-src ${digest(style)}; worker-src blob:; base-uri 'none'; form-action 'none'`;
  return html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>${new Markup(style)}</style></head>
    <body>${body}
    <script>${new Markup(script)}</script></body></html>
  `.source;
}

type PageSection = Section & { readonly isBackground?: boolean };

/** In a report about the user's own code, the study of Lehmer's method is folded. */
function asBackground(section: Section): PageSection {
  return { ...section, blocks: group('Show the figures', section.blocks, 'closed'), isBackground: true };
}

function sectionsOf(report: Report, reportPath: string, isOwn: boolean): PageSection[] {
  const { check, count, bench, papers } = report;
  const [savings, words] = [savingsOf(report), wordsOf(report)];
  const present = (...sections: (Section | undefined)[]): Section[] =>
    sections.filter((section) => section !== undefined);
  const checked = present(
    check && checkMatrixSection(report, check),
    check && findingsSection(report, check, reportPath),
  );
  const measured = present(
    check && coverageSection(check),
    count && countsSection(count, 'complete', bench),
    bench?.gate && gateSection(bench.gate),
    bench && timingsSection(report, bench, 'complete'),
  );
  const lehmer = present(
    savings && savingsSection(savings, papers),
    words && wordsSection(words, 'complete', papers && sweepBlocks(papers)),
  );
  const sources = present(papers && papersSection(papers, 'complete'), papers && jacobiSection(papers, pensOf(report)));
  if (report.gate)
    return [pullRequestSection(report, report.gate), ...checked.toReversed(), ...measured, methodSection(report)];
  if (!isOwn) return [...checked, ...lehmer, ...measured, ...sources, methodSection(report)];
  const background = [...lehmer, ...sources].map(asBackground);
  return [...checked.toReversed(), ...measured, ...background, methodSection(report)];
}

/** `reportPath` is where the replay commands look for the JSON report. */
export function renderHtml(report: Report, reportPath = 'gcdlab-report/report.json', embedded?: Embedded): string {
  const own = ownAnswersOf(report);
  const all = own.length > 0 ? [...own, ...lehmerAnswersOf(report)] : answersOf(report);
  // A pull request has a summary of its own.
  const answers = report.gate ? [] : all;
  const sections = sectionsOf(report, reportPath, own.length > 0);
  if (embedded) sections.push({ ...embedded, blocks: [] });
  const body = sections.map(
    ({ id, title, lead, blocks, isBackground }) =>
      html`<section id="${id}"${isBackground && html` class="background"`}><h2>${clipped(title, 200)}</h2>${lead && html`<p class="lead">${lead}</p>`}${id === embedded?.id ? embedded.body : markupOf(blocks)}</section>\n`,
  );
  const page = html`${masthead(report, answers)}
    <main>${answerCards(answers, report)}${navigation(sections)}${body}</main>`;
  return documentOf(pageTitle(report), page, embedded);
}
