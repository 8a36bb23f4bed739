/** The regression gate: samples tasks until each interval clears the threshold, or their time ends. */

import type { GateCell } from '../../reports/schema/bench.ts';
import { unlessStopped } from '../deadline.ts';
import type { Entry, Experiment } from './experiment.ts';
import { estimate, estimateRatio } from './statistics.ts';
import type { Task } from './task.ts';

export interface GateOptions {
  /** 0.1 fails what is more than 10% slower. */
  readonly threshold: number;
  /** How many cells the run compares. */
  readonly cells: number;
  readonly budgetMs: number;
  readonly timeoutMs: number;
  /** Milliseconds. */
  now(): number;
  /** `spent` is the part of the budget that has gone. */
  onTask?(task: Task, spent: number): void;
}

/** The parts of the budget after which the data are looked at. */
const LOOKS = [1 / 8, 1 / 4, 3 / 8, 1 / 2, 3 / 4, 1];
const FEWEST_PROCESSES = 4;
/** The chance of any wrong verdict in a run, shared out over its cells and their looks. */
const ERROR_RATE = 0.01;

/**
 * The last look has the most data, and gets half of a cell's share. The true ratio lies on one side of the threshold,
 * so only one end of the interval can give a wrong verdict.
 */
function confidenceAt(look: number, cells: number): number {
  const share = look === LOOKS.length ? 1 / 2 : 1 / 2 / (LOOKS.length - 1);
  return 1 - (2 * ERROR_RATE * share) / cells;
}

type Judgement = Pick<GateCell, 'verdict' | 'ratio' | 'interval' | 'detail'>;

function judgeDropout(candidate: Entry, baseline: Entry, timeoutMs: number): Judgement | undefined {
  const dropout = candidate.dropout ?? baseline.dropout;
  if (!dropout) return undefined;
  const detail = `${dropout.implementation}: ${dropout.detail}`;
  if (!candidate.dropout || dropout.known || dropout.reason === 'declined' || dropout.reason === 'untimed')
    return { verdict: 'inconclusive', detail };
  if (['wrong', 'crashed', 'cached'].includes(dropout.reason)) return { verdict: 'failed', detail };
  // Out of time where the baseline has plenty to spare.
  const baselineMs = baseline.dropout
    ? Number.POSITIVE_INFINITY
    : estimate([...baseline.times, ...baseline.times]).value / 1e6;
  return { verdict: baselineMs < timeoutMs / 4 ? 'slower' : 'inconclusive', detail };
}

/** Each task has its candidates first and the baseline last. One that is settled leaves its time to the others. */
export async function judgeTasks(experiment: Experiment, options: GateOptions): Promise<GateCell[]> {
  const { threshold, cells, budgetMs, timeoutMs, now, onTask } = options;
  const { entries } = experiment;
  const baselineOf = ({ task }: Entry): Entry => entries.findLast((entry) => entry.task === task) as Entry;
  const candidates = entries.filter((entry) => entry !== baselineOf(entry));
  const latest = new Map<Entry, Judgement>();
  const settled = new Set<Entry>();

  const started = now();
  const announce = (task: Task): void => onTask?.(task, Math.min(1, (now() - started) / budgetMs));
  for (let [replicates, look] = [1, 0]; settled.size < candidates.length && look < LOOKS.length; replicates++) {
    const open = candidates.filter((entry) => !settled.has(entry));
    const sampled = entries.filter((entry) => open.some(({ task }) => task === entry.task));
    if (!(await experiment.replicate(sampled, announce).then(() => true, unlessStopped))) break;
    // Counted as due when one more replicate would overrun it.
    const reached = ((now() - started) * (replicates + 1)) / replicates / budgetMs;
    const due = LOOKS.filter((part) => part <= reached).length;
    const looks = due > look && replicates >= FEWEST_PROCESSES;
    if (looks) look = due;
    for (const candidate of open) {
      const baseline = baselineOf(candidate);
      const dropped = judgeDropout(candidate, baseline, timeoutMs);
      if (dropped) {
        latest.set(candidate, dropped);
        settled.add(candidate);
      } else if (looks) {
        const { value, interval } = estimateRatio(candidate.times, baseline.times, confidenceAt(look, cells));
        const verdict =
          interval[0] > 1 + threshold ? 'slower' : interval[1] < 1 + threshold ? 'not-slower' : 'inconclusive';
        latest.set(candidate, { verdict, ratio: value, interval });
        if (verdict !== 'inconclusive') settled.add(candidate);
      }
    }
  }
  return candidates.map((candidate) => {
    const { operation, corpus, bits } = candidate.task;
    const judgement = latest.get(candidate) ?? { verdict: 'inconclusive', detail: 'the run ended first' };
    return {
      implementation: candidate.implementation.name,
      operation,
      corpus,
      bits,
      processes: candidate.times.length,
      ...judgement,
    };
  });
}
