import { expect, it } from 'vitest';
import { EUCLID, temporaryProject } from '../fixtures/project.ts';
import { bench, count } from '../index.ts';

const project = temporaryProject();

it('says why a size was declined, and which one fits', async () => {
  const plugin = project.write('i64.mjs', `${EUCLID} export default { domain: 'i64', gcd: euclid };`);
  const report = await bench({ plugins: [plugin], implementations: ['euclid'], bits: [64, 128], profile: 'quick' });
  expect(report.bench.dropouts.map(({ reason }) => reason)).toEqual(['declined', 'declined']);
  expect(report.bench.notes).toEqual([
    `${plugin} declined gcd at 64 bits: its domain (i64) holds operands of at most 63 bits; try --bits 63.`,
  ]);
});

it.each([
  ['bench', bench],
  ['count', count],
])('%s makes no call outside the domain, to warm up, to probe or to look for a cache', async (name, job) => {
  const log = project.write(`${name}.log`, '');
  const plugin = project.write(
    `${name}.mjs`,
    `import { appendFileSync } from 'node:fs';
    ${EUCLID}
    const seen = new Set();
    function modInverse(a, m) {
      const place = m % 2n === 1n && a >= 0n && a < m && euclid(a, m) === 1n ? 'inside' : 'outside';
      if (!seen.has(place)) appendFileSync(${JSON.stringify(log)}, place + '\\n');
      seen.add(place);
      let [u, v, x, y] = [a, m, 1n, 0n];
      while (v !== 0n) [u, v, x, y] = [v, u % v, y, x - (u / v) * y];
      return ((x % m) + m) % m;
    }
    export default { domain: 'odd-modulus,reduced,invertible', modInverse };`,
  );
  const report = await job({
    plugins: [plugin],
    implementations: ['euclid'],
    operations: ['modInverse'],
    corpora: ['random', 'pi'],
    bits: [256],
    profile: 'quick',
  });
  expect(report[name].results.filter(({ implementation }) => implementation === plugin)).toHaveLength(2);
  expect(new Set(project.read(`${name}.log`).trim().split('\n'))).toEqual(new Set(['inside']));
});
