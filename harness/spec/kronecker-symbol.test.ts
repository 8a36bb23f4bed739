import { expect, it } from 'vitest';
import { bigintArithmetic } from '../../algorithms/arithmetic/bigint.ts';
import { binary, euclid, euclidLeastRemainder, kronecker, lehmer4d } from '../../algorithms/index.ts';
import { fromQuotients } from '../../corpora/build/from-quotients.ts';
import { Random } from '../../corpora/core/random.ts';
import { domainOf } from './domains.ts';
import { judge } from './judge.ts';
import { agreedKronecker, kroneckerByDedekindSum } from './kronecker-symbol.ts';

const TEXTBOOKS = [euclid, binary, euclidLeastRemainder, lehmer4d].map((one) => one.on(bigintArithmetic).kronecker);
const METHODS = [kroneckerByDedekindSum, kronecker, ...TEXTBOOKS];

/** By factoring n, and looking for a square root modulo each odd prime. */
function byDefinition(a, n) {
  if (n === 0) return Number(Math.abs(a) === 1);
  if (n < 0) return (a < 0 ? -1 : 1) * byDefinition(a, -n) || 0;
  if (n === 1) return 1;
  let p = 2;
  while (n % p !== 0) p++;
  if (a % p === 0) return 0;
  const modulus = p === 2 ? 8 : p;
  const isSquare = Array.from({ length: modulus }).some((_, x) => (x * x - a) % modulus === 0);
  return (isSquare || (p === 2 && (a + 1) % 8 === 0) ? 1 : -1) * byDefinition(a, n / p) || 0;
}

it('is what its definition says, by every method', () => {
  for (let a = -40; a <= 40; a++) {
    for (let n = -40; n <= 40; n++) {
      const found = METHODS.map((method) => method(BigInt(a), BigInt(n)));
      expect(found, `(${a}/${n})`).toEqual(METHODS.map(() => byDefinition(a, n)));
    }
  }
});

it("is Euler's criterion modulo a long prime", () => {
  const [random, p] = [new Random(1, 'euler'), 2n ** 521n - 1n];
  const power = (a, e) => (e === 0n ? 1n : (power((a * a) % p, e >> 1n) * (e & 1n ? a : 1n)) % p);
  for (let bits = 1; bits < 600; bits += 7) {
    const a = random.exactly(bits);
    const symbol = power(a, p >> 1n) === 1n ? 1 : -1;
    expect(METHODS.map((method) => method(a, p))).toEqual(METHODS.map(() => symbol));
  }
});

it('is agreed on where quotients of every length follow each other', () => {
  const random = new Random(1, 'quotients');
  for (let round = 0; round < 2000; round++) {
    const quotients = Array.from({ length: 1 + random.below(30) }, () =>
      random.exactly(1 + random.below(random.pick([2, 30, 120]))),
    );
    const [a, n] = fromQuotients(quotients).map((value) => (random.oneIn(2) ? value : -value));
    expect(agreedKronecker(a, n) ** 2n * agreedKronecker(n, a) ** 2n).toBe(1n);
  }
});

it('is our failure, and no verdict, where the methods disagree', () => {
  expect(() => agreedKronecker(2n, 7n, () => -1)).toThrow('our two methods disagree on kronecker(2, 7)');
});

it('is judged', () => {
  const verdicts = [-1n, 0n, 1n, 7n].map((value) =>
    judge({ operation: 'kronecker', input: [5n, 13n] }, { kind: 'ok', values: [value] }),
  );
  expect(verdicts.map((verdict) => verdict.cause ?? verdict)).toEqual(['passed', ...Array(3).fill('wrong-symbol')]);
});

it.each([
  [[], [-3, -2, -1, 0, 1, 2, 3, 4, 5]],
  [['odd-modulus'], [1, 3, 5]],
  [['prime-modulus'], [3, 5]],
  [['reduced'], [2, 3, 4, 5]],
])('under %j has the moduli %j', (words, moduli) => {
  const { contains, fit } = domainOf(words);
  const all = [-3, -2, -1, 0, 1, 2, 3, 4, 5];
  expect(all.filter((n) => contains('kronecker', [1n, BigInt(n)]))).toEqual(moduli);
  for (const n of all) expect(contains('kronecker', fit('kronecker', [1n, BigInt(n)]))).toBe(true);
});
