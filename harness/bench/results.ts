/** From the times of an experiment to what a report holds. */
import type { BenchResult, BenchSection } from '../../reports/schema/bench.ts';
import type { Entry } from './experiment.ts';
import { estimate, estimateRatio, logLogSlope } from './statistics.ts';

type Results = Pick<BenchSection, 'results' | 'dropouts' | 'growth' | 'crossovers'>;

function groupedBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

const seriesOf = ({ task }: Entry): string => `${task.operation} ${task.corpus}`;

/** An implementation shares the rank of the one that opened it, until it is clearly slower than that one. */
function ranked(entries: readonly Entry[]): BenchResult[] {
  const order = entries.map((entry) => ({ entry, ...estimate(entry.times) })).sort((a, b) => a.value - b.value);
  const fastest = order[0]?.entry.times ?? [];
  let [leader, rank] = [fastest, 1];
  return order.map(({ entry: { task, implementation, times }, value, interval }, place) => {
    if (estimateRatio(times, leader).interval[0] > 1) [leader, rank] = [times, place + 1];
    const ratio = estimateRatio(times, fastest);
    return {
      implementation: implementation.name,
      operation: task.operation,
      corpus: task.corpus,
      bits: task.bits,
      nsPerOp: value,
      ci95: interval,
      inputs: task.inputs.length,
      processes: times.length,
      rounds: Math.min(...times.map((rounds) => rounds.length)),
      ratioToFastest: ratio.value,
      ratioCi95: ratio.interval,
      rank,
    };
  });
}

/** Fixed costs flatten the small sizes, so only the last three count. */
function growthOf(line: readonly Entry[]): Results['growth'] {
  const top = line.slice(-3);
  const [first, last] = [top[0], top.at(-1)];
  if (!first || !last || first === last) return [];
  const { operation, corpus, bits: fromBits } = first.task;
  const exponent = logLogSlope(top.map(({ task, times }) => [task.bits, estimate(times).value]));
  return [{ implementation: first.implementation.name, operation, corpus, exponent, fromBits, toBits: last.task.bits }];
}

function crossoversOf(first: readonly Entry[], second: readonly Entry[]): Results['crossovers'] {
  const clear = first.flatMap((entry) => {
    const other = second.find(({ task }) => task === entry.task);
    if (!other) return [];
    const { value, interval } = estimateRatio(entry.times, other.times);
    return interval[0] > 1 || interval[1] < 1 ? [{ entry, other, log: Math.log(value) }] : [];
  });
  return clear.flatMap((before, index) => {
    const after = clear[index + 1];
    if (!after || before.log * after.log > 0) return [];
    const { operation, corpus, bits } = before.entry.task;
    const [winner, loser] = after.log < 0 ? [after.entry, after.other] : [after.other, after.entry];
    const crossing = bits * (after.entry.task.bits / bits) ** (before.log / (before.log - after.log));
    return [
      {
        operation,
        corpus,
        overtakes: winner.implementation.name,
        overtaken: loser.implementation.name,
        bits: Number(crossing.toPrecision(2)),
      },
    ];
  });
}

export function resultsOf(entries: readonly Entry[]): Results {
  const timed = entries.filter(({ times }) => times.length >= 2);
  const series = groupedBy(timed, seriesOf).map((members) =>
    groupedBy(members, ({ implementation }) => implementation),
  );
  return {
    results: groupedBy(timed, ({ task }) => task).flatMap(ranked),
    dropouts: entries.flatMap(({ dropout }) => dropout ?? []),
    growth: series.flat().flatMap(growthOf),
    crossovers: series.flatMap((lines) =>
      lines.flatMap((line, i) => lines.slice(i + 1).flatMap((other) => crossoversOf(line, other))),
    ),
  };
}
