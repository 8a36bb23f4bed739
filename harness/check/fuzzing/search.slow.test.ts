import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EUCLID, gcdAfter, temporaryProject } from '../../fixtures/project.ts';
import { check } from '../../index.ts';

const project = temporaryProject();
const THIN = ['--profile', 'quick', '--corpus', 'small'];
const checkOf = (path) => JSON.parse(project.read(path)).check;

it('finds what the plan cannot, replays it, and starts from it next time', async () => {
  project.write('rare.mjs', gcdAfter('if (a % 1000003n === 77n && b >> 70n === 0xabcdef12345n) return 0n'));
  expect(
    (await project.gcdlab('check', 'rare.mjs', ...THIN, '--search', '10m', '--bail', '--json', 'first.json')).code,
  ).toBe(1);
  expect(checkOf('first.json').findings).toMatchObject([{ origin: { corpus: 'search' }, reproduces: 'alone' }]);
  expect((await project.gcdlab('replay', 'first.json')).code).toBe(1);

  const [file] = checkOf('first.json').searches[0].files;
  expect((await project.gcdlab('check', 'rare.mjs', '--corpus', file)).code).toBe(1);
  expect((await project.gcdlab('check', 'rare.mjs', ...THIN)).code).toBe(0);
  await project.gcdlab('check', 'rare.mjs', ...THIN, '--search', '1s', '--json', 'second.json');
  expect(checkOf('second.json').searches[0].startedFrom).toBe(checkOf('first.json').searches[0].kept);
});

it.each([
  ['timeout', 'for (;;);'],
  ['crashed', 'process.exit(3)'],
])('pins a %s on its input, and counts the branch as reached', async (kind, ending) => {
  const plugin = project.write(`${kind}.mjs`, gcdAfter(`if (a === 5n ** 33n) { ${ending} }`));
  const options = { profile: 'quick', corpora: ['small'], timeoutMs: 1000, bail: true, searchFolder: project.folder };
  const { findings, coverage } = (await check({ plugins: [plugin], ...options, searchMs: 600_000 })).check;
  expect(findings).toMatchObject([{ kind, input: [String(5n ** 33n), expect.anything()] }]);
  expect(coverage[0].missed).toEqual([]);
});

it('stays inside the domain, and merges its shards', async () => {
  project.write('narrow.mjs', gcdAfter('if (a < 0n || b < 0n || (a | b) >> 64n) return -1n'));
  for (const index of [1, 2]) {
    const flags = ['--domain', 'u64', '--search', '3s', '--shard', `${index}/2`, '--json', `shard-${index}.json`];
    expect((await project.gcdlab('check', 'narrow.mjs', ...THIN, ...flags)).code).toBe(0);
  }
  await project.gcdlab('report', 'shard-1.json', 'shard-2.json', '--json', 'merged.json');
  const [merged, first, second] = ['merged', 'shard-1', 'shard-2'].map((name) => checkOf(`${name}.json`).searches[0]);
  expect(merged.tried).toBe(first.tried + second.tried);
  expect(project.read(merged.files[0])).not.toBe(project.read(merged.files[1]));
});

it('searches a server without feedback', async () => {
  project.write(
    'server.mjs',
    `import { createInterface } from 'node:readline';
    ${EUCLID}
    console.log('@gcdlab ready gcd name=server');
    for await (const line of createInterface({ input: process.stdin })) {
      const [a, b] = line.split(' ').slice(1).map((text) => BigInt('0x' + text.replace('-', '')));
      console.log('@gcdlab ok ' + BigInt.asUintN(64, euclid(a, b)).toString(16));
    }`,
  );
  const exec = ['--exec', `"${process.execPath}" server.mjs`, '--search-folder', 'elsewhere'];
  await project.gcdlab('check', ...exec, ...THIN, '--search', '10m', '--bail', '--json', 'server.json');
  expect(checkOf('server.json')).toMatchObject({
    searches: [{ guided: false }],
    findings: [{ origin: { corpus: 'search' } }],
  });
  expect(existsSync(join(project.folder, 'elsewhere/server/kept.jsonl'))).toBe(true);
});

it.each(['fast', 'bn.js'])('has feedback from %s, and ends at the time limit with what it has', async (name) => {
  const options = { profile: 'quick', corpora: ['curated'], searchFolder: project.folder, timeLimitMs: 20_000 };
  const report = await check({ implementations: [name], ...options, searchMs: 600_000 });
  expect(report.incomplete).toMatch(/time limit/);
  expect(report.check.searches[0].guided).toBe(true);
  expect(report.check.searches[0].kept).toBeGreaterThan(20);
});
