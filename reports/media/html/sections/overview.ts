/** The first screen: the verdict, and the answers. */
import { ordinal, placingsOf } from '../../../answers/own-rank.ts';
import type { Answer } from '../../../answers/reply.ts';
import { groupsOf } from '../../../collections.ts';
import type { BenchSection } from '../../../schema/bench.ts';
import type { PapersSection } from '../../../schema/papers.ts';
import type { Report } from '../../../schema/report.ts';
import { mainSeries, standingsOf } from '../../../summaries/standings.ts';
import { clipped, duration, grouped, ratio } from '../../../text.ts';
import { verdictOf, verdictText } from '../../../verdict.ts';
import { fastestWordsText, listText, NOT_APPLICABLE, shortName } from '../../../wording.ts';
import { badge, nameOf, type Section, table } from '../blocks.ts';
import { type Content, html, joined, type Markup } from '../markup.ts';

const MOST_LEADERS = 3;
/** Beside the smallest, as many as fit in a card. */
const MOST_SIZES = 4;

const VERDICTS = {
  passed: ['good', 'Passed'],
  failed: ['bad', 'Failed'],
  empty: ['warning', 'Nothing to go on'],
} as const;

function leadersTable(bench: BenchSection): Content {
  const standings = standingsOf(mainSeries(bench) ?? []);
  const rows = standings.map(({ bits, leaders, next }) => [
    grouped(bits),
    [
      joined(leaders.slice(0, MOST_LEADERS).map(({ implementation }) => nameOf(implementation, 24))),
      leaders.length > MOST_LEADERS && ` and ${leaders.length - MOST_LEADERS} more`,
      leaders.length > 1 && html` <small>tied</small>`,
    ],
    duration(leaders[0].nsPerOp),
    next ? [nameOf(next.implementation, 24), html` <small>${ratio(next.ratioToFastest)}</small>`] : NOT_APPLICABLE,
  ]);
  return table('The fastest at each size', ['bits', 'fastest', 'time', 'next'], rows, { prose: [1, 3] });
}

/** The headline names the largest size, where Lehmer does best. This shows the rest. */
function bestWordsTable({ sweep }: PapersSection): Content {
  const ordered = sweep.bestWords
    .filter(({ rough }) => !rough)
    .toSorted((a, b) => a.bits - b.bits || b.byTime.speedup - a.byTime.speedup);
  const sizes = groupsOf(ordered, ({ bits }) => bits).map(([first]) => first);
  const stride = Math.ceil(sizes.length / MOST_SIZES);
  const best = sizes.filter((_, index) => index === 0 || (sizes.length - 1 - index) % stride === 0);
  const rows = [
    ['fastest word', ...best.map(({ byTime }) => fastestWordsText(byTime))],
    ['speed over Euclid’s', ...best.map(({ byTime }) => ratio(byTime.speedup))],
  ];
  return (
    best.length > 1 &&
    table('The fastest word at each size', ['operand bits', ...best.map(({ bits }) => grouped(bits))], rows)
  );
}

function placingsTable(bench: BenchSection, name: string): Content {
  const { placings, field } = placingsOf(bench, name);
  const rows = placings.map(({ own, isTied }) => [
    grouped(own.bits),
    [ordinal(own.rank), isTied && html` <small>tied</small>`],
    duration(own.nsPerOp),
    ratio(own.ratioToFastest),
  ]);
  return (
    field > 1 && rows.length > 1 && table('Its rank at each size', ['bits', 'rank', 'time', 'over the least'], rows)
  );
}

function card({ topic, question, headline, detail, subject }: Answer, { bench, papers }: Report): Markup {
  const figures = [
    topic === 'time' && bench && (subject === undefined ? leadersTable(bench) : placingsTable(bench, subject)),
    topic === 'words' && papers && bestWordsTable(papers),
  ];
  return html`<article class="answer"><h2><a href="#${topic}">${question}</a></h2>
    <p class="headline">${headline}</p><p>${detail}</p>${figures}</article>`;
}

export function pageTitle({ implementations }: Report): string {
  const plugins = implementations.filter(({ source }) => source.kind !== 'built-in').map(({ name }) => shortName(name));
  return plugins.length > 0 ? `gcdlab report on ${listText(plugins, 3)}` : 'gcdlab report';
}

export function masthead(report: Report, sections: readonly Section[]): Markup {
  const { date, node, cpu } = report.environment;
  const verdict = verdictOf(report);
  const [tone, label] = VERDICTS[verdict.status];
  const facts = [
    'Big-integer GCD code, measured',
    date.slice(0, 10),
    `${report.profile} profile`,
    `Node ${node}`,
    cpu,
  ].filter(Boolean);
  return html`<header><div class="title-row"><h1>${pageTitle(report)}</h1>${badge(tone, label)}</div>
    <p class="facts">${facts.map((fact) => clipped(fact, 60)).join(' · ')}</p>
    ${verdict.status !== 'passed' && html`<p class="verdict ${tone}">${clipped(verdictText(verdict), 500)}</p>`}
    <nav aria-label="Sections">${sections.map(({ id, label: text }) => html`<a href="#${id}">${text}</a>`)}</nav></header>`;
}

export function answerCards(answers: readonly Answer[], report: Report): Content {
  const rows = groupsOf(answers, ({ subject }) => subject ?? null);
  return rows.map(
    (row) =>
      html`<div class="answers${row.length === 3 && ' three'}">${row.map((answer) => card(answer, report))}</div>`,
  );
}
