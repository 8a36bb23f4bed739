import { describe, expect, it } from 'vitest';
import { sizeOf } from '../../../corpora/core/bits.ts';
import { domainOf } from '../../spec/domains.ts';
import { OPERATIONS } from '../../spec/operations.ts';
import { effortOf } from './effort.ts';
import { CHECK_CORPORA, planner } from './index.ts';

const ALL = CHECK_CORPORA.map(({ name }) => name);
const THIN = { ...effortOf('quick', false, ''), scale: 0.025, smallRadius: 6, topBits: 2112 };

async function inputsOf(operation, words, { corpora = ALL, effort = THIN, bits = undefined } = {}) {
  const inputs = [];
  for (const stage of planner({ corpora, files: [], seed: 1, bits })(effort, domainOf(words), [operation])) {
    for await (const batch of stage.batches()) {
      const cases = batch.flat().filter(({ only }) => only?.includes(operation) ?? true);
      inputs.push(...cases.map(({ operands }) => OPERATIONS[operation].inputsFrom(operands)).filter(Boolean));
    }
  }
  return inputs;
}

describe('within a domain', () => {
  it.each([
    ['u64', 'gcd'],
    ['i32', 'lcm'],
    ['number', 'gcdMany'],
    ['u256,odd-modulus,reduced', 'modInverse'],
  ])('%s gets as many cases of %s as a bigint does, all inside and nearly all distinct', async (list, operation) => {
    const words = list.split(',');
    const inputs = await inputsOf(operation, words);
    expect(inputs.length).toBeGreaterThanOrEqual((await inputsOf(operation, [])).length);
    const domain = domainOf(words);
    expect(inputs.filter((input) => !domain.contains(operation, input))).toEqual([]);
    expect(new Set(inputs.map(String)).size).toBeGreaterThan(0.85 * inputs.length);
  });

  it('reaches the edges of the type', async () => {
    const options = { corpora: ['limits'], effort: { ...THIN, scale: 0.12 } };
    const signed = (await inputsOf('gcd', ['i64'], options)).map(String);
    expect(signed).toContain(`${-(2n ** 63n)},${2n ** 63n - 1n}`);
    expect(signed).toContain('4660046610375530309,7540113804746346429');
    expect((await inputsOf('modInverse', ['u64'], options)).map(String)).toContain(`2,${2n ** 64n - 59n}`);
    const justFits = ([a, b]) => a * b >= 2n ** 64n && OPERATIONS.lcm.expected([a, b])[0] > 2n ** 64n - 2n ** 48n;
    expect((await inputsOf('lcm', ['u64'], options)).filter(justFits).length).toBeGreaterThan(30);
  });

  it('ends on a type with four pairs, and reaches the top of a wide one', async () => {
    expect(new Set((await inputsOf('gcd', ['u1'])).map(String)).size).toBe(4);
    const sizes = (await inputsOf('gcd', ['u2000'], { corpora: ['random'] })).map(sizeOf);
    expect(Math.max(...sizes)).toBe(2000);
  });
});

it('gives a corpus the same cases alone as among the others', async () => {
  const together = new Set((await inputsOf('gcd', [])).map(String));
  const effort = { ...THIN, topBits: 0 };
  const alone = await inputsOf('gcd', [], { corpora: ['midway', 'lengths', 'sequences'], effort });
  expect(alone.length).toBeGreaterThan(500);
  expect(alone.filter((input) => !together.has(String(input)))).toEqual([]);
});

it('lengthens what a corpus would take long to build', async () => {
  const sizes = (await inputsOf('gcd', [], { corpora: ['primes'], bits: [2 ** 21] })).map(sizeOf);
  expect(sizes.map((bits) => Math.round(Math.log2(bits)))).toEqual([21, 21]);
});
