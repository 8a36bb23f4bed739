/** Counts and times Lehmer's method with each word. The times are taken by bench's method, in fresh processes. */
import { setImmediate } from 'node:timers/promises';
import type { WordSize } from '../../algorithms/arithmetic/word.ts';
import type { Corpus } from '../../corpora/core/case.ts';
import { Random } from '../../corpora/core/random.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { WordsSection, WordTask } from '../../reports/schema/words.ts';
import { grouped } from '../../reports/text.ts';
import { taskText } from '../../reports/wording.ts';
import { findCores } from '../bench/cores.ts';
import { type Entry, Experiment } from '../bench/experiment.ts';
import { type BenchOptions, opener } from '../bench/index.ts';
import type { WordSampling } from '../bench/sampling.ts';
import { type Task, tasksOf } from '../bench/task.ts';
import { unlessStopped } from '../deadline.ts';
import { introduceAll } from '../exec/implementations.ts';
import { lackOf, UsageError } from '../usage-error.ts';
import { concludeTask } from './results.ts';
import { sampleWords } from './rounds.ts';

/** Knuth's word, the usual machine words, and the longest whose products and whose sums fit a JavaScript number. */
export const USUAL_WORDS: readonly WordSize[] = ['4d', 16, 26, 32, 53, 64];

/** Above this a call takes seconds, and counting cannot be interrupted within one. */
export const LONGEST_BITS = 65_536;

export interface WordsOptions extends Pick<BenchOptions, 'engine' | 'seed' | 'limits' | 'progress'> {
  readonly words: readonly (WordSize | string)[];
  readonly operations: readonly OperationName[];
  readonly corpora: readonly Corpus[];
  /** Ascending. */
  readonly sizes: readonly number[];
  readonly sampling: WordSampling;
}

async function plan(options: WordsOptions, notes: string[]): Promise<Task[]> {
  const { words, operations, corpora, sizes, seed, sampling, limits } = options;
  const names = ['euclid', ...words.map((word) => `lehmer-${word}`)];
  const implementations = await introduceAll(
    names.map((target) => ({ kind: 'built-in', target })),
    limits,
  );
  for (const one of implementations.slice(1)) {
    const lacking = operations.filter((name) => !one.operations.includes(name));
    if (lacking.length > 0) throw new UsageError(lackOf(lacking, one));
  }
  const series = operations.flatMap((operation) => corpora.map((corpus) => ({ operation, corpus, implementations })));
  return series.flatMap((one) =>
    (one.corpus.sized ? sizes : [0]).flatMap((bits) => {
      const [task] = tasksOf({ ...one, sizes: [bits] }, seed, sampling.sampleBits);
      if (task && task.bits <= LONGEST_BITS) return task;
      const why = task ? `its operands exceed ${grouped(LONGEST_BITS)} bits` : 'it has no input for that operation';
      notes.push(`Left out ${one.operation} on ${one.corpus.name}${bits ? ` at ${grouped(bits)} bits` : ''}: ${why}.`);
      return [];
    }),
  );
}

function untimedNotes(entries: readonly Entry[]): string[] {
  return entries
    .filter(({ times }) => times.length < 2)
    .map(({ implementation: { name }, task, dropout }) => {
      if (dropout?.reason === 'wrong') throw new Error(`${name} was wrong while it was timed: ${dropout.detail}`);
      return `${name} has no figures for ${taskText(task)}: ${dropout?.detail ?? 'the run ended first'}.`;
    });
}

/** At a deadline it concludes from the processes that it has. */
export async function compareWords(options: WordsOptions): Promise<WordsSection> {
  const { seed, sampling, limits, progress } = options;
  const notes: string[] = [];
  const planned = await plan(options, notes);
  const experiment = new Experiment(
    planned,
    { ...sampling, callLimitMs: () => limits.timeoutMs, open: opener({ ...options, accept: [] }), findCores },
    new Random(seed, 'order'),
  );
  // The rest of a time limit is left for counting.
  const shareMs = (0.8 * (limits.deadline?.remainingMs ?? Number.POSITIVE_INFINITY)) / planned.length;
  await sampleWords(
    experiment,
    { ...sampling, budgetMs: Math.min(sampling.budgetMs, shareMs) },
    () => performance.now(),
    (share, task) => progress(share, 1, taskText(task)),
  ).catch(unlessStopped);

  const tasks: WordTask[] = [];
  for (const task of planned) {
    // Lets Ctrl-C be heard.
    await setImmediate();
    const entries = experiment.entries.filter((entry) => entry.task === task);
    tasks.push(concludeTask(task, entries));
  }
  return { tasks, notes: [...notes, ...untimedNotes(experiment.entries)] };
}
