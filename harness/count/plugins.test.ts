import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { DEFAULT_SEED } from '../../corpora/core/case.ts';
import { random } from '../../corpora/index.ts';
import { countSection } from '../../reports/schema/count.ts';
import { gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { compare, count, render, verdictOf } from '../index.ts';
import { gcd, tally } from './fixtures/lehmer.mjs';
import { sampleAtSize } from './inputs.ts';

const project = temporaryProject();
const SMALL = { corpora: ['random'], bits: [1024], profile: 'quick' };
const counted = (text, name = 'gcd.mjs') => count({ plugins: [project.write(name, text)], ...SMALL });

it('gives a Lehmer plug-in the counts that it keeps itself, and shows where its work goes', async () => {
  const report = await count({ plugins: [fileURLToPath(new URL('fixtures/lehmer.mjs', import.meta.url))], ...SMALL });
  const [own, ...peers] = report.count.results;
  gcd(...sampleAtSize(random, 'gcd', 1024, DEFAULT_SEED, 1).inputs[0]);
  expect(tally.multiplications).toBeGreaterThan(100);
  expect(own.counts).toMatchObject({ ...tally, passes: null, remainders: null });
  expect(peers.map(({ implementation }) => implementation)).toEqual(['euclid', 'lehmer-32']);
  expect(own.lines[0]).toMatchObject({ line: 13, operations: tally.multiplications });
  expect(own.lines.reduce((sum, { limbWork }) => sum + limbWork, 0)).toBe(own.counts.limbWork);
  expect(countSection.parse(report.count)).toEqual(report.count);
  for (const format of ['text', 'html']) expect(await render(report, format)).toMatch(/lehmer\.mjs:13.*p \* u/s);
});

it('gates on limb work, and on staying in sight', async () => {
  const base = await counted(gcdAfter(''));
  const slower = await counted(gcdAfter('a * b'));
  const hidden = await counted("export { gcd } from 'gcdlab/algorithms';");
  expect((await compare(base, slower)).differences).toMatchObject([{ effect: 'regression', detail: /^limbWork/ }]);
  expect((await compare(slower, base)).passed).toBe(true);
  expect(hidden.count).toMatchObject({ results: [], notCounted: [{ reason: expect.stringMatching(/WebAssembly/) }] });
  expect(verdictOf(hidden).status).toBe('empty');
  expect((await compare(base, hidden)).differences[0].detail).toMatch(/no longer counted.*WebAssembly/);
});

it('refuses a word that is none', async () => {
  await expect(count({ word: '0' })).rejects.toThrow(/--word must be 1 to 1,024 bits/);
});
