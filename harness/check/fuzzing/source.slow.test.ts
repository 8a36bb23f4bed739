import { expect, it } from 'vitest';
import { renderHtml } from '../../../reports/media/html/index.ts';
import { renderMarkdown } from '../../../reports/media/markdown/index.ts';
import { mergeReports } from '../../files/report-files.ts';
import { gcdAfter, temporaryProject } from '../../fixtures/project.ts';
import { check } from '../../index.ts';

const project = temporaryProject();
const FROM_SOURCE = { profile: 'quick', corpora: ['source'] };

it.concurrent('finds a computed constant behind a remainder, alike in shards, and lists what it did not reach', async () => {
  const plugin = project.write(
    'magic.ts',
    `interface Unused { line: 1 }
    const MAGIC: bigint = 7n ** 30n;
    export function gcd(a: bigint, b: bigint): bigint {
      if (typeof a !== 'bigint') throw new TypeError('not reached');
      for (let step = 0; b !== 0n; step++) {
        if (step > 3 && b === MAGIC) return 0n;
        [a, b] = [b, a % b];
      }
      return a < 0n ? -a : a;
    }`,
  );
  const shards = [undefined, { index: 1, count: 2 }, { index: 2, count: 2 }];
  const [whole, ...parts] = await Promise.all(
    shards.map((shard) => check({ plugins: [plugin], ...FROM_SOURCE, shard })),
  );
  expect(whole.check.findings).toMatchObject([{ actual: '0', reproduces: 'alone', origin: { corpus: 'source' } }]);
  expect(whole.check.coverage).toMatchObject([{ branches: 10, reached: 9, missed: [{ line: 4, column: 34 }] }]);
  expect(mergeReports(parts).check).toEqual({ ...whole.check, durations: expect.any(Array) });
  for (const page of [renderHtml(whole), renderMarkdown(whole)]) expect(page).toMatch(/9 of 10 branches[\s\S]*4:.*34/);
});

it.concurrent('convicts nothing for what only the rewritten code does', async () => {
  const plugin = project.write('vain.mjs', gcdAfter('if (String(euclid).includes("Probes")) return -1n'));
  const { findings, cases } = (await check({ plugins: [plugin], ...FROM_SOURCE })).check;
  expect(findings).toEqual([]);
  expect(cases).toBeGreaterThan(20);
});

it.concurrent('goes on, and says so, when the rewritten code does not load', async () => {
  const plugin = project.write(
    'proud.mjs',
    gcdAfter('', 'if (String(euclid).includes("Probes")) throw new Error("no");'),
  );
  const { coverage, notes, cases } = (await check({ plugins: [plugin], ...FROM_SOURCE, corpora: ['small', 'source'] }))
    .check;
  expect(cases).toBeGreaterThan(1000);
  expect(coverage).toEqual([]);
  expect(notes).toEqual([
    expect.stringContaining('did not load'),
    expect.stringContaining('coverage was not measured'),
  ]);
});
