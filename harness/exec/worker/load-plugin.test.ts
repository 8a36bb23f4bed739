import { spawnSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { EUCLID, temporaryProject } from '../../fixtures/project.ts';
import { assertCorrect, bench, check } from '../../index.ts';

const project = temporaryProject();
const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
const CURATED = { corpora: ['curated'] };

project.write(
  'lib/core.ts',
  `${EUCLID}\nexport enum Unused { A }\nexport const core: (a: bigint, b: bigint) => bigint = euclid;`,
);
project.write('aliased/tsconfig.json', { compilerOptions: { baseUrl: '.', paths: { '@lib/*': ['../lib/*'] } } });
project.write('broken/tsconfig.json', { extends: 'not-installed/tsconfig.json' });

it.each([
  ['default.mjs', `${EUCLID} export default euclid;`, ['gcd']],
  [
    'function.cjs',
    `${EUCLID} module.exports = euclid; module.exports.gcdMany = (v) => v.reduce(euclid, 0n);`,
    ['gcd', 'gcdMany'],
  ],
  ['methods.js', `${EUCLID} module.exports = { core: euclid, gcd(a, b) { return this.core(a, b); } };`, ['gcd']],
  [
    'compiled.cjs',
    `${EUCLID} Object.defineProperty(exports, '__esModule', { value: true }); exports.default = euclid;`,
    ['gcd'],
  ],
  ['untyped-module.js', `${EUCLID} await 0; export { euclid as gcd };`, ['gcd']],
  [
    'named-default.mjs',
    `${EUCLID} export const gcdMany = (v) => v.reduce(euclid, 0n); export default gcdMany;`,
    ['gcdMany'],
  ],
  ['imports.ts', "export { core as gcd } from './lib/core.js';", ['gcd']],
  ['aliased/paths.ts', "import { core } from '@lib/core'; export default core;", ['gcd']],
  ['broken/config.ts', "export { core as gcd } from '../lib/core';", ['gcd']],
  [
    'legacy-decorator.ts',
    `${EUCLID} const swap = (_target, _key, descriptor) => { descriptor.value = euclid; };
    class Maths { @swap gcd() {} } export const { gcd } = new Maths();`,
    ['gcd'],
  ],
  ['ours.mjs', "export { lcm } from 'gcdlab/algorithms';", ['lcm']],
])('loads %s', async (name, text, operations) => {
  const report = await check({ plugins: [project.write(name, text)], ...CURATED });
  expect(report.implementations[0].operations).toEqual(operations);
  expect(report.check.findings).toEqual([]);
  expect(report.check.cases).toBeGreaterThan(20);
});

it('loads a package of the project, and counts declined cases apart', async () => {
  project.write('node_modules/@me/gcd/package.json', {
    name: '@me/gcd',
    version: '1.2.3',
    type: 'module',
    exports: { import: './i.js' },
  });
  project.write('node_modules/@me/gcd/i.js', `${EUCLID} export const gcd = euclid;`);
  const { code, stdout } = await project.gcdlab(
    'check',
    '@me/gcd',
    example('doubles.ts'),
    '--corpus',
    'curated',
    '--json',
    '-',
  );
  const report = JSON.parse(stdout);
  expect(code).toBe(0);
  expect(report.environment.packages['@me/gcd']).toBe('1.2.3');
  const [whole, narrow] = report.check.matrix;
  expect(narrow).toMatchObject({ implementation: 'doubles', passed: whole.passed - narrow.declined });
  expect(narrow.declined).toBeGreaterThan(0);
});

it.each([
  ['other.mjs', 'export const ggt = 1; export function hcf() {}', /no operation\. It exports ggt, hcf;/],
  ['empty.ts', '', /It exports nothing/],
  ['syntax.ts', 'export function gcd(a: bigint {', /cannot load.*syntax\.ts/],
  ['throws.mjs', "throw new Error('no licence')", /no licence/],
  ['exits.mjs', 'process.exit(0)', /exited with code 0, before it was ready/],
  ['misnamed.mjs', 'export default { operations: { ggt() {} } }', /it has ggt/],
])('refuses %s', async (name, text, message) => {
  await expect(check({ plugins: [project.write(name, text)] })).rejects.toThrow(message);
});

it.each([
  ['named', 'export const gcd = euclid, kronecker = () => -0;'],
  ['defined', 'export default { operations: { gcd: euclid, kronecker: () => -0 } };'],
])('takes a %s kronecker only on request', async (name, text) => {
  const plugins = [project.write(`${name}-kronecker.mjs`, EUCLID + text)];
  expect((await check({ plugins, ...CURATED })).implementations[0].operations).toEqual(['gcd']);
  const { findings, matrix } = (await check({ plugins, ...CURATED, operations: ['kronecker'] })).check;
  expect(findings).toMatchObject([{ cause: 'wrong-symbol', actual: '0' }]);
  expect(matrix[0].passed).toBeGreaterThan(0);
});

it('is a gate in one line', async () => {
  await assertCorrect(pathToFileURL(example('euclid.ts')), CURATED);
  await expect(assertCorrect(project.write('one.mjs', 'export default () => 1n'), CURATED)).rejects.toThrow(
    /not the greatest/,
  );
  const nothing = project.write('none.mjs', 'export default { accepts: () => false, operations: { gcd() {} } }');
  await expect(assertCorrect(nothing, CURATED)).rejects.toThrow(/no case was verified/);
});

const pythonWith = (code) => ['python3', '/usr/bin/python3'].find((path) => spawnSync(path, ['-c', code]).status === 0);

it.for([
  ['math_gcd.py', 'from math import lcm'],
  ['native_gmp.py', 'import gmpy2'],
])('checks and times examples/%s', async ([name, needs], { skip }) => {
  const python = pythonWith(needs);
  if (!python) skip();
  const options = { exec: [`echo noise; ${python} "${example(name)}"`], implementations: ['fast'], profile: 'quick' };
  expect((await check({ ...options, corpora: ['curated', 'inverses'] })).check.findings).toEqual([]);
  expect((await bench({ ...options, operations: ['gcd'], bits: [64] })).bench.results).toHaveLength(2);
});

it('refuses a command that does not speak the protocol', async () => {
  await expect(check({ exec: ['no-such-program-here'] })).rejects.toThrow(/code 127.*not found/);
  await expect(check({ exec: ['echo @gcdlab ready ggt; cat'] })).rejects.toThrow(/lists "ggt"/);
});

it('asks a command that never replies whether it flushes', async () => {
  const corpora = [project.write('one-pair.txt', '12 18\n')];
  const report = await check({ exec: ['echo @gcdlab ready gcd; cat >/dev/null'], corpora, timeoutMs: 200 });
  expect(report.check.notes).toContainEqual(expect.stringMatching(/does it flush after every reply/));
});
