/** How well mitata and tinybench agree, taking turns in the rounds of one run. Usage: npm run bench:engines */

import { Random } from '../../corpora/core/random.ts';
import { corpusNamed } from '../../corpora/registry.ts';
import { findCores } from '../../harness/bench/cores.ts';
import { type Entry, Experiment, type Method } from '../../harness/bench/experiment.ts';
import { ProcessSampler } from '../../harness/bench/sampler.ts';
import { estimate, estimateRatio } from '../../harness/bench/statistics.ts';
import { tasksOf } from '../../harness/bench/task.ts';
import { THOROUGH } from '../../harness/bench/warm-up.ts';
import type { Implementation } from '../../harness/exec/implementations.ts';
import { DEFAULT_LIMITS } from '../../harness/exec/limits.ts';
import { UNRESTRICTED } from '../../harness/spec/domains.ts';
import { duration, grouped } from '../../reports/text.ts';
import { printTable } from './workspace.ts';

const SEED = 1938;
const PROCESSES = 10;

const method: Method = {
  rounds: 5,
  sampleMs: 8,
  warmUp: { sampleMs: 10, leastMs: THOROUGH },
  callLimitMs: () => DEFAULT_LIMITS.timeoutMs,
  findCores,
  open: async (implementations) =>
    implementations.map(
      (implementation) =>
        new ProcessSampler(
          implementation,
          DEFAULT_LIMITS,
          implementation.name === 'mitata' ? 'mitata' : 'tinybench',
          [],
        ),
    ),
};

const rows: string[][] = [];
for (const target of ['fast', 'lehmer-32', 'euclid', 'bn.js']) {
  const implementations = ['tinybench', 'mitata'].map(
    (name): Implementation => ({
      name,
      source: { kind: 'built-in', target },
      operations: ['gcd'],
      installed: true,
      require: [],
      domain: UNRESTRICTED,
    }),
  );
  const series = { operation: 'gcd', corpus: corpusNamed('random'), sizes: [64, 1024, 4096], implementations } as const;
  const tasks = tasksOf(series, SEED, 2 ** 18);
  const experiment = new Experiment(tasks, method, new Random(SEED, 'order'));
  for (let replicate = 0; replicate < PROCESSES; replicate++) await experiment.replicate();
  for (const task of tasks) {
    const [tinybench, mitata] = experiment.entries.filter((entry) => entry.task === task) as [Entry, Entry];
    const { value, interval } = estimateRatio(mitata.times, tinybench.times);
    rows.push([
      target,
      grouped(task.bits),
      ...[tinybench, mitata].map(({ times }) => duration(estimate(times).value)),
      value.toFixed(2),
      interval.map((end) => end.toFixed(2)).join(' to '),
    ]);
  }
}
printTable(['', 'bits', 'tinybench', 'mitata', 'ratio', '95% interval'], rows);
