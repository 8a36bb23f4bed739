import { expect, it } from 'vitest';
import { gcdAfter, temporaryProject } from '../../fixtures/project.ts';
import { count, render, verdictOf } from '../../index.ts';
import { partingOf } from './parting.ts';

const project = temporaryProject();

/** Fermat's inverse, with the same branches whatever a is. */
const fermat = (before = '') => `export const domain = 'prime-modulus,reduced,invertible';
export function modInverse(a, m) {
  let x = 1n;
  for (const bit of (m - 2n).toString(2)) {
    ${before}
    x = (x * x * (bit === '1' ? a : 1n)) % m;
  }
  return x;
}`;

it.concurrent('passes code whose branches depend on the modulus alone, and claims no more than that', async () => {
  const report = await count({ plugins: [project.write('fermat.mjs', fermat())], sameWork: true });
  expect(report.count.sameWork).toMatchObject([{ bits: 256, unit: 'branches', work: 513 }]);
  expect(verdictOf(report).status).toBe('passed');
  const text = await render(report, 'text');
  expect(text).toMatch(/The same work on these \d\d inputs/);
  expect(text).not.toMatch(/constant.time/i);
});

it.concurrent('fails a shortcut for one secret, with two inputs and the line', async () => {
  project.write('shortcut.mjs', fermat('if (a === 1n) return 1n;'));
  const { code, stdout } = await project.gcdlab(
    'count',
    'shortcut.mjs',
    '--same-work',
    '--bits',
    '64',
    '--json',
    'out.json',
  );
  expect([code, stdout]).toEqual([1, expect.stringContaining('parting at shortcut.mjs:5')]);
  expect(JSON.parse(project.read('out.json')).count.sameWork[0].differing).toMatchObject([
    {},
    { input: ['1', expect.anything()], work: 3 },
  ]);
});

it.concurrent('fails a plain Euclid, and passes nothing that it cannot see', async () => {
  const hidden = "export { gcd } from 'gcdlab/algorithms';";
  const statusOf = async (name, text) =>
    verdictOf(await count({ plugins: [project.write(name, text)], sameWork: true })).status;
  expect(await statusOf('euclid.mjs', gcdAfter(''))).toBe('failed');
  expect(await statusOf('hidden.mjs', hidden)).not.toBe('passed');
});

it.each([
  ['the same', [1, 2, 1], [1, 2, 1], undefined],
  ['a longer loop', [1, 2, 2, 3], [1, 2, 3], 2],
  ['an arm in a loop of fixed length', [1, 1, 5, 1], [1, 1, 1], 5],
  ['the same branches in another order', [1, 5, 1, 1], [1, 1, 5, 1], 5],
])('finds where paths part: %s', (_, first, second, site) => {
  expect(partingOf(first, second)).toBe(site);
});
