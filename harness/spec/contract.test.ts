import fc from 'fast-check';
import { expect, it } from 'vitest';
import { euclid } from '../../algorithms/index.ts';
import { listArbitrary, pairArbitrary } from '../../corpora/index.ts';
import { signatureOf, testedSignature } from './conditions.ts';
import { minimalCofactors } from './contract.ts';
import { domainOf } from './domains.ts';
import { judge } from './judge.ts';

const SMALL = Array.from({ length: 41 }, (_, index) => BigInt(index - 20));
const abs = (value) => (value < 0n ? -value : value);
const sign = (value) => (value < 0n ? -1n : value > 0n ? 1n : 0n);

/** The conditions of GMP's manual, one by one. */
function asDocumented(a, b, [g, x, y]) {
  if (abs(a) === abs(b)) return x === 0n && y === sign(b);
  const xIsRight = b === 0n || abs(b) === 2n * g ? x === sign(a) : 2n * g * abs(x) < abs(b);
  const yIsRight = a === 0n || abs(a) === 2n * g ? y === sign(b) : 2n * g * abs(y) < abs(a);
  return xIsRight && yIsRight && a * x + b * y === g;
}

it('has the cofactors that GMP documents, and so has Euclid', () => {
  const holds = ([a, b]) => {
    expect(asDocumented(a, b, minimalCofactors(a, b)), `${a}, ${b}`).toBe(true);
    expect(euclid.xgcd(a, b)).toEqual(minimalCofactors(a, b));
  };
  for (const a of SMALL) for (const b of SMALL) holds([a, b]);
  fc.assert(fc.property(pairArbitrary(), holds), { seed: 1, numRuns: 200 });
});

it('takes any valid cofactors, unless the smallest are required', () => {
  const verdict = (values, require) =>
    judge({ operation: 'xgcd', input: [240n, 46n] }, { kind: 'ok', values }, { domain: domainOf([]), require });
  expect(verdict([2n, 14n, -73n], [])).toBe('passed');
  expect(verdict([2n, 14n, -73n], ['minimal-cofactors'])).toMatchObject({ cause: 'not-minimal' });
  expect(verdict([2n, -9n, 47n], ['minimal-cofactors'])).toBe('passed');
});

it('gives all pairs of a class the conditions that each of them meets', () => {
  const edges = [8, 31, 32, 53, 64, 1024, 65_536].flatMap((bits) =>
    [-1n, 0n].map((less) => (1n << BigInt(bits)) + less),
  );
  const values = [...SMALL.slice(14, 27), ...edges, ...edges.map((edge) => -edge)];
  for (const a of values) for (const b of values) expect(signatureOf([a, b])).toBe(testedSignature([a, b]));
  const agrees = (input) => signatureOf(input) === testedSignature(input);
  fc.assert(fc.property(fc.oneof(pairArbitrary(), listArbitrary()), agrees), { seed: 2, numRuns: 500 });
});
