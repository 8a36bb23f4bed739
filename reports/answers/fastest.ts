import { distinct, groupsOf } from '../collections.ts';
import type { BenchSection } from '../schema/bench.ts';
import { mainSeries, type Standing, standingsOf } from '../summaries/standings.ts';
import { counted, grouped } from '../text.ts';
import { bitsText, listText, shortName } from '../wording.ts';
import { names, type Reply } from './reply.ts';

function leadText({ leaders }: Standing): string {
  const list = leaders.map(({ implementation }) => implementation);
  if (list.length > 3) return `${list.length} implementations tie`;
  // Without its quotation marks, our own code's name would read as praise.
  const quoted = list.toSorted().map((name) => (name === 'fast' ? 'gcdlab’s own “fast”' : name));
  return `${names(quoted)} ${list.length === 1 ? 'leads' : 'tie'}`;
}

function spanText(run: readonly Standing[]): string {
  const [from = 0, to = from] = [run[0]?.bits, run.at(-1)?.bits];
  return from === to ? `at ${bitsText(from)}` : `from ${grouped(from)} to ${bitsText(to)}`;
}

export function gateText({ against, threshold, cells }: NonNullable<BenchSection['gate']>): string {
  const verdicts = groupsOf(cells, ({ verdict }) => verdict).map(
    (group) => `${group.length} ${group[0].verdict.replace('-', ' ')}`,
  );
  const limit = `${Number((100 * threshold).toFixed(1))}%`;
  return `The ${limit} gate against ${shortName(against)} judged ${counted(cells.length, 'task')}${cells.length > 0 ? `: ${listText(verdicts)}` : ''}.`;
}

export function fastest(bench: BenchSection): Reply {
  const series = mainSeries(bench);
  const gate = bench.gate && gateText(bench.gate);
  if (!series) return ['Unknown: nothing earned a time.', gate];
  const standings = standingsOf(series);
  const runs: Standing[][] = [];
  for (const standing of standings) {
    const previous = runs.at(-1);
    if (previous?.[0] && leadText(previous[0]) === leadText(standing)) previous.push(standing);
    else runs.push([standing]);
  }
  const leads = runs.flatMap((run) => (run[0] ? `${leadText(run[0])} ${spanText(run)}` : []));
  const [{ operation, corpus, implementation }] = series;
  const field = distinct(series.map((result) => result.implementation)).length;

  const headline = `${leads.length > 2 ? `${leads.at(-1)}. On shorter numbers it varies` : leads.join('; ')}.`;
  return [
    field === 1 ? `Only ${shortName(implementation)} was timed.` : headline,
    field > 1 && leads.length > 2 && `On those, ${leads.slice(0, -1).join('; ')}.`,
    `This is ${shortName(operation)} on ${shortName(corpus)} operands${field > 1 ? `, among ${field} implementations` : ''}, on one machine.`,

    gate,
  ];
}
