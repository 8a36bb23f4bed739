/** Johnson and Waterman's open questions on Jacobi's algorithm, and the experiments behind the answers. */

import { distinct, groupsOf } from '../../../collections.ts';
import type { PapersSection } from '../../../schema/papers.ts';
import { counted, duration, grouped, percent } from '../../../text.ts';
import { bitsText, NOT_APPLICABLE } from '../../../wording.ts';
import { disclosure, figure, nameOf, type Section, table } from '../blocks.ts';
import { type Content, html, joined } from '../markup.ts';
import type { Pens } from '../pens.ts';
import { sizeAxis, timeAxis } from '../plots/axes.ts';
import { lineChart } from '../plots/line-chart.ts';

type Jacobi = PapersSection['jacobi'];

const tripleText = (triple: readonly string[]): string => `(${triple.join(', ')})`;

function raceFigure({ race }: Jacobi, pens: Pens): Content {
  if (race.length === 0) return undefined;
  const sizes = distinct(race.map(({ bits }) => bits));
  const runners = groupsOf(race, ({ implementation }) => implementation);
  const description = 'Time against operand size for three random operands';
  const rows = runners.map((group) => [
    nameOf(group[0].implementation),
    ...sizes.map((size) => {
      const row = group.find(({ bits }) => bits === size);
      if (!row) return NOT_APPLICABLE;
      return html`${duration(row.nsPerOp)}<small class="below">${counted(Math.round(row.divisions), 'division')}</small><small class="below">${counted(row.samples, 'triple')}</small>`;
    }),
  ]);
  return figure({
    caption: html`<b>The gcd of three random operands.</b> Timed in one process; “nested” is gcd(gcd(a, b), c).`,
    plot: lineChart({
      description,
      size: 'full',
      x: sizeAxis(sizes),
      y: timeAxis(race.map(({ nsPerOp }) => nsPerOp)),
      lines: runners.map((group) => ({
        label: group[0].implementation,
        classes: pens(group[0].implementation).classes,
        points: group.map(({ bits, nsPerOp }) => ({ x: bits, y: nsPerOp })),
      })),
    }),
    table: table(description, ['implementation', ...sizes.map(bitsText)], rows),
  });
}

function evidence({ permuting, smallestSlower, worstCases }: Jacobi): Content {
  const share = (part: number, all: number): Content =>
    html`${grouped(part)} <small class="share">${all > 0 ? percent(part / all, 2) : NOT_APPLICABLE}</small>`;
  const folded = (title: string, titles: string[], rows: Content[][], prose: number[] = []): Content =>
    rows.length > 0 && disclosure(title, table(title, titles, rows, { prose }));
  return [
    folded(
      'How often permuting takes more steps, and fewer',
      ['triples', 'search', 'tried', 'more steps', 'fewer steps'],
      permuting.map(({ scope, exhaustive, triples, more, fewer }) => [
        scope,
        exhaustive ? 'exhaustive' : 'sampled',
        grouped(triples),
        share(more, triples),
        share(fewer, triples),
      ]),
    ),
    folded(
      'The smallest triples on which permuting is slower',
      ['triple', 'plain steps', 'permuted steps'],
      smallestSlower.map(({ triple, plainSteps, permutedSteps }) => [tripleText(triple), plainSteps, permutedSteps]),
    ),
    folded(
      'The worst cases, and their recurrences',
      ['variant', 'searched to', 'recurrence', 'growth', 'steps per digit', 'least triple for each number of steps'],
      worstCases.map(({ variant, searchedTo, recurrence, growth, stepsPerDigit, triples }) => [
        variant,
        grouped(searchedTo),
        recurrence ?? 'none found',
        growth?.toFixed(4) ?? NOT_APPLICABLE,
        stepsPerDigit?.toFixed(2) ?? NOT_APPLICABLE,
        joined(triples.map(({ steps, triple }) => html`<small>${steps}:</small>&nbsp;${tripleText(triple)}`)),
      ]),
      [2, 5],
    ),
  ];
}

export function jacobiSection({ jacobi }: PapersSection, pens: Pens): Section {
  const answers = jacobi.findings.map(
    ({ question, answer }) => html`<div><dt>${question}</dt><dd>${answer}</dd></div>`,
  );
  return {
    id: 'jacobi',
    label: 'Jacobi',
    title: 'Jacobi’s algorithm',
    lead:
      'Jacobi’s algorithm takes the gcd of three integers at once. Johnson and Waterman left these questions about it ' +
      'open. The answers come from experiment: they are evidence, not proof.',
    body: html`<dl class="questions">${answers}</dl>${raceFigure(jacobi, pens)}<div class="list">${evidence(jacobi)}</div>`,
  };
}
