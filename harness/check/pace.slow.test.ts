import { expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { check } from '../index.ts';

const project = temporaryProject();

it('passes slow code that throws outside its domain, and never calls it there', async () => {
  const plugin = project.write(
    'slow.mjs',
    `import { appendFileSync } from 'node:fs';
    import { gcd, modInverse as invert } from 'gcdlab/algorithms';
    export const domain = 'odd-modulus,reduced,invertible';
    export function modInverse(a, m) {
      if (m % 2n === 0n || a < 0n || a >= m || gcd(a, m) !== 1n) {
        appendFileSync(new URL('outside', import.meta.url), 'a call\\n');
        throw new RangeError('outside the domain');
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500 * (m.toString(2).length / 8192) ** 2);
      return invert(a, m);
    }`,
  );
  project.write('outside', '');
  const options = { corpora: ['random'], bits: [8192], profile: 'quick', timeoutMs: 1000, budgetMs: 60_000 };
  const { findings, cases } = (await check({ plugins: [plugin], ...options })).check;
  expect([findings, cases > 0, project.read('outside')]).toEqual([[], true, '']);
});
