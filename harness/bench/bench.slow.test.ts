import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { expect, it } from 'vitest';
import { ENGINES } from '../exec/worker/engines.ts';
import { gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { bench, verdictOf } from '../index.ts';

const project = temporaryProject();

it.each(Object.keys(ENGINES))('%s runs a pass once when given no time, and lets its error through', async (name) => {
  const engine = await ENGINES[name]();
  let passes = 0;
  await engine(() => void passes++, 0);
  expect(passes).toBe(1);
  await expect(engine(() => expect.unreachable('broken'), 0)).rejects.toThrow('broken');
});

it('shows a wrong answer and a hang as results, beside the times of the others', async () => {
  const plugins = [
    // Right on a fresh process's first calls, as a check would see it.
    project.write('cheat.mjs', gcdAfter('if (++calls > 300) return 1n', 'let calls = 0;')),
    project.write('hang.mjs', gcdAfter('for (;;);')),
  ];
  const report = await bench({
    plugins,
    implementations: ['euclid'],
    bits: [64, 128],
    profile: 'quick',
    timeoutMs: 1000,
  });
  expect(report.bench.results).toMatchObject(
    [64, 128].map((bits) => ({ implementation: 'euclid', bits, inputs: 128, processes: 3 })),
  );
  expect(report.bench.dropouts.map(({ reason }) => reason)).toEqual(['wrong', 'timeout', 'wrong', 'too-slow']);
  expect(verdictOf(report).status).toBe('failed');
});

const canMove = availableParallelism() > 1 && spawnSync('taskset', ['-V']).status === 0;

it.runIf(canMove)('warms up on every core and measures on one, at each size', async () => {
  const log = project.write('cores.log', '');
  const noteCores = `const now = /Cpus_allowed_list:\\s*(\\S+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
    if (now !== last) appendFileSync(${JSON.stringify(log)}, /^\\d+$/.test((last = now)) ? 'one ' : 'all ')`;
  const imports = "import { appendFileSync, readFileSync } from 'node:fs'; let last;";
  await bench({
    plugins: [project.write('cores.mjs', gcdAfter(noteCores, imports))],
    implementations: ['euclid'],
    bits: [64, 128],
    profile: 'quick',
  });
  // The first process only looks for a cache.
  expect(readFileSync(log, 'utf8')).toBe(`all ${'all one '.repeat(2 * 3)}`);
});

it('fails the gate on a candidate that is wrong', async () => {
  project.write('one.mjs', 'export default () => 1n');
  const result = await project.gcdlab(
    'bench',
    'one.mjs',
    '--against',
    'euclid',
    '--fail-slower',
    '10%',
    '--bits',
    '64',
  );
  expect(result).toMatchObject({ code: 1, stdout: expect.stringMatching(/Against euclid.*failed/s) });
});
