import { expect, it, onTestFinished, vi } from 'vitest';
import { SECP256K1 } from '../../corpora/data/known-moduli.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { check, readReport, render } from '../index.ts';
import { describeEnvironment } from '../run/environment.ts';
import { importPackage, installedVersion } from './packages.ts';

const project = temporaryProject();

const checkOne = async (implementation, operation, input) => {
  const corpora = [project.write('case.txt', `${input.join(' ')}\n`)];
  return (await check({ implementations: [implementation], operations: [operation], corpora })).check;
};

it.each([
  ['bn.js', 'modInverse', [3n, 15n], 'invented-inverse', '11'],
  ['bn.js', 'xgcd', [-3n, 7n], 'bad-cofactors', /^1 /],
  [
    'jsbn',
    'modInverse',
    [61755780926568637559237858671300217521743991821674967487710711470884712245123n, SECP256K1],
    'out-of-range',
    /^-251850/,
  ],
  [
    'jsbn',
    'modInverse',
    [18506109802501380149367860917982816833935316655779336003703143134999470532428n, SECP256K1],
    'out-of-range',
    /^-/,
  ],
  ['jsbn', 'modInverse', [-3n, 2n], 'timeout', /no answer/],
  ['jsbn', 'modInverse', [0n, 9n], 'timeout', /no answer/],
  ['big-integer', 'lcm', [0n, 0n], /^threw/, /zero/],
  ['mathjs', 'xgcd', [1n, -4n], 'bad-cofactors', '1 1 1'],
  ['fraction.js', 'continuedFraction', [-7n, 3n], 'wrong-quotients', '2 3'],
])('finds the reported fault of %s in %s, as known', async (implementation, operation, input, cause, actual) => {
  const { findings } = await checkOne(implementation, operation, input);
  expect(findings).toMatchObject([{ known: true, input: input.map(String) }]);
  expect(findings[0].cause).toMatch(cause);
  expect(findings[0].actual).toMatch(actual);
});

it("translates big-integer's negative inverse", async () => {
  expect((await importPackage('big-integer'))(-486).modInv(217).toString()).toBe('-96');
  expect(await checkOne('big-integer', 'modInverse', [-486n, 217n])).toMatchObject({ cases: 1, findings: [] });
});

it('translates to BigNumber for mathjs, whose gcd throws on a long bigint', async () => {
  const math = await importPackage('mathjs/lib/browser/math.js');
  expect(() => math.gcd(2n ** 64n, 6n)).toThrow();
  expect(await checkOne('mathjs', 'gcd', [2n ** 64n, 6n])).toMatchObject({ cases: 1, findings: [] });
});

it("uses the project's own release of a library, whose new faults are not known", async () => {
  project.write('node_modules/bigint-gcd/package.json', { name: 'bigint-gcd', version: '1.0.100' });
  project.write('node_modules/bigint-gcd/index.js', 'module.exports = () => 1n;');
  const { code, stdout } = await project.gcdlab('check', '--impl', 'bigint-gcd', '--corpus', 'curated', '--json', '-');
  expect([code, JSON.parse(stdout).environment.packages['bigint-gcd']]).toEqual([1, '1.0.100']);
});

it('leaves out a release that its adapter does not fit, and says so', async () => {
  project.write('node_modules/fraction.js/package.json', { name: 'fraction.js', version: '4.3.7' });
  const why = '4.3.7 is installed, and the adapter needs 5.0.0 or later';
  const [alone, among] = await Promise.all([
    project.gcdlab('check', '--impl', 'fraction.js'),
    project.gcdlab('check', '--impl', 'fraction.js,euclid', '--corpus', 'curated', '--json', 'old.json'),
  ]);
  expect(alone).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`unsupported version of "fraction.js": ${why}`),
  });
  expect(among).toMatchObject({ code: 0, stdout: expect.stringMatching(/fraction\.js +unsupported version/) });
  const report = await readReport(`${project.folder}/old.json`);
  expect(report.implementations[0]).toMatchObject({ installed: false, unsupported: why });
  expect(report.environment.packages['fraction.js']).toBeUndefined();
  for (const format of ['markdown', 'junit', 'html']) expect(await render(report, format)).toContain(why);
});

it('names the releases that ran, where the project has others', () => {
  const names = ['jsbi', 'tinybench', 'bn.js'];
  const [jsbi, tinybench, bn] = names.map(installedVersion);
  for (const name of names) project.write(`node_modules/${name}/package.json`, { name, version: '3.0.0' });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(project.folder);
  onTestFinished(() => cwd.mockRestore());
  const packagesOf = (...targets) =>
    describeEnvironment(targets.map((target) => ({ kind: 'built-in', target }))).packages;
  expect(packagesOf('jsbi', 'euclid@bn.js')).toMatchObject({ jsbi, tinybench, 'bn.js': bn });
  expect(packagesOf('euclid@bn.js', 'bn.js')).toMatchObject({ 'bn.js': '3.0.0', "bn.js (gcdlab's own)": bn });
});
