import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI, EUCLID, gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { check } from '../index.ts';

const project = temporaryProject();
const SMALL = { corpora: ['small'], profile: 'quick' };
const checkModule = async (name, text, options = {}) =>
  (await check({ plugins: [project.write(`${name}.mjs`, text)], ...SMALL, ...options })).check;

describe('each mishap is pinned on its input, and the run goes on', () => {
  it.each([
    ['loop', 'for (;;);', 'timeout', /no answer/, { timeoutMs: 400 }],
    ['exit', 'process.exit(0)', 'crashed', /exited with code 0/],
    ['kill', "process.kill(process.pid, 'SIGSEGV')", 'crashed', /SIGSEGV/],
    ['stack', '(function deeper() { return 1 + deeper(); })()', 'threw', /call stack/],
    // These two stop at 1 GiB, so that a broken cap fails a test and not the machine.
    [
      'heap',
      'for (globalThis.kept = []; kept.length < 1200; ) kept.push(new Array(1e5).fill(0.5)); for (;;);',
      'crashed',
      /process .*256 MiB.*--memory/,
      { memoryMiB: 256, timeoutMs: 60_000 },
    ],
    [
      'buffers',
      'for (globalThis.kept = []; kept.length < 30; ) kept.push(new Uint8Array(2 ** 25).fill(1)); for (;;);',
      'crashed',
      /more than 256 MiB of memory; --memory/,
      { memoryMiB: 256, timeoutMs: 60_000 },
    ],
    ['refused-buffer', 'new ArrayBuffer(2 ** 52)', 'crashed', /allocation failed/],
    ['number', 'return 1', 'wrong', /the number 1/],
    ['rejection', "return Promise.reject(new Error('late'))", 'threw', /late/],
    ['thrown-null', 'throw null', 'threw', /null/],
  ])('%s', async (name, mishap, kind, actual, options = {}) => {
    if (name === 'buffers' && process.platform === 'win32') return;
    const { findings, matrix } = await checkModule(name, gcdAfter(`if (a === 7n && b === -3n) { ${mishap} }`), options);
    expect(findings).toMatchObject([
      { kind, input: ['7', '-3'], expected: '1', actual: expect.stringMatching(actual), reproduces: 'alone' },
    ]);
    expect(matrix[0].passed).toBeGreaterThan(1500);
  });
});

it('finds a mutated array and a mutated number object', async () => {
  const sorted = `${EUCLID} export const gcdMany = (values) => values.sort((a, b) => (a < b ? -1 : 1)).reduce(euclid, 0n);`;
  expect((await checkModule('sorts', sorted)).findings).toMatchObject([
    { kind: 'mutated-input', operation: 'gcdMany' },
  ]);
  const boxed = `${EUCLID} export default { encode: (v) => ({ v }), decode: (box) => box.v,
    operations: { gcd(a, b) { a.v = euclid(a.v, b.v); return a; } } };`;
  expect((await checkModule('boxed', boxed)).findings).toMatchObject([{ kind: 'mutated-input', input: ['0', '1'] }]);
});

it('ignores console noise, even noise that looks like a reply', async () => {
  const noisy = gcdAfter("console.log('@gcdlab ok 0'); console.error('x'.repeat(500))");
  expect(await checkModule('noisy', noisy)).toMatchObject({ findings: [], cases: 41 ** 2 });
});

it('does not wait for each of many hangs', async () => {
  const { findings, matrix } = await checkModule('hangs', gcdAfter('while (a < 0n);'), { timeoutMs: 200 });
  expect(findings).toMatchObject([{ kind: 'timeout' }]);
  expect(matrix[0].failed).toBeLessThanOrEqual(12);
  expect(matrix[0].skipped).toBeGreaterThan(800);
});

const sleep = (ms) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms})`;

it('does not take one stall for a hang', async () => {
  const mark = JSON.stringify(join(project.folder, 'stalled'));
  const once = gcdAfter(
    `if (a === 5n && !fs.existsSync(${mark})) { fs.writeFileSync(${mark}, ''); for (;;); }`,
    "import fs from 'node:fs';",
  );
  expect(await checkModule('stall', once, { timeoutMs: 400 })).toMatchObject({ findings: [], cases: 41 ** 2 });
});

it('lets a long case take the time that shorter ones predict', async () => {
  const quadratic = gcdAfter(sleep('600 * (a.toString(2).length / 8192) ** 2'));
  const file = project.write('long.txt', `${2n ** 8191n + 6n} 12\n`);
  expect(await checkModule('slow', quadratic, { corpora: [file], timeoutMs: 300 })).toMatchObject({
    findings: [],
    cases: 1,
  });
});

it('stops a slow implementation on the ladder, and gives the size reached', async () => {
  const quadratic = gcdAfter(`if (a >> 1100n > 0n) ${sleep(40)}`);
  const { findings, ladders } = await checkModule('climber', quadratic, { corpora: ['pi'], budgetMs: 60 });
  expect(findings).toEqual([]);
  expect(ladders[0].reachedBits).toBeLessThan(ladders[0].targetBits);
});

it.runIf(process.platform === 'linux').each(['SIGINT', 'SIGKILL'])(
  'leaves no child or grandchild after %s',
  async (signal) => {
    const pids = join(project.folder, `pids-${signal}`);
    const setup = "import { spawn } from 'node:child_process'; import fs from 'node:fs';";
    const record = `fs.writeFileSync(${JSON.stringify(pids)}, process.pid + ' ' + spawn('sleep', ['600']).pid); for (;;);`;
    const gcdlab = spawn(
      process.execPath,
      [CLI, 'check', project.write('orphan.mjs', gcdAfter(record, setup)), '--timeout', '10min'],
      { cwd: project.folder },
    );
    await expect.poll(() => existsSync(pids) && readFileSync(pids, 'utf8'), { timeout: 60_000 }).toMatch(/^\d+ \d+$/);
    const running = () =>
      readFileSync(pids, 'utf8')
        .split(' ')
        .filter((pid) => existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8')));
    expect(running()).toHaveLength(2);
    gcdlab.kill(signal);
    await expect.poll(running, { timeout: 60_000 }).toEqual([]);
  },
);
