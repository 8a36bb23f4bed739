/** The first screen: the verdict, and the answers. */

import type { Answer } from '../../answers/reply.ts';
import type { Section } from '../../blocks/block.ts';
import { groupsOf } from '../../collections.ts';
import { pluginNames } from '../../plugins.ts';
import type { Report } from '../../schema/report.ts';
import { answerTable } from '../../sections/answer-tables.ts';
import { clipped } from '../../text.ts';
import { verdictOf, verdictText } from '../../verdict.ts';
import { listText, shortName } from '../../wording.ts';
import { markupOf } from './blocks.ts';
import { badge } from './elements.ts';
import { type Content, html, type Markup } from './markup.ts';

const VERDICTS = {
  passed: ['good', 'Passed'],
  failed: ['bad', 'Failed'],
  empty: ['warning', 'Nothing to go on'],
} as const;

const ABOUT = 'gcdlab tests code that finds the greatest common divisor of long numbers.';
const ABOUT_LEHMER =
  'Euclid’s algorithm divides the full-length numbers at every step. Lehmer’s method does most steps on their leading digits, ' +
  'called the word.';

function card(answer: Answer, report: Report): Markup {
  const { topic, question, headline, detail } = answer;
  return html`<article class="answer"><h2><a href="#${topic}">${question}</a></h2>
    <p class="headline">${headline}</p>
    <details class="more" open><summary>Details</summary><p>${detail}</p>${markupOf(answerTable(answer, report))}</details></article>`;
}

export function pageTitle(report: Report): string {
  const plugins = pluginNames(report).map((name) => shortName(name));
  return plugins.length > 0 ? `gcdlab report on ${listText(plugins, 3)}` : 'gcdlab report';
}

export function masthead(report: Report, answers: readonly Answer[]): Markup {
  const { date, node, cpu } = report.environment;
  const verdict = verdictOf(report);
  const [tone, label] = VERDICTS[verdict.status];
  const facts = [date.slice(0, 10), `${report.profile} profile`, `Node ${node}`, cpu].filter(Boolean);
  return html`<header><div class="title-row"><h1>${pageTitle(report)}</h1>${badge({ text: label, tone })}</div>
    <p class="facts">${facts.map((fact) => clipped(fact, 60)).join(' · ')}</p>
    ${verdict.status !== 'passed' && html`<p class="verdict ${tone}">${clipped(verdictText(verdict), 500)}</p>`}
    <p class="about">${ABOUT}${answers.some(({ topic }) => topic === 'savings' || topic === 'words') && ` ${ABOUT_LEHMER}`}</p></header>`;
}

export const navigation = (sections: readonly Section[]): Markup =>
  html`<nav aria-label="Sections">${sections.map(({ id, label }) => html`<a href="#${id}">${label}</a>`)}</nav>`;

export function answerCards(answers: readonly Answer[], report: Report): Content {
  const rows = groupsOf(answers, ({ implementation }) => implementation ?? null);
  return rows.map(
    (row) =>
      html`<div class="answers${row.length === 3 && ' three'}">${row.map((answer) => card(answer, report))}</div>`,
  );
}
