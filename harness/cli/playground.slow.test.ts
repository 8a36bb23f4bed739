import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';

const project = temporaryProject();

it('writes one small page: by default, over an earlier one or an empty file, in a new folder, or to stdout', async () => {
  const { code, stdout: page, stderr } = await project.gcdlab('playground', '-');
  expect([code, stderr, existsSync(join(project.folder, '-'))]).toEqual([0, '', false]);
  expect(page.length).toBeLessThan(130_000);
  expect(page).not.toContain('WebAssembly');
  project.write('earlier.html', `${page}<!-- old -->`);
  project.write('empty', '');
  const paths = ['earlier.html', 'empty', 'new/folder/page.html'];
  await Promise.all([project.gcdlab('playground'), ...paths.map((path) => project.gcdlab('playground', path))]);
  for (const path of ['gcdlab-playground.html', ...paths]) expect(project.read(path) === page, path).toBe(true);
});

it.each([
  ['gcd.ts', 'export const gcd = 1;'],
  ['index.html', '<!doctype html>\n<title>gcdlab report</title>'],
])('leaves %s as it is', async (name, text) => {
  project.write(name, text);
  const { code, stderr } = await project.gcdlab('playground', name);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`${name} is not a playground`)]);
  expect(project.read(name)).toBe(text);
});

it.each([
  ['.', 'it is a folder'],
  ['', 'path is empty'],
])('refuses the path "%s"', async (path, cause) => {
  expect(await project.gcdlab('playground', path)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
