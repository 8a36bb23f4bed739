import { describe, expect, it } from 'vitest';
import { reportSchema } from '../../reports/schema/report.ts';
import { WORDS_ALONE } from '../bench/sampling.ts';
import { count, render, verdictOf, words } from '../index.ts';
import { concludeTask } from './results.ts';
import { sampleWords } from './rounds.ts';

const SAMPLING = { ...WORDS_ALONE.default, mostProcesses: { mayWin: 12, beaten: 8 } };
const TASK = { operation: 'gcd', corpus: 'random', bits: 200, inputs: [[3n ** 126n, 7n ** 71n]] };

/** Each implementation has a true time, and a factor by which its processes are in turn slower and faster. */
async function sampled(truth, replicateMs = 0) {
  const entries = Object.keys(truth).map((name) => ({ task: TASK, implementation: { name }, times: [] }));
  let clock = 0;
  async function replicate(open) {
    clock += replicateMs;
    for (const { implementation, times } of open) {
      const [time, noise] = truth[implementation.name];
      times.push([time * noise ** (times.length % 2 ? 1 : -1)]);
    }
  }
  await sampleWords(
    { entries, replicate },
    SAMPLING,
    () => clock,
    () => {},
  );
  return entries;
}

const processes = (entries) => entries.map(({ times }) => times.length);

describe('further processes', () => {
  const noisy = {
    euclid: [500, 1],
    'lehmer-53': [100, 1],
    'lehmer-32': [120, 1.5],
    'lehmer-16': [300, 1],
    'lehmer-128': [700, 1.3],
  };

  it('are not spent where every interval is narrow', async () => {
    expect(processes(await sampled({ euclid: [500, 1], 'lehmer-53': [100, 1.01], 'lehmer-32': [150, 1] }))).toEqual([
      5, 5, 5,
    ]);
  });

  it('go mostly to the words that may still win, beside Euclid and the leader', async () => {
    expect(processes(await sampled(noisy))).toEqual([12, 12, 12, 5, 8]);
  });

  it('end with the budget, which never cuts the first ones', async () => {
    expect(processes(await sampled(noisy, SAMPLING.budgetMs / 6.5))).toEqual([6, 6, 6, 5, 6]);
    expect(processes(await sampled(noisy, SAMPLING.budgetMs))).toEqual([5, 5, 5, 5, 5]);
  });

  it('lead to a fastest word and its ties, apart from the word with the least work', async () => {
    const task = concludeTask(TASK, await sampled({ ...noisy, 'lehmer-256': [900, 1] }));
    expect(task).toMatchObject({ fastest: '53', tied: ['32'], fewestOperations: '128' });
    expect(task.rows.find(({ word }) => word === '53').speedup.value).toBeCloseTo(5);
  });
});

it('measures every size, with the figures of count, and shows each in every format', async () => {
  const options = { bits: [4096, 200], operations: ['xgcd'], corpora: ['fibonacci'], profile: 'quick' };
  const report = reportSchema.parse(await words({ ...options, words: [32, '32', 53] }));
  expect(verdictOf(report).status).toBe('passed');
  expect(report.words.tasks.map(({ bits, rows }) => [bits, rows.map(({ word }) => word)])).toEqual([
    [200, ['32', '53']],
    [4096, ['32', '53']],
  ]);
  const [counted] = (await count({ ...options, bits: [4096], implementations: ['lehmer-32'] })).count.results;
  expect(report.words.tasks[1].rows[0].saved.operations).toBeCloseTo(counted.saved.operations, 2);
  for (const format of ['text', 'markdown', 'html'])
    expect(await render(report, format)).toMatch(
      /xgcd, fibonacci, 200 bits.*[±+]\d.*xgcd, fibonacci, 4,096 bits.*[±+]\d/s,
    );
  expect((await render(report, 'csv')).match(/^(count|time),words,/gm)).toHaveLength(10);
}, 120_000);

it.each([
  [{ words: ['32', 'x'] }, /each of --words must be 1 to 1,024 bits.*"x"/],
  [{ words: [] }, /1 to 24 words/],
  [{ bits: [2 ** 20] }, /up to 65,536/],
  [{ implementations: ['euclid'] }, /takes no other code/],
])('refuses %j', async (options, message) => {
  await expect(words(options)).rejects.toThrow(message);
});
