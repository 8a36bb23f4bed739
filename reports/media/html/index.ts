/** The report as one HTML file: static SVG and text, which a small script makes easier to explore. */
import { createHash } from 'node:crypto';
import { answersOf } from '../../answers/index.ts';
import { ownAnswersOf } from '../../answers/own-code.ts';
import type { Answer } from '../../answers/reply.ts';
import type { Report } from '../../schema/report.ts';
import { savingsOf } from '../../summaries/savings.ts';
import { disclosure, type Section } from './blocks.ts';
import { html, Markup } from './markup.ts';
import { pensOf } from './pens.ts';
import { SCRIPT } from './script/index.ts';
import { agreementSection } from './sections/agreement.ts';
import { countsSection } from './sections/counts.ts';
import { coverageSection } from './sections/coverage.ts';
import { findingsSection } from './sections/findings.ts';
import { jacobiSection } from './sections/jacobi.ts';
import { methodSection } from './sections/method.ts';
import { answerCards, masthead, pageTitle } from './sections/overview.ts';
import { papersSection } from './sections/papers.ts';
import { savingsSection } from './sections/savings.ts';
import { timingsSection } from './sections/timings.ts';
import { wordSizeSection } from './sections/word-size.ts';
import { PAGE } from './styles/page.ts';
import { PLOTS } from './styles/plots.ts';
import { TABLES } from './styles/tables.ts';
import { THEME } from './styles/theme.ts';

const STYLE = [THEME, PAGE, TABLES, PLOTS].join('');

const digest = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Nothing may be fetched, and nothing may run or style the page but these two texts. */
const POLICY = `default-src 'none'; script-src ${digest(SCRIPT)}; style-src ${digest(STYLE)}; base-uri 'none'; form-action 'none'`;

/** In a report about the user's own code, the study of Lehmer's method shrinks to its answers, with the rest folded. */
function asBackground(section: Section, answers: readonly Answer[]): Section {
  const answer = answers.find(({ topic }) => topic === section.id);
  const body = disclosure('Show the figures', [answer && html`<p>${section.lead}</p>`, section.body]);
  return {
    ...section,
    lead: answer ? html`<b>${answer.headline}</b> ${answer.detail}` : section.lead,
    body,
    isBackground: true,
  };
}

function sectionsOf(report: Report, reportPath: string, isOwn: boolean): Section[] {
  const { check, count, bench, papers } = report;
  const savings = savingsOf(report);
  const pens = pensOf(report);
  const present = (...sections: (Section | undefined)[]): Section[] =>
    sections.filter((section) => section !== undefined);
  const checked = present(
    check && agreementSection(report, check),
    check && findingsSection(report, check, reportPath),
  );
  const measured = present(
    check && coverageSection(check),
    count && countsSection(count),
    bench && timingsSection(bench, pens),
  );
  const lehmer = present(savings && savingsSection(savings, papers), wordSizeSection(savings, papers));
  const sources = present(papers && papersSection(papers), papers && jacobiSection(papers, pens));
  if (!isOwn) return [...checked, ...lehmer, ...measured, ...sources, methodSection(report)];
  const answers = answersOf(report);
  const background = [...lehmer, ...sources].map((section) => asBackground(section, answers));
  return [...checked.toReversed(), ...measured, ...background, methodSection(report)];
}

/** `reportPath` is where the replay commands look for the JSON report. */
export function renderHtml(report: Report, reportPath = 'gcdlab-report/report.json'): string {
  const own = ownAnswersOf(report);
  const sections = sectionsOf(report, reportPath, own.length > 0);
  const body = sections.map(
    ({ id, title, lead, body: content, isBackground }) =>
      html`<section id="${id}"${isBackground && html` class="background"`}><h2>${title}</h2>${lead && html`<p class="lead">${lead}</p>`}${content}</section>\n`,
  );
  return html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${new Markup(POLICY)}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${pageTitle(report)}</title>
    <style>${new Markup(STYLE)}</style></head>
    <body>${masthead(report, sections)}
    <main>${answerCards(own.length > 0 ? own : answersOf(report), report)}${body}</main>
    <script>${new Markup(SCRIPT)}</script></body></html>
  `.source;
}
