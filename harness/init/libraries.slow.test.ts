/** The examples in examples/libraries/. Findings differ between versions of a library, so these assert what must hold in all. */

import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { shellWord } from '../../reports/text.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { converse, mayBeSkipped } from './fixtures/toolchains.ts';

const project = temporaryProject();
const folder = fileURLToPath(new URL('../../examples/libraries/', import.meta.url));
const NAMES = {
  boost: 'Boost',
  gmp: 'GMP',
  go: 'Go',
  java: 'Java',
  libtommath: 'LibTomMath',
  mbedtls: 'Mbed',
  'num-bigint': 'num-bigint',
  openssl: 'OpenSSL',
  python: 'Python',
};
const GCD_FILES = { mbedtls: ['bignum.c'], 'num-bigint': ['biguint.rs', 'lib.rs'] };

const compare = (args, env) =>
  new Promise((resolve) => {
    const options = {
      cwd: project.folder,
      env: { ...process.env, GCDLAB_CACHE: join(project.folder, 'cache'), ...env },
    };
    execFile('sh', [join(folder, 'compare'), '--profile', 'quick', ...args], options, (error, _, stderr) =>
      resolve({ code: error?.code ?? 0, stderr }),
    );
  });
const report = () => JSON.parse(project.read('gcdlab-report/report.json'));

it('checks and times every library beside the JavaScript ones, in one report', async () => {
  expect(readdirSync(folder).filter((name) => name !== 'compare')).toEqual(Object.keys(NAMES));
  const { code, stderr } = await compare(['--bits', '256', '--corpus', 'random', '--op', 'gcd']);
  expect(code, stderr).toBe(0);
  const { check, bench } = report();
  const installed = Object.keys(NAMES).filter((name) => !mayBeSkipped(name));
  for (const rows of [check.matrix.filter(({ passed }) => passed > 0), bench.results]) {
    const names = rows.map(({ implementation }) => implementation.split(' ')[0]);
    expect(names, stderr).toEqual(expect.arrayContaining([...installed.map((key) => NAMES[key]), 'fast', 'bn.js']));
  }
});

it.for(Object.keys(NAMES))('finds no fault of the adapter for %s', async (name, { skip }) => {
  if (mayBeSkipped(name)) skip();
  // A first build may take longer than gcdlab waits.
  await converse(join(folder, name, 'run'), [], { cwd: project.folder, env: { GCDLAB_CACHE: 'cache' } });
  const exec = `GCDLAB_CACHE=cache ${shellWord(join(folder, name, 'run'))}`;
  const flags = ['--profile', 'quick', '--corpus', 'small,random', '--json', '-'];
  const { check } = JSON.parse((await project.gcdlab('check', '--exec', exec, ...flags)).stdout);
  expect(check.cases).toBeGreaterThan(1000);
  // The libraries' own faults are at a modulus of 1, at zeros, and in the inverses of negative numbers.
  const isTheirs = ({ operation, input: [a, b] }) =>
    operation === 'modInverse' ? b === '1' || a.startsWith('-') : operation === 'lcm' && a === '0' && b === '0';
  const isNegativeGcd = ({ operation, input: [a, b] }) =>
    name === 'mbedtls' && operation === 'gcd' && a.startsWith('-') && b === '0';
  expect(check.findings.filter((finding) => !isTheirs(finding) && !isNegativeGcd(finding))).toEqual([]);
  // Coverage is listed by the library's own files, where it is built from source.
  const covered = (check.coverage ?? []).filter(({ reached }) => reached > 0).map(({ file }) => basename(file));
  expect(covered).toEqual(expect.arrayContaining(GCD_FILES[name] ?? []));
});

it.skipIf(mayBeSkipped('gmp'))('finds the cofactors of GMP minimal, as its manual says', async () => {
  const exec = `GCDLAB_CACHE=cache ${shellWord(join(folder, 'gmp/run'))}`;
  const flags = ['--require', 'minimal-cofactors', '--op', 'xgcd', '--profile', 'quick', '--json', '-'];
  const { code, stdout } = await project.gcdlab('check', '--exec', exec, ...flags);
  const { check } = JSON.parse(stdout);
  expect([code, check.findings]).toEqual([0, []]);
  expect(check.cases).toBeGreaterThan(1000);
  expect(stdout).toContain('minimal-cofactors');
});

it('leaves out a library that cannot be built, and says why', async () => {
  const missing = { CC: 'no-cc', CXX: 'no-c++', JAVA_HOME: '/no/java', PYTHON: 'no-python' };
  const { code, stderr } = await compare(['--bits', '64', '--corpus', 'random', '--op', 'lcm'], missing);
  expect(code, stderr).toBeLessThan(2);
  expect(stderr).toMatch(/Left out: GMP \(Debian: libgmp-dev\).*\n {2}no-cc not found/);
  expect(report().bench.results.map(({ implementation }) => implementation)).toContain('fast');
});
