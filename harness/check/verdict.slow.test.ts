/** Whole runs, where a verdict must say what it does not cover. */
import { describe, expect, it } from 'vitest';
import { acceptEntry } from '../../reports/finding-text.ts';
import { verdictText } from '../../reports/verdict.ts';
import { mergeReports } from '../files/report-files.ts';
import { EUCLID, gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { check, verdictOf } from '../index.ts';

const project = temporaryProject();
const right = project.write('right.mjs', `${gcdAfter('')} export const other = gcd;`);
const THIN = { profile: 'quick', corpora: ['curated'] };

it.concurrent('says in the verdict that a budget cut the plan, and by how much', async () => {
  const slow = project.write('slow.mjs', gcdAfter('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)'));
  const options = { profile: 'quick', corpora: ['lengths'] };
  const whole = await check({ implementations: ['fast'], operations: ['gcd'], ...options, budgetMs: 600_000 });
  const cut = await check({ plugins: [slow], ...options, budgetMs: 1 });
  expect(whole.check.cutShort).toBeUndefined();
  expect(cut.check.cutShort).toMatchObject([{ operation: 'gcd', planned: whole.check.cases, run: cut.check.cases }]);
  expect(verdictText(verdictOf(cut))).toMatch(/^Passed, but gcd of .* ran out of time after .* --budget/);
});

describe.concurrent('shards do not merge when they differ in', () => {
  const shard = (index, options) =>
    check({ implementations: ['euclid'], ...THIN, ...options, shard: { index, count: 2 } });
  const accept = [{ operation: 'gcd', cause: 'negated', input: [1, 2], reason: 'so' }];
  it.each([
    ['--use', { implementations: [], plugins: [right] }, { use: { gcd: 'other' } }],
    ['--timeout', {}, { timeoutMs: 4000 }],
    ['--require', {}, { require: 'minimal-cofactors' }],
    ['the accepted findings (--config)', {}, { config: project.write('accept.json', { accept }) }],
  ])('%s', async (name, both, second) => {
    const shards = [await shard(1, both), await shard(2, { ...both, ...second })];
    expect(() => mergeReports(shards)).toThrow(new RegExp(`differ in ${name.replace(/[()]/g, '.')}$`));
  });

  it('the rows of a case file', async () => {
    const corpora = [project.write('rows.csv', 'a,b\n4,6\n6,9\n')];
    const first = await shard(1, { corpora });
    project.write('rows.csv', 'a,b\n4,6\n6,8\n');
    const second = await shard(2, { corpora });
    expect(() => mergeReports([first, second])).toThrow('the rows of the case files');
  });
});

it.concurrent('replays nothing to go on when every finding is declined', async () => {
  project.write('negative.mjs', gcdAfter('if (a === -3n) return 0n'));
  await project.gcdlab('check', 'negative.mjs', '--profile', 'quick', '--corpus', 'small', '--json', 'negative.json');
  expect(await project.gcdlab('replay', 'negative.json', '--domain', 'positive')).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('every finding was declined'),
  });
});

it.concurrent('offers conditions for a finding that an interrupt cut short', async () => {
  const plugins = [project.write('always.mjs', 'export const gcd = () => -7n;')];
  const controller = new AbortController();
  const onProgress = (_phase, fraction) => fraction > 0.02 && controller.abort();
  const report = await check({ plugins, corpora: ['random'], signal: controller.signal, onProgress, budgetMs: 1 });
  expect(report.check.findings[0].reproduces).toBe('unconfirmed');
  for (const finding of report.check.findings) {
    const { when = [], input = [] } = JSON.parse(acceptEntry(finding));
    expect([...when, ...input]).not.toEqual([]);
  }
});

describe.concurrent('--require', () => {
  const lcm = (ending) => `${EUCLID} export const domain = 'i64';
    export function lcm(a, b) { const m = a && b && (a / euclid(a, b)) * b, size = m < 0n ? -m : m; ${ending} }`;
  const wraps = project.write('wraps.mjs', lcm('return BigInt.asIntN(64, size)'));

  it('is named where cases were left out for want of it', async () => {
    const { findings, notes } = (await check({ plugins: [wraps], ...THIN })).check;
    expect([findings, notes]).toEqual([[], [expect.stringMatching(/lcm does not fit.*--require checked-overflow/)]]);
  });

  it('finds a silent overflow, from the configuration, and replays it', async () => {
    project.write('checked.json', { require: 'checked-overflow' });
    const flags = ['--config', 'checked.json', '--profile', 'quick', '--corpus', 'curated', '--json', 'wraps.json'];
    expect((await project.gcdlab('check', 'wraps.mjs', ...flags)).code).toBe(1);
    expect(JSON.parse(project.read('wraps.json')).check.findings).toMatchObject([
      { cause: 'unchecked-overflow', expected: 'none' },
    ]);
    expect((await project.gcdlab('replay', 'wraps.json')).code).toBe(1);
    project.write('mended.mjs', lcm('return size >> 63n ? null : size'));
    expect((await project.gcdlab('replay', 'wraps.json', 'mended.mjs')).code).toBe(0);
  });

  it('holds a plug-in to the smallest cofactors when it promises them', async () => {
    const plugin = project.write(
      'large.mjs',
      `import { xgcd as least } from 'gcdlab/algorithms'; export const require = 'minimal-cofactors';
      export function xgcd(a, b) { const [g, x, y] = least(a, b); return x < 0n && b > 0n ? [g, x + b / g, y - a / g] : [g, x, y]; }`,
    );
    const { findings } = (await check({ plugins: [plugin], corpora: [project.write('pair.csv', 'a,b\n240,46\n')] }))
      .check;
    expect(findings).toMatchObject([{ cause: 'not-minimal', test: expect.stringContaining('expect([g, x, y])') }]);
  });

  it('refuses a word that it does not know', async () => {
    await expect(check({ plugins: [right], require: 'minimal-cofactor' })).rejects.toThrow(
      /Did you mean minimal-cofactors/,
    );
  });
});

it('finds a type of its own that breaks when both operands are one object, under --alias alone', async () => {
  const plugin = project.write(
    'boxed.mjs',
    `${EUCLID} export const encode = (value) => ({ value }), decode = ({ value }) => value;
    export function gcd(a, b) {
      return { value: euclid(a.value, b.value) + (a === b ? 1n : 0n) };
    }`,
  );
  expect((await check({ plugins: [plugin], ...THIN })).check.findings).toEqual([]);
  const { findings } = (await check({ plugins: [plugin], ...THIN, alias: true })).check;
  expect(new Set(findings.map(({ alias }) => alias))).toEqual(new Set(['a=b']));
  const { encode, decode, gcd } = await import(plugin);
  const runTest = (code) =>
    new Function('test', 'expect', 'encode', 'decode', 'gcd', findings[0].test)(
      (_, body) => body(),
      expect,
      encode,
      decode,
      code,
    );
  expect(() => runTest(gcd)).toThrow(/expected/);
  runTest((a) => a);
});
