import { describe, expect, it } from 'vitest';
import { fast } from '../../algorithms/index.ts';
import { acceptEntry } from '../../reports/finding-text.ts';
import { checkRemarks } from '../../reports/summaries/check.ts';
import { mergeReports } from '../files/report-files.ts';
import { EUCLID, gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { check, verdictOf } from '../index.ts';
import { pastedTest } from './findings/pasted-test.ts';

const project = temporaryProject();
const QUICK = { profile: 'quick', corpora: ['small', 'common-factor'], bits: [200] };
const SIGN_FAULT = 'if (a < 0n && b === 0n) return a';
const signFault = project.write('sign.mjs', gcdAfter(SIGN_FAULT));

it('groups by cause and shrinks each', async () => {
  const plugin = project.write(
    'two.mjs',
    gcdAfter(`${SIGN_FAULT}; if (a >> 100n > 0n && b >> 100n > 0n) return BigInt.asUintN(64, euclid(a, b))`),
  );
  const { findings } = (await check({ plugins: [plugin], ...QUICK, corpora: [...QUICK.corpora, 'random'] })).check;
  expect(findings.find(({ cause }) => cause === 'negated')).toMatchObject({
    input: ['-1', '0'],
    expected: '1',
    actual: '-1',
  });
  const truncated = findings.find(({ cause }) => cause === 'not-a-divisor');
  expect(truncated.when).toEqual(['a>0', 'b>0', 'not coprime', expect.stringMatching(/^bits>6[34]$/)]);
  expect(truncated.input.map((text) => BigInt(text).toString(2).length)).toEqual([101, 101]);
});

it.each([
  ['gcd', [-4n, 6n], [2n], () => -2n],
  ['xgcd', [-4n, 6n], [2n, 1n, 1n], () => [2n, 0n, 0n]],
  ['modInverse', [3n, 15n], null, () => 11n],
  ['gcdMany', [6n, 4n], [2n], (values) => values.pop() / 2n],
  ['continuedFraction', [-7n, 3n], [-3n, 1n, 2n], () => [2n, 3n]],
])('writes a test of %s that fails before the mend and passes after it', (operation, input, expected, faulty) => {
  const code = pastedTest(operation, input.map(String), expected, []);
  const runWith = (implementation) => () =>
    new Function('test', 'expect', operation, code)((_, body) => body(), expect, implementation);
  expect(runWith(faulty)).toThrow();
  expect(runWith(fast[operation])).not.toThrow();
});

describe('accepted findings', () => {
  const configWith = (name, ...accept) => project.write(name, { accept });
  const entry = { operation: 'gcd', cause: 'negated', when: ['a < 0', 'b=0'], reason: 'keeps the sign' };

  it('pass by the suggested entry, once it has a reason', async () => {
    const suggested = JSON.parse(acceptEntry((await check({ plugins: [signFault], ...QUICK })).check.findings[0]));
    await expect(check({ plugins: [signFault], config: configWith('bare.json', suggested) })).rejects.toThrow(
      /accept\[0\]\.reason: say why/,
    );
    const report = await check({
      plugins: [signFault],
      ...QUICK,
      config: configWith('ok.json', { ...suggested, reason: 'why' }),
    });
    expect(report.check.findings).toMatchObject([{ known: true, reason: 'why' }]);
    expect(verdictOf(report).status).toBe('passed');
  });

  it('do not hide the same symptom elsewhere, nor another symptom there', async () => {
    const plugin = project.write(
      'more.mjs',
      gcdAfter(`if (a === -9n && b === 0n) return 3n; ${SIGN_FAULT}; if (a === 6n && b === -4n) return -2n`),
    );
    const { findings } = (await check({ plugins: [plugin], ...QUICK, config: configWith('narrow.json', entry) })).check;
    expect(findings.map(({ known, input }) => [known, input.join()])).toEqual([
      [false, '6,-4'],
      [false, '-9,0'],
      [true, '-1,0'],
    ]);
  });

  it('are reported once they no longer match', async () => {
    const report = await check({
      implementations: ['euclid'],
      corpora: ['curated'],
      config: configWith('stale.json', entry),
    });
    expect(checkRemarks(report, report.check)).toEqual([
      expect.stringMatching(/^Stale.*no longer matches.*negated when a<0, b=0/),
    ]);
  });

  it.each([
    [{ ...entry, when: undefined }, /give "input" or "when"/],
    [{ ...entry, when: ['a<O'] }, /unknown condition "a<O"\. Did you mean a<0/],
    [{ ...entry, cause: 'negative' }, /unknown cause/],
    [{ ...entry, input: [2 ** 60, 1] }, /write it as a string/],
    [{ ...entry, wen: [] }, /wen/],
  ])('refuse %j', async (bad, message) => {
    await expect(check({ plugins: [signFault], config: configWith('bad.json', bad) })).rejects.toThrow(message);
  });
});

describe('replay', () => {
  it('reproduces a fault that needs an earlier call, and sees it mended', async () => {
    project.write(
      'cache.mjs',
      `${EUCLID} const seen = new Map();
      export function gcd(a, b) { const key = '' + a + b; if (!seen.has(key)) seen.set(key, euclid(a, b)); return seen.get(key); }`,
    );
    expect(
      (
        await project.gcdlab(
          'check',
          'cache.mjs',
          '--corpus',
          'repeats',
          '--profile',
          'quick',
          '--bail',
          '--json',
          'r.json',
        )
      ).code,
    ).toBe(1);
    const [finding] = JSON.parse(project.read('r.json')).check.findings;
    expect(finding).toMatchObject({ reproduces: 'after-history', history: [{ times: 1 }] });
    expect(finding.history[0].input.join('')).toBe(finding.input.join(''));
    expect(await project.gcdlab('replay', 'r.json', '--finding', '1')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/reproduced/),
    });
    project.write('cache.mjs', gcdAfter(''));
    expect(await project.gcdlab('replay', 'r.json')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Still failing: 0/),
    });
    project.write('only-lcm.mjs', 'export const lcm = (a, b) => a * b;');
    expect(await project.gcdlab('replay', 'r.json', 'only-lcm.mjs')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/only-lcm\.mjs has no gcd/),
    });
    project.write('cache.mjs', project.read('only-lcm.mjs'));
    expect(await project.gcdlab('replay', 'r.json')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/cache\.mjs has no gcd; it has lcm/),
    });
  });

  it('keeps a fault that counts calls as one repeated call', async () => {
    const plugin = project.write('counter.mjs', gcdAfter('if (++calls === 1000) return -7n', 'let calls = 0;'));
    const { findings } = (await check({ plugins: [plugin], profile: 'quick', corpora: ['small'] })).check;
    expect(findings).toMatchObject([{ reproduces: 'after-history', history: [{ times: 999 }] }]);
  });
});

