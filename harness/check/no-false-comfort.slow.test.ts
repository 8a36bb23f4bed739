/** What was not checked, or not really timed, never passes as if it were. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { verdictText } from '../../reports/verdict.ts';
import { mergeReports } from '../files/report-files.ts';
import { CLI, EUCLID, gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { bench, check, compare, verdictOf } from '../index.ts';
import { perform } from '../run/perform.ts';
import { takeTurns } from './scheduler.ts';

const project = temporaryProject();
const SMALL = { profile: 'quick', corpora: ['small'] };
const verdictOn = async (name, text, options) =>
  verdictOf(await check({ plugins: [project.write(`${name}.mjs`, text)], ...SMALL, ...options }));

it.each(['gcd', 'modInverse'])('does not pass a %s that always throws, whatever is accepted', async (operation) => {
  const config = project.write('all.json', {
    accept: [{ operation, cause: 'threw Error: no', when: [], reason: 'x' }],
  });
  expect(await verdictOn('throws', `export function ${operation}() { throw new Error('no'); }`, { config })).toEqual({
    status: 'empty',
    reasons: [expect.stringMatching(/gave no right answer/)],
  });
});

it('does not pass an operation that was asked for and always declined', async () => {
  const text = `${EUCLID} export default { accepts: (name) => name === 'gcd', operations: { gcd: euclid, xgcd() {} } };`;
  expect(await verdictOn('half', text, { operations: ['gcd', 'xgcd'] })).toMatchObject({ status: 'empty' });
  expect(verdictText(await verdictOn('half', text))).toMatch(/^Passed, but xgcd of .* passed only 0 of 1,681 cases/);
});

it('says how few cases a pass rests on', async () => {
  const text = `${EUCLID} export default { accepts: (_, [a, b]) => a === 1n && b > 13n, operations: { gcd: euclid } };`;
  expect(verdictText(await verdictOn('few', text))).toMatch(/passed only 7 of 1,681 cases \(1,674 declined\)/);
});

it('finds a wrong answer beside a hang', async () => {
  const plugins = [project.write('both.mjs', gcdAfter('while (a < 0n); if (a === 18n && b === 12n) return 3n'))];
  const { findings, matrix } = (await check({ plugins, ...SMALL, timeoutMs: 300 })).check;
  expect(findings).toMatchObject([{ input: ['18', '12'] }, { kind: 'timeout', when: ['a<0'] }]);
  expect(matrix[0].passed).toBe(21 * 41 - 1);
});

it('offers to accept a lone crash on its input alone', async () => {
  const plugins = [project.write('lone.mjs', gcdAfter('if (a === 17n && b === 19n) process.exit(3)'))];
  const { findings } = (await check({ plugins, corpora: [project.write('rows.txt', '17 18\n19 21\n17 19\n')] })).check;
  expect(findings).toMatchObject([{ kind: 'crashed', onlyInput: ['17', '19'] }]);
});

it("shows the end of a dying process's stderr", async () => {
  const dying = 'read line; printf "ERROR: overflow\\n#0 in step\\n#1 in gcd\\n" >&2; exit 3';
  const corpus = project.write('pair.txt', '4 6\n');
  const lines = /\| ERROR: overflow\n +\| #0 in step\n +\| #1 in gcd/;
  expect(
    (await project.gcdlab('check', '--exec', `echo @gcdlab ready gcd; ${dying}`, '--corpus', corpus)).stdout,
  ).toMatch(lines);
  expect((await project.gcdlab('check', '--exec', dying.replace('read line;', ''))).stderr).toMatch(lines);
});

describe('timing', () => {
  const QUICK = { profile: 'quick', bits: [2048] };
  const plain = project.write('plain.mjs', gcdAfter(''));
  // Sleeping, and not work, so that no load on the machine can turn the verdict.
  const cached = project.write(
    'cached.mjs',
    `${EUCLID} const seen = new Map(); const nap = new Int32Array(new SharedArrayBuffer(4));
    export function gcd(a, b) { const key = a.toString(16) + ' ' + b.toString(16);
      if (!seen.has(key)) { Atomics.wait(nap, 0, 0, 8); seen.set(key, euclid(a, b)); } return seen.get(key); }`,
  );

  it('notices a cache, and gives it only inputs that it has not seen', async () => {
    const { results, dropouts, notes } = (
      await bench({ plugins: [cached], implementations: ['fast'], ...QUICK, corpora: ['random', 'pi'] })
    ).bench;
    expect(notes).toEqual([expect.stringMatching(/cached\.mjs has a cache/)]);
    const own = results.filter(({ implementation }) => implementation !== 'fast');
    expect(own).toMatchObject([{ corpus: 'random', nsPerOp: expect.toSatisfy((ns) => ns > 7e6) }]);
    expect(dropouts).toMatchObject([{ corpus: 'pi', reason: 'cached' }]);
  });

  it('notices a cache that is keyed on objects', async () => {
    const weak = project.write(
      'weak.mjs',
      `${EUCLID} const seen = new WeakMap();
      export default { encode: (value) => ({ value }), decode: ({ value }) => value, operations: {
        gcd: (a, b) => seen.get(a) ?? seen.set(a, { value: euclid(a.value, b.value) }).get(a) } };`,
    );
    const { dropouts } = (await bench({ plugins: [weak], implementations: ['fast'], ...QUICK, corpora: ['pi'] })).bench;
    expect(dropouts).toMatchObject([{ reason: 'cached' }]);
  });

  it('does not pass a gate that was stopped before it began', async () => {
    const stop = new AbortController();
    const report = await perform(['check', 'bench'], {
      plugins: [plain],
      against: 'fast',
      failSlower: 0.1,
      operations: ['gcd'],
      corpora: [project.write('one.txt', '4 6\n')],
      signal: stop.signal,
      onProgress: (_, done, label) => done === 1 && label === '' && stop.abort(),
    });
    expect(verdictOf(report).reasons).toContain('nothing could be compared with the baseline');
  });

  it('fails the gate where a cache cannot be avoided', async () => {
    const corpora = [project.write('fixed.txt', `${3n ** 1300n} ${5n ** 880n}\n`)];
    const report = await bench({ plugins: [cached], against: plain, failSlower: 0.1, profile: 'quick', corpora });
    expect(verdictOf(report)).toEqual({ status: 'failed', reasons: [expect.stringMatching(/from a cache/)] });
  });

  it('picks sizes that fit the domain', async () => {
    const report = await bench({ plugins: [plain], implementations: ['fast'], domain: 'i32', profile: 'quick' });
    expect(report.bench.results.map(({ bits }) => bits)).toEqual([31, 31]);
  });

  it('keeps the check of a server that cannot time itself', async () => {
    const exec = [
      'echo @gcdlab ready gcd name=plain; while read op rest; do [ $op = gcd ] && echo @gcdlab ok 2 || exit; done',
    ];
    const corpora = [project.write('even.txt', '4 6\n')];
    const report = await perform(['check', 'bench'], {
      exec,
      corpora,
      implementations: ['fast'],
      operations: ['gcd'],
      profile: 'quick',
    });
    expect(report.bench.dropouts).toMatchObject([{ implementation: 'plain', reason: 'untimed' }]);
    expect(verdictOf(report)).toEqual({ status: 'passed', reasons: ['plain was not timed'] });
  });
});

describe('an incomplete run', () => {
  const mark = join(project.folder, 'stalled');
  const stalls = project.write(
    'stalls.mjs',
    gcdAfter(
      `if (++calls > 200) { fs.writeFileSync(${JSON.stringify(mark)}, ''); for (;;); }`,
      "import fs from 'node:fs'; let calls = 0;",
    ),
  );

  it('gives each kind of input the same time', async () => {
    let [clock, log] = [0, ''];
    async function* track(name, stepMs, steps) {
      for (let step = 0; step < steps; step++) {
        [clock, log] = [clock + stepMs, log + name];
        yield;
      }
    }
    await takeTurns([track('S', 30, 2), track('q', 10, 5)], () => clock);
    expect(log).toBe('SqqqSqq');
  });

  it('ends at the time limit, across kinds of input, and is taken for no whole one', async () => {
    const report = await check({ plugins: [stalls], timeLimitMs: 4000, timeoutMs: 600_000 });
    expect(report.incomplete).toBe('the time limit of 4 s was reached before the end of check');
    expect(report.check.findings).toEqual([]);
    expect(report.check.matrix.length).toBeGreaterThan(5);
    expect(verdictOf(mergeReports([report])).reasons).toEqual([expect.stringMatching(/incomplete/)]);
    await expect(compare(report, report)).rejects.toThrow(/is incomplete/);
  });

  it.runIf(process.platform !== 'win32')('is saved at Ctrl-C, beside the whole report', async () => {
    project.write('kept.json', 'whole');
    const own = project.write('stalls-too.mjs', project.read('stalls.mjs').replace('stalled', 'stalled-too'));
    const gcdlab = spawn(process.execPath, [CLI, 'check', own, '--timeout', '10min', '--json', 'kept.json'], {
      cwd: project.folder,
    });
    await expect.poll(() => existsSync(`${mark}-too`), { timeout: 60_000 }).toBe(true);
    gcdlab.kill('SIGINT');
    expect(await once(gcdlab, 'close')).toEqual([130, null]);
    expect(project.read('kept.json')).toBe('whole');
    const report = JSON.parse(project.read('kept.incomplete.json'));
    expect(report).toMatchObject({ incomplete: expect.stringMatching(/interrupted/), check: { cases: 200 } });
    expect(verdictOf(report).status).toBe('empty');
  });
});
