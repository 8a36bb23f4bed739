import { describe, expect, it } from 'vitest';
import { certifies, certify } from './certificates.ts';
import { judge } from './judge.ts';

const verdictOn = (operation, input, values) => {
  const outcome = values === null ? { kind: 'none', detail: '' } : { kind: 'ok', values: values.map(BigInt) };
  const verdict = judge({ operation, input: input.map(BigInt) }, outcome);
  return verdict.cause ?? verdict;
};

it.each([
  ['gcd', [-12, 18], [6], 'passed'],
  ['gcd', [0, 0], [0], 'passed'],
  ['gcd', [0, 0], [1], 'not-greatest'],
  ['gcd', [-12, 18], [-6], 'negated'],
  ['gcd', [12, 18], [3], 'not-greatest'],
  ['gcd', [12, 18], [0], 'not-a-divisor'],
  ['gcd', [12, 18], [6, 6], 'wrong-type'],
  ['gcd', [12, 18], null, 'wrong-type'],
  ['xgcd', [15, 24], [3, -3, 2], 'passed'],
  ['xgcd', [15, 24], [3, 797, -498], 'passed'],
  ['xgcd', [15, 24], [3, 2, -3], 'bad-cofactors'],
  ['xgcd', [15, 24], [6, -6, 4], 'not-a-divisor'],
  ['modInverse', [-486, 217], [121], 'passed'],
  ['modInverse', [-486, 217], [-96], 'out-of-range'],
  ['modInverse', [5, 1], [0], 'passed'],
  ['modInverse', [5, 1], null, 'missed-inverse'],
  ['modInverse', [3, 15], null, 'passed'],
  ['modInverse', [3, 15], [11], 'invented-inverse'],
  ['modInverse', [3, 7], [4], 'not-an-inverse'],
  ['lcm', [-4, 6], [12], 'passed'],
  ['lcm', [0, 6], [0], 'passed'],
  ['lcm', [4, 6], [24], 'not-least'],
  ['lcm', [4, 6], [6], 'not-a-multiple'],
  ['gcdMany', [], [0], 'passed'],
  ['gcdMany', [-5], [-5], 'negated'],
  ['gcdMany', [6, 10, 15], [2], 'not-a-divisor'],
  ['continuedFraction', [-7, 3], [-3, 1, 2], 'passed'],
  ['continuedFraction', [-7, 3], [-2, -3], 'not-canonical'],
  ['continuedFraction', [7, 3], [2, 2, 1], 'not-canonical'],
  ['continuedFraction', [1, 1], [1], 'passed'],
  ['continuedFraction', [0, 5], [], 'wrong-quotients'],
  ['continuedFraction', [-7, 3], [2, 3], 'wrong-quotients'],
])('%s(%j) = %j is %s', (operation, input, values, expected) => {
  expect(verdictOn(operation, input, values)).toBe(expected);
});

describe('certificates', () => {
  it('need both the identity and the divisions', () => {
    expect(certifies(12n, 18n, [6n, -1n, 1n])).toBe(true);
    expect(certifies(12n, 18n, [3n, -1n, 1n])).toBe(false);
    expect(certifies(12n, 18n, [30n, 1n, 1n])).toBe(false);
    expect(certifies(12n, 18n, [-6n, 1n, -1n])).toBe(false);
  });

  it('stay true when the code that proposes them is wrong or throws', () => {
    expect(certify(-35n, 21n, () => [1n, 0n, 0n])[0]).toBe(7n);
    expect(certify(-5n, 0n, () => [5n, 1n, 0n])).toEqual([5n, -1n, 0n]);
    expect(certify(44n, -121n, () => expect.unreachable())[0]).toBe(11n);
  });
});

it('groups errors that differ only in their numbers', () => {
  const causeOf = (detail) => judge({ operation: 'gcd', input: [1n, 2n] }, { kind: 'error', detail }).cause;
  expect(causeOf('RangeError: cannot take -12n or 0x1f')).toBe(causeOf('RangeError: cannot take 1.5e+21 or 7'));
  expect(causeOf('RangeError: too long')).not.toBe(causeOf('TypeError: too long'));
});
