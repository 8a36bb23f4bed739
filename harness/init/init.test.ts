import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { driverTest } from '../check/findings/driver-tests.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { writeDriver } from './index.ts';
import { ADAPTER_FILES, languageNamed } from './languages.ts';

const project = temporaryProject();
const inside = (...names) => join(project.folder, ...names);

it.for(Object.entries(ADAPTER_FILES))('writes a driver for %s that stands alone', async ([language, adapter]) => {
  const names = await writeDriver(language, inside(language));
  expect(names).toEqual(expect.arrayContaining([adapter, 'run', 'build.sh']));
  expect(names.filter((name) => project.read(`${language}/${name}`).includes('YOUR CODE'))).toEqual([adapter]);
  expect(project.read(`${language}/run`)).toContain('shared=$here\n. "$shared/build.sh"');
  if (process.platform !== 'win32') expect(statSync(inside(language, 'run')).mode & 0o100).toBe(0o100);
  expect(await writeDriver(language, inside(language))).toEqual([]);
});

it("writes nothing when a user's file or link is in the way", async () => {
  project.write('taken/adapter.c', 'mine');
  symlinkSync(inside('elsewhere'), inside('taken/run'));
  await expect(writeDriver('c', inside('taken'))).rejects.toThrow(/its own adapter.c, run. Nothing was written/);
  expect(readdirSync(inside('taken'))).toEqual(['adapter.c', 'run']);
  expect([project.read('taken/adapter.c'), existsSync(inside('elsewhere'))]).toEqual(['mine', false]);
});

it('prints commands that survive two shells, and refuses a file as the folder', async () => {
  project.write('a file', '');
  const [written, refused] = await Promise.all([
    project.gcdlab('init', 'go', 'my go'),
    project.gcdlab('init', 'go', 'a file'),
  ]);
  expect(written.stdout).toContain(`gcdlab check --exec "'./my go/run'"`);
  expect([refused.code, refused.stderr]).toEqual([2, 'gcdlab: cannot write in a file: it is not a folder\n']);
});

it('knows languages by their usual names', () => {
  expect(['C++', 'Python', 'golang'].map(languageNamed)).toEqual(['cpp', 'python', 'go']);
  expect(() => languageNamed('constructor')).toThrow(/unknown language.*c, cpp, rust, go, java, python/);
});

it('gives plain operands for a language that has no driver', () => {
  const history = [{ operation: 'gcd', input: ['4', '6'], times: 3 }];
  expect(
    driverTest('zig', { operation: 'modInverse', kind: 'wrong', input: ['3', '15'], expected: null, history }),
  ).toEqual({
    test: 'Call gcd(4, 6), 3 times.\nmodInverse(3, 15) must give no inverse.',
    testLanguage: 'text',
  });
});
