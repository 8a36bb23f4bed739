/** Johnson and Waterman's open questions on Jacobi's algorithm, and the experiments behind the answers. */
import { sizeAxis, timeAxis } from '../../blocks/axes.ts';
import { type Blocks, group, notes, paragraph, type Section, titled } from '../../blocks/block.ts';
import type { Pens } from '../../blocks/pens.ts';
import { type Cell, figures, NOT_APPLICABLE, names, numeric, pivoted, prose, table } from '../../blocks/table.ts';
import { type Group, groupsOf } from '../../collections.ts';
import type { PapersSection } from '../../schema/papers.ts';
import { duration, grouped, percent } from '../../text.ts';
import { bitsText } from '../../wording.ts';

type Race = PapersSection['jacobi']['race'];

const tripleText = (triple: readonly string[]): string => `(${triple.join(', ')})`;
const byImplementation = (race: Race): Group<Race[number]>[] => groupsOf(race, ({ implementation }) => implementation);

const cellOf = (row: Race[number]): Cell => ({ ...numeric(row.nsPerOp, duration), beside: grouped(row.divisions) });

export function raceTable({ jacobi: { race } }: PapersSection): Blocks {
  const sizes = groupsOf(race, ({ bits }) => bits).map(
    ([{ bits, samples }]) => `${grouped(samples)} at ${bitsText(bits)}`,
  );
  const times = table('Three random operands: time, and divisions outside batches', byImplementation(race), [
    names('implementation', ([{ implementation }]) => implementation),
    ...pivoted(race, ({ bits }) => bitsText(bits), cellOf),
  ]);
  return times && group(times.title, [times, notes(`Triples: ${sizes.join(', ')}.`)]);
}

function raceChart(papers: PapersSection, pens: Pens): Blocks {
  const { race } = papers.jacobi;
  if (race.length === 0) return undefined;
  return {
    kind: 'chart',
    title: 'The gcd of three random operands',
    caption: 'Timed in one process; “nested” is gcd(gcd(a, b), c).',
    plot: {
      type: 'lines',
      size: 'full',
      x: sizeAxis(race.map(({ bits }) => bits)),
      y: timeAxis(race.map(({ nsPerOp }) => nsPerOp)),
      lines: byImplementation(race).map((own) => ({
        label: own[0].implementation,
        stroke: pens(own[0].implementation).stroke,
        points: own.map(({ bits, nsPerOp }) => ({ x: bits, y: nsPerOp })),
      })),
    },
    values: raceTable(papers),
  };
}

function evidence({ permuting, smallestSlower, worstCases }: PapersSection['jacobi']): Blocks {
  const share = (part: number, all: number): Cell => ({
    ...numeric(part, grouped),
    beside: all > 0 ? percent(part / all, 2) : NOT_APPLICABLE,
  });
  return [
    table('How often permuting takes more steps, and fewer', permuting, [
      prose('triples', ({ scope }) => scope),
      prose('search', ({ exhaustive }) => (exhaustive ? 'exhaustive' : 'sampled')),
      figures('tried', ({ triples }) => numeric(triples, grouped)),
      figures('more steps', ({ more, triples }) => share(more, triples)),
      figures('fewer steps', ({ fewer, triples }) => share(fewer, triples)),
    ]),
    table('The smallest triples on which permuting is slower', smallestSlower, [
      prose('triple', ({ triple }) => tripleText(triple)),
      figures('plain steps', ({ plainSteps }) => numeric(plainSteps, String)),
      figures('permuted steps', ({ permutedSteps }) => numeric(permutedSteps, String)),
    ]),
    table('The worst cases, and their recurrences', worstCases, [
      prose('variant', ({ variant }) => variant),
      figures('searched to', ({ searchedTo }) => numeric(searchedTo, grouped)),
      prose('recurrence', ({ recurrence }) => recurrence ?? 'none found'),
      figures('growth', ({ growth }) => numeric(growth, (value) => value.toFixed(4))),
      figures('steps per digit', ({ stepsPerDigit }) => numeric(stepsPerDigit, (value) => value.toFixed(2))),
      prose('least triple for each number of steps', ({ triples }) =>
        triples.map(({ steps, triple }) => `${steps}:\u00a0${tripleText(triple)}`).join(', '),
      ),
    ]),
  ].map((found) => titled(found, 'closed'));
}

export function jacobiSection(papers: PapersSection, pens: Pens): Section {
  const answers = papers.jacobi.findings.map(({ question, answer }) => paragraph(answer, question));
  return {
    id: 'jacobi',
    label: 'Jacobi',
    title: 'Jacobi’s algorithm',
    lead:
      'Jacobi’s algorithm takes the gcd of three integers at once. Johnson and Waterman left these questions about it ' +
      'open. The answers come from experiment: they are evidence, not proof.',
    blocks: [{ kind: 'side-by-side', columns: answers }, raceChart(papers, pens), evidence(papers.jacobi)],
  };
}
