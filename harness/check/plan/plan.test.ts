import { describe, expect, it } from 'vitest';
import { range } from '../../../corpora/build/arithmetic.ts';
import { bitLength, sizeOf } from '../../../corpora/core/bits.ts';
import { ON_PAIRS } from '../../../corpora/core/operation-groups.ts';
import { DIVSTEP_RECORDS } from '../../../corpora/data/divstep-records.ts';
import { SECP256K1 } from '../../../corpora/data/known-moduli.ts';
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

it.each(ON_PAIRS)('gives %s the bytes, the curves, the lengths and both ladders', (operation) => {
  const stages = (name) => planner({ corpora: [name], files: [], seed: 1 })(THIN, domainOf([]), [operation]);
  expect(stages('bytes').length).toBe(2);
  expect(stages('curves').length).toBe(2);
  expect(new Set(stages('lengths').map(({ budget }) => budget.name))).toEqual(new Set(['sweep', 'cheap']));
  expect(stages('random').at(-1).budget).toEqual({ name: 'full-length', bits: THIN.topBits });
});

describe('the default profile leaves no gap in', () => {
  const effort = { ...effortOf('default', false, ''), mixedBits: 200, sweepBits: 700, topBits: 0 };
  const missing = (wanted, met) => wanted.filter((value) => !met.has(value));

  it.each(['gcd', 'modInverse'])('the lengths of %s', async (operation) => {
    const inputs = await inputsOf(operation, [], { corpora: ['lengths'], effort });
    expect(missing(range(1, 700), new Set(inputs.map(sizeOf)))).toEqual([]);
    const gaps = inputs.map(([a, b]) => bitLength(a) - bitLength(b));
    if (operation === 'gcd') expect(missing(range(0, 690), new Set(gaps.map(Math.abs)))).toEqual([]);
    else expect(missing(range(-690, 690), new Set(gaps))).toEqual([]);
  });

  it('the pairs of bytes', async () => {
    const inputs = await inputsOf('gcd', [], { corpora: ['bytes'], effort });
    const bytes = inputs.filter((input) => input.every((value) => value >= 0n && value < 256n));
    expect(new Set(bytes.map(([a, b]) => Number(256n * a + b))).size).toBe(2 ** 16);
  });
});

it('gives an operation without a limit the unrestricted plan', async () => {
  const options = { corpora: ['random', 'edge'] };
  const free = await inputsOf('gcd', [], options);
  expect((await inputsOf('gcd', ['xgcd:u8', 'modulus=7'], options)).join(' ')).toBe(free.join(' '));
});

it('spends as many distinct cases on one modulus, with R and the slowest operands among them', async () => {
  const inputs = await inputsOf('modInverse', ['modulus=secp256k1', 'reduced']);
  expect(inputs.filter(([a, m]) => m !== SECP256K1 || a < 0n || a >= m)).toEqual([]);
  const operands = new Set(inputs.map(([a]) => a));
  expect(operands.size).toBeGreaterThanOrEqual(new Set((await inputsOf('modInverse', [])).map(String)).size);
  const slowest = DIVSTEP_RECORDS.filter(([, , , f]) => f === SECP256K1).map(([, , g]) => g);
  expect([2n ** 512n % SECP256K1, ...slowest].map((a) => operands.has(a))).toEqual([true, true, true]);
});
