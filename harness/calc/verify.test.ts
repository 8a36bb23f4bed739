import { expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { calculate } from './index.ts';

const project = temporaryProject();

const REFUSALS = [
  ['throws', 'missing(a)', /gave no answer: ReferenceError: missing is not defined/],
  ['null', 'null', /is wrong: modInverse\(3, 7\) gave none, .* but there is one/],
];

it.each(REFUSALS)('believes a refusal (%s) only where there is no inverse', async (name, result, message) => {
  const impl = project.write(`${name}.mjs`, `export const modInverse = (a, m) => ${result};`);
  await expect(calculate('modInverse', ['3', '7'], { impl })).rejects.toThrow(message);
  expect(await calculate('modInverse', ['3', '6'], { impl })).toEqual({
    lines: ['no inverse'],
    notes: ['A and M share a factor.'],
  });
});

it('prints no wrong answer', async () => {
  const impl = project.write('two.mjs', 'export const gcd = (a, b) => 2n;');
  expect((await calculate('gcd', ['4', '6'], { impl })).lines).toEqual(['2']);
  await expect(calculate('gcd', ['4', '8'], { impl })).rejects.toThrow(/gcd\(4, 8\) gave 2, .* not the greatest/);
});

it.each([undefined, 'fast', 'lehmer-32', 'gmp-wasm'])('finds with %s that 4 has no inverse modulo 6', async (impl) => {
  const { lines } = await calculate('modInverse', ['4', '6'], { impl });
  expect(lines).toEqual(['no inverse']);
});