it('gives the longest operands to a fresh process, whose stack frames are still large', async () => {
  const onlyWhenCold = 'if (calls++ === 0 && a.toString(2).length > 8192) throw new RangeError("too deep")';
  const plugin = project.write('cold.mjs', gcdAfter(onlyWhenCold, 'let calls = 0;'));
  const { findings } = (await check({ plugins: [plugin], profile: 'quick', corpora: ['fibonacci'], budgetMs: 600_000 }))
    .check;
  expect(findings).toMatchObject([{ kind: 'threw', actual: expect.stringContaining('too deep') }]);
});

it('merges shards into the unsharded run, and refuses an incomplete set', async () => {
  const plugins = [project.write('sharded.mjs', gcdAfter(`${SIGN_FAULT}; if (a % 53n === 40n) return 1n`))];
  const options = { plugins, profile: 'quick', corpora: ['small', 'related', 'repeats'], budgetMs: 600_000 };
  const whole = await check(options);
  const shards = [];
  for (const index of [3, 1, 2]) shards.push(await check({ ...options, shard: { index, count: 3 } }));
  expect(whole.check.findings).toHaveLength(2);
  expect(mergeReports(shards).check).toEqual({ ...whole.check, durations: expect.any(Array) });
  expect(() => mergeReports(shards.slice(0, 2))).toThrow('missing shard 2/3');
  expect(() => mergeReports(shards.slice(0, 1))).toThrow('missing shard 1/3, 2/3');
  expect(() => mergeReports([...shards, shards[0]])).toThrow('3/3 is given twice');
  expect(() =>
    mergeReports([{ ...shards[0], check: { ...shards[0].check, plan: 'other' } }, ...shards.slice(1)]),
  ).toThrow(/differ/);
});

describe('case files', () => {
  it('point a finding at its line, and account for rows that no operation takes', async () => {
    const file = project.write('cases.csv', 'a,b,c\n12,18,\n-5,0,\n6,10,15\n');
    const { findings, notes } = (await check({ plugins: [signFault], corpora: [file] })).check;
    expect(findings[0].origin).toMatchObject({ corpus: file, line: 3 });
    expect(notes.join('\n')).toMatch(/1 row fit no checked operation/);
  });

  it.each([
    ['a,b,gcd\n4,6,2\n12,18,3\n', /:3: .*gcd\(12, 18\) is 6, not 3/],
    ['a,b,lcm\n4,6,24\n', /:2: .*lcm\(4, 6\) is 12, not 24/],
    ['a,m,inverse\n3,15,11\n', /:2: .*is none, not 11/],
  ])('are refused when an expected value is wrong: %j', async (text, message) => {
    await expect(check({ implementations: ['fast'], corpora: [project.write('wrong.csv', text)] })).rejects.toThrow(
      message,
    );
  });
});
