import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bitLength } from '../../corpora/core/bits.ts';
import { OPERATION_NAMES } from '../../corpora/core/signatures.ts';
import { modulusNamed, NAMED_MODULI } from '../../corpora/data/modulus-names.ts';
import { pairArbitrary } from '../../corpora/generators/arbitraries.ts';
import { domainWords } from './domain-words.ts';
import { domainOf } from './domains.ts';
import { OPERATIONS } from './operations.ts';
import { isPrime, primeLike } from './prime-moduli.ts';

const domain = (list) => domainOf(domainWords(list));
const MIN = -(2n ** 63n);

it.each([
  ['u8', 'gcd', [255n, 0n], [256n, 1n]],
  ['u8', 'gcd', [0n, 0n], [-1n, 1n]],
  ['u8', 'lcm', [255n, 85n], [255n, 2n]],
  ['i64', 'gcd', [MIN, 2n], [MIN, 0n]],
  ['i64', 'xgcd', [MIN, -MIN - 1n], [MIN, MIN]],
  ['i64', 'gcdMany', [MIN, MIN, 6n], [MIN]],
  ['i64', 'continuedFraction', [MIN, 1n], [-MIN, 1n]],
  ['number', 'gcd', [1n - 2n ** 53n, 0n], [2n ** 53n, 0n]],
  ['non-negative', 'gcd', [0n, 2n ** 999n], [4n, -1n]],
  ['i8,positive', 'gcd', [127n, 1n], [0n, 1n]],
  ['modulus>1', 'modInverse', [-5n, 2n], [5n, 1n]],
  ['odd-modulus', 'modInverse', [2n, 9n], [3n, 8n]],
  ['prime-modulus', 'modInverse', [0n, 2n], [2n, 561n]],
  ['reduced', 'modInverse', [0n, 7n], [7n, 7n]],
  ['invertible', 'modInverse', [-2n, 9n], [3n, 9n]],
])('%s has, for %s, the first input and not the second', (list, operation, inside, outside) => {
  expect([inside, outside].map((input) => domain(list).contains(operation, input))).toEqual([true, false]);
});

it('leaves the other operations free of what concerns the inverse', () => {
  expect(domain('prime-modulus,reduced,invertible').contains('gcd', [-12n, 8n])).toBe(true);
});

describe.each([
  'u64',
  'i32',
  'number,positive',
  'u256,prime-modulus,reduced,invertible',
  'i16,odd-modulus,modulus>1,invertible',
  'positive,reduced',
])('fitting to %s', (list) => {
  const { fit, contains, of } = domain(list);
  const pairs = fc.sample(pairArbitrary({ maxBits: 300 }), { seed: 12, numRuns: 120 });

  it.each(OPERATION_NAMES)('gives %s inputs whose results fit, and declines few', (operation) => {
    const { least = -Infinity, most = Infinity } = of(operation);
    const { inputsFrom, admits, expected } = OPERATIONS[operation];
    const inputs = pairs.map(inputsFrom).filter(Boolean);
    const fitted = inputs.map((input) => fit(operation, input));
    expect(fitted.filter(Boolean).length).toBeGreaterThan(0.9 * inputs.length);
    for (const [index, input] of fitted.entries()) {
      if (contains(operation, inputs[index])) expect(input).toBe(inputs[index]);
      if (!input) continue;
      expect(admits(input) && input.every((value) => value >= least && value <= most)).toBe(true);
      expect(expected(input)?.[0] ?? 0n).toBeLessThanOrEqual(most);
    }
  });
});

it.each([1, 2, 64, 129, 521, 1100, 2048])('finds a prime of nearly %i bits', (bits) => {
  const prime = primeLike(2n ** BigInt(bits) - 1n);
  expect(isPrime(prime)).toBe(true);
  expect(bitLength(prime) / Math.max(2, bits)).toSatisfy((part) => part > 0.9 && part <= 1);
});

it('reads words however they are spaced, and refuses others', () => {
  expect(domainWords(' U64, modulus > 1', ['u64', 'reduced'])).toEqual(['u64', 'modulus>1', 'reduced']);
  expect(() => domainWords('postive')).toThrow(/Did you mean positive/);
  expect(() => domainWords('u0')).toThrow(/unknown domain word "u0"/);
  expect(() => domainWords('modulus')).toThrow(/in quotes: 'modulus>1'/);
});

describe('a word for one operation', () => {
  it('limits no other', () => {
    const { contains, of } = domain('u256, xgcd : Positive,lcm:u8');
    expect(['xgcd', 'gcd'].map((operation) => contains(operation, [0n, 5n]))).toEqual([false, true]);
    expect([of('lcm').maxBits, of('gcd').maxBits]).toEqual([8, 256]);
    expect(domainWords('modInverse:Modulus = 2^255 - 19')).toEqual(['modInverse:modulus=2^255-19']);
  });
});

it.each([
  ['25519', 2n ** 255n - 19n],
  ['Curve25519', 2n ** 255n - 19n],
  ['BLS12_381-order', modulusNamed('bls12-381-order')],
  ['2^64', 2n ** 64n],
  ['0xff', 255n],
])('reads the modulus %s, and fits to it', (text, m) => {
  expect(domain(`modulus=${text}`).fit('modInverse', [-7n, 10n])).toEqual([-7n, m]);
  expect(domain(`modulus=${text}`).fit('gcd', [-7n, 10n])).toEqual([-7n, 10n]);
});

it('has a word for each known modulus', () => {
  for (const { name, value } of NAMED_MODULI)
    expect(domain(`modulus=${name}`).of('modInverse').moduli).toEqual([value()]);
});

it.each([
  ['modinverse:u8', /Did you mean modInverse/],
  ['gcd:reduced', /gcd has no modulus/],
  ['modulus=p265', /unknown modulus "p265". Did you mean p2/],
  ['modulus=1,000,003', /A comma ends a word/],
  ['modulus=0', /at least 1/],
  ['modulus=pi^9999999', /irrational/],
  ['modulus=3^20000000', /limit of 16384/],
  ['u64,modulus=p256', /u64 excludes the modulus "p256"/],
  ['prime-modulus,modulus=561', /prime-modulus excludes/],
  ['modInverse:odd-modulus,modulus=2^8', /odd-modulus excludes/],
])('refuses %s', (list, message) => expect(() => domain(list)).toThrow(message));
