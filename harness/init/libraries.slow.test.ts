/** The examples in examples/libraries/. Findings differ between versions of a library, so these assert what must hold in all. */

import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { mayBeSkipped } from './fixtures/toolchains.ts';

const project = temporaryProject();
const folder = fileURLToPath(new URL('../../examples/libraries/', import.meta.url));
const NAMES = {
  boost: 'Boost',
  gmp: 'GMP',
  go: 'Go',
  java: 'Java',
  libtommath: 'LibTomMath',
  openssl: 'OpenSSL',
  python: 'Python',
};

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
  const { code, stderr } = await compare([
    '--bits',
    '256',
    '--corpus',
    'random,edge',
    '--op',
    'gcd,xgcd,modInverse,lcm',
  ]);
  expect(code, stderr).toBeLessThan(2);
  const { check, bench } = report();
  const installed = Object.keys(NAMES).filter((name) => !mayBeSkipped(name));
  for (const name of [...installed.map((key) => NAMES[key]), 'fast', 'bn.js']) {
    const isIts = ({ implementation }) => implementation.split(' ')[0] === name;
    expect(
      check.matrix.filter(isIts).some(({ passed }) => passed > 0),
      `${name}: ${stderr}`,
    ).toBe(true);
    expect(bench.results.some(isIts), name).toBe(true);
    // Any other finding would more likely be the adapter's than the library's.
    const onPlainInput = ({ known, input }) => !known && input.every((value) => BigInt(value) > 1n);
    expect(check.findings.filter(isIts).filter(onPlainInput)).toEqual([]);
  }
});

it('leaves out a library that cannot be built, and says why', async () => {
  const missing = { CC: 'no-cc', CXX: 'no-c++', JAVA_HOME: '/no/java', PYTHON: 'no-python' };
  const { code, stderr } = await compare(['--bits', '64', '--corpus', 'random', '--op', 'lcm'], missing);
  expect(code, stderr).toBeLessThan(2);
  expect(stderr).toMatch(/Left out: GMP \(Debian: libgmp-dev\).*\n {2}no-cc not found/);
  expect(report().bench.results.map(({ implementation }) => implementation)).toContain('fast');
});
