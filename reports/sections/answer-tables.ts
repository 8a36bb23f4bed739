/** The figures under an answer, where its headline names only one size. */
import { ordinal, placingsOf } from '../answers/own-rank.ts';
import type { Answer } from '../answers/reply.ts';
import { figures, NOT_APPLICABLE, names, numeric, prose, type Table, table } from '../blocks/table.ts';
import type { BenchSection } from '../schema/bench.ts';
import type { Report } from '../schema/report.ts';
import { mainSeries, standingsOf } from '../summaries/standings.ts';
import { mainTasks, wordsOf } from '../summaries/words.ts';
import { duration, grouped, ratio } from '../text.ts';
import { listText, shortName } from '../wording.ts';
import { fastestSavingsTable } from './words/tables.ts';

const MOST_LEADERS = 4;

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
    names('next, slower by', ({ next }) =>
      next ? { text: next.implementation, beside: ratio(next.ratioToFastest) } : NOT_APPLICABLE,
    ),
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

export function answerTable({ topic, implementation }: Answer, report: Report): Table | undefined {
  const [{ bench }, words] = [report, wordsOf(report)];
  if (topic === 'words') return words && fastestSavingsTable(mainTasks(words));
  if (topic !== 'time' || !bench) return undefined;
  return implementation === undefined ? leadersTable(bench) : placingsTable(bench, implementation);
}
