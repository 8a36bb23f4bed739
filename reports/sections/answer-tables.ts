/** The figures under an answer, where its headline names only one size. */
import { ordinal, placingsOf } from '../answers/own-rank.ts';
import type { Answer } from '../answers/reply.ts';
import { figures, NOT_APPLICABLE, names, numeric, prose, type Table, table } from '../blocks/table.ts';
import { groupsOf } from '../collections.ts';
import type { BenchSection } from '../schema/bench.ts';
import type { PapersSection } from '../schema/papers.ts';
import type { Report } from '../schema/report.ts';
import { mainSeries, standingsOf } from '../summaries/standings.ts';
import { duration, grouped, ratio } from '../text.ts';
import { fastestWordsText, listText, shortName } from '../wording.ts';

const MOST_LEADERS = 4;
/** Beside the smallest, as many as fit in a card. */
const MOST_SIZES = 4;

function leadersTable(bench: BenchSection): Table | undefined {
  return table('The fastest at each size', standingsOf(mainSeries(bench) ?? []), [
    figures('bits', ({ bits }) => numeric(bits, grouped)),
    prose('fastest', ({ leaders }) => ({
      text: listText(
        leaders.map(({ implementation }) => shortName(implementation, 24)),
        MOST_LEADERS,
      ),
      beside: leaders.length > 1 ? 'tied' : undefined,
    })),
    figures('time', ({ leaders }) => numeric(leaders[0].nsPerOp, duration)),
    names('next', ({ next }) =>
      next ? { text: next.implementation, beside: ratio(next.ratioToFastest) } : NOT_APPLICABLE,
    ),
  ]);
}

function fastestWordsTable({ sweep }: PapersSection): Table | undefined {
  const ordered = sweep.bestWords
    .filter(({ rough }) => !rough)
    .sort((a, b) => a.bits - b.bits || b.byTime.speedup - a.byTime.speedup);
  const sizes = groupsOf(ordered, ({ bits }) => bits).map(([first]) => first);
  const stride = Math.ceil(sizes.length / MOST_SIZES);
  const best = sizes.filter((_, index) => index === 0 || (sizes.length - 1 - index) % stride === 0);
  return table('The fastest word at each size', best.length > 1 ? best : [], [
    figures('operand bits', ({ bits }) => numeric(bits, grouped)),
    prose('fastest word', ({ byTime }) => fastestWordsText(byTime)),
    figures('speed over Euclid’s', ({ byTime }) => numeric(byTime.speedup, ratio)),
  ]);
}

function placingsTable(bench: BenchSection, name: string): Table | undefined {
  const { placings, field } = placingsOf(bench, name);
  return table('Its rank at each size', field > 1 && placings.length > 1 ? placings : [], [
    figures('bits', ({ own }) => numeric(own.bits, grouped)),
    prose('rank', ({ own, isTied }) => ({ ...numeric(own.rank, ordinal), beside: isTied ? 'tied' : undefined })),
    figures('time', ({ own }) => numeric(own.nsPerOp, duration)),
    figures('over the least', ({ own }) => numeric(own.ratioToFastest, ratio)),
  ]);
}

export function answerTable({ topic, implementation }: Answer, { bench, papers }: Report): Table | undefined {
  if (topic === 'words') return papers && fastestWordsTable(papers);
  if (topic !== 'time' || !bench) return undefined;
  return implementation === undefined ? leadersTable(bench) : placingsTable(bench, implementation);
}
