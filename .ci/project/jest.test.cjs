const { assertCorrect } = require('gcdlab');
const { modInverse, xgcd } = require('gcdlab/algorithms');
const { fibonacci, take } = require('gcdlab/corpora');

jest.setTimeout(120_000);
jest.useFakeTimers();
const options = { corpora: ['curated'], operations: ['gcd'] };

test('passes right code', () => assertCorrect('./mine.ts', options));

test('fails wrong code', () => expect(assertCorrect('./signed.cjs', options)).rejects.toThrow('negated'));

test("gives arrays and errors of the test's own realm", () => {
  expect(xgcd(15n, 24n)).toStrictEqual([3n, -3n, 2n]);
  expect(() => modInverse(2n, 4n)).toThrow(RangeError);
  expect(take(fibonacci.pairs(64), 1)).toBeInstanceOf(Array);
});
