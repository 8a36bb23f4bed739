/** Adds fresh processes to an experiment on words, and spends the later ones on the words that may still win. */
import type { Entry, Experiment } from '../bench/experiment.ts';
import type { WordSampling } from '../bench/sampling.ts';
import { type Estimate, estimate, estimateRatio } from '../bench/statistics.ts';

/** How far an interval reaches from its value: 0.05 for ±5%. */
const marginOf = ({ value, interval: [, high] }: Estimate): number => high / value - 1;

/**
 * Those of one task that take part in the next replicate. Euclid comes first in `entries`. Process i of one entry is
 * paired with process i of another, so an entry that has sat out a replicate never returns.
 */
export function stillOpen(entries: readonly Entry[], done: number, sampling: WordSampling): Entry[] {
  const active = entries.filter(({ dropout, times }) => !dropout && times.length === done);
  if (done < sampling.processes) return active;
  const [euclid] = entries;
  const words = entries.slice(1).filter(({ times }) => times.length >= 2);
  const [leader] = words.sort((a, b) => estimate(a.times).value - estimate(b.times).value);
  if (!leader) return [];
  const yardsticks = active.filter((entry) => entry === euclid || entry === leader);
  const open = words.filter((entry) => {
    const mayWin = estimateRatio(entry.times, leader.times).interval[0] <= 1;
    const figures = [estimate(entry.times), ...yardsticks.map(({ times }) => estimateRatio(entry.times, times))];
    const isPrecise = figures.every((figure) => marginOf(figure) <= sampling.margin);
    return active.includes(entry) && !isPrecise && done < sampling.mostProcesses[mayWin ? 'mayWin' : 'beaten'];
  });
  return open.length > 0 ? active.filter((entry) => open.includes(entry) || yardsticks.includes(entry)) : [];
}

/** `now` is in milliseconds. The budget ends only the processes beyond the first few. */
export async function sampleWords(
  experiment: Pick<Experiment, 'entries' | 'replicate'>,
  sampling: WordSampling,
  now: () => number,
  onTask: (share: number, task: Entry['task']) => void,
): Promise<void> {
  const tasks = [...new Set(experiment.entries.map(({ task }) => task))];
  const byTask = tasks.map((task) => experiment.entries.filter((entry) => entry.task === task));
  const [started, budgetMs] = [now(), sampling.budgetMs * tasks.length];
  for (let [done, lastMs] = [0, 0]; done < sampling.processes || now() - started + lastMs <= budgetMs; done++) {
    const open = byTask.flatMap((entries) => stillOpen(entries, done, sampling));
    if (open.length === 0) return;
    const before = now();
    const share = Math.min(done / sampling.processes, (before - started) / budgetMs);
    await experiment.replicate(open, (task) => onTask(Math.max(share, done / sampling.mostProcesses.mayWin), task));
    lastMs = now() - before;
  }
}
