import { describe, expect, it } from 'vitest';
import { referenceQuotients } from '../../algorithms/fixtures/operands.ts';
import { piDigits } from '../../corpora/build/pi-digits.ts';
import { TEXTBOOK_NAMES } from '../targets/textbook/index.ts';
import { UsageError } from '../usage-error.ts';
import { CALCULATIONS, type CalcOptions, calculate } from './index.ts';

function calc(command: string, options: CalcOptions = {}): ReturnType<typeof calculate> {
  const [operation = '', ...args] = command.replaceAll('"', '').split(' ');
  return calculate(operation, args, options);
}

const squeezed = (lines: readonly string[]): string[] => lines.map((line) => line.trim().replace(/ +/g, ' '));

describe('answers', () => {
  it.each([
    ['gcd -12 0x12', '6'],
    ['gcd 12 18 27', '3'],
    ['gcdMany', '0'],
    ['xgcd 15 24', '3 -3 2'],
    ['modInverse -3 7', '2'],
    ['modInverse 2 4', 'no inverse'],
    ['lcm 120 25', '600'],
    ['continuedFraction -355 113', '-4 1 6 16'],
    ['continuedFraction 365.2421898', '365 4 7 1 3'],
    ['continuedFraction 3652421898/10000000', referenceQuotients(3652421898n, 10000000n).join(' ')],
    ['continuedFraction -1.414...', '-2 1 1 2 2'],
    ['continuedFraction 3.0', ''],
    ['convergents 355/113', '3 1|22 7|355 113'],
    ['convergent pi 4', '103993 33102'],
    ['intermediateConvergents 13 4 1', '4 1|7 2|10 3'],
    ['bestApproximation pi 100', '311 99'],
    ['bestApproximation 365.2421898 40', '12053 33'],
    ['solveLinear 15 24 9', '7 -4 8 -5'],
    ['solveLinear 15 24 1', 'no solution'],
    ['solveLinear 0 0 0', 'every x and y'],
    ['chineseRemainder 1 mod 7 3 mod 5', '8 35'],
    ['chineseRemainder 1 4 2 6', 'no solution'],
    ['polynomialGcd t^4-t^3-3t^2+t+2 t^3-4t^2+t+6', 't^2 - t - 2'],
    ['polynomialRemainders x^2+1 2x', 'x^2 + 1|2x|1|0'],
  ])('%s', async (command, expected) => {
    expect((await calc(command)).lines.join('|')).toBe(expected);
  });

  it("gives exactly as many terms of π as asked, and they are π's", async () => {
    const truth = referenceQuotients(piDigits(800), 10n ** 800n);
    for (const terms of [1, 5, 432, 600]) {
      const { lines } = await calc('continuedFraction pi', { terms, impl: 'lehmer-20d' });
      expect(lines).toEqual([truth.slice(0, terms).join(' ')]);
    }
  });

  it('runs every example of the help', async () => {
    for (const { example } of CALCULATIONS) expect((await calc(example.replace(/ --.*/, ''))).lines).not.toEqual([]);
  });
});

describe('--trace', () => {
  it("gives Knuth's table", async () => {
    const { lines } = await calc('gcd 27182818 10000000', { impl: 'lehmer-4d', trace: true });
    expect(squeezed(lines.slice(1, 10))).toEqual([
      "u' v' q' u'' v'' q''",
      '2718 1001 2 2719 1000 2',
      '1001 716 1 1000 719 1',
      '716 285 2 719 281 2',
      '285 146 1 281 157 1',
      '146 139 1 157 124 1',
      '139 7 19 124 33 3',
      'certain: 2 1 2 1 1',
      'catch up: (-4u + 11v, 7u - 19v) = (1268728, 279726)',
    ]);
  });

  it("gives Jacobi's three corners, and Lehmer's fallback", async () => {
    const triangle = await calc('gcd 129345 37713 197645', { impl: 'jacobi-lehmer-4d', trace: true });
    expect(squeezed(triangle.lines)).toContain('162 70 307 0 1 167 75 302 0 1 147 80 302 0 2');
    const lopsided = await calc('gcd 100000000 7', { impl: 'lehmer-4d', trace: true });
    expect(lopsided.lines).toContain('long division: 100000000 = 14285714*7 + 2');
  });

  it.each(['euclid', 'euclid-least-remainder'])('gives true cofactors in every row of %s', async (impl) => {
    const { lines } = await calc('xgcd 27182818 10000000', { impl, trace: true });
    const rows = squeezed(lines.slice(2, -2)).map((line) => line.split(' ').slice(-3).map(BigInt));
    expect(rows.map(([, x = 0n, y = 0n]) => 27182818n * x + 10000000n * y)).toEqual(rows.map(([r]) => r));
    expect(rows.at(-1)?.[0]).toBe(0n);
  });

  it.each(['15 24', '-15 24', '24 -15', '-15 -24'])("ends in xgcd's own cofactors for %s", async (pair) => {
    const lines = squeezed((await calc(`xgcd ${pair}`, { trace: true })).lines);
    expect(lines.at(-4)).toBe(`1 ${lines.at(-1)}`);
  });

  it.each([...TEXTBOOK_NAMES, 'lehmer-theorem-a-2d@jsbi'])('of %s ends with the same answer', async (impl) => {
    const { lines } = await calc('gcdMany 16309690968 -18849555918 0 84852', { impl, trace: true });
    expect(lines.length).toBeGreaterThan(5);
    expect(lines.join()).not.toMatch(/undefined|NaN|object/);
    expect(lines.at(-1)).toBe('6');
  });
});

it.each<[string, CalcOptions, RegExp]>([
  ['gdc 4 6', {}, /Did you mean gcd/],
  ['xgcd 4', {}, /expected xgcd A B/],
  ['gcd 4 1.5', {}, /"1.5" is not an integer/],
  ['modInverse 3 0', {}, /modulus must be at least 1/],
  ['continuedFraction 3,141', {}, /Choices: pi, a decimal/],
  ['continuedFraction 1/0', {}, /denominator must be at least 1/],
  ['continuedFraction pi', { terms: 1e7 }, /at most 1,000,000 terms/],
  ['convergent 3.14 5', {}, /certify only 1 quotient/],
  ['intermediateConvergents 1/999999999999 1', {}, /shorten it with --terms/],
  ['chineseRemainder 1 7 3', {}, /a modulus after each residue/],
  ['polynomialGcd x+1 y+1', {}, /"y\+1": expected/],
  ['polynomialGcd x^201 x', {}, /degree may be at most 200/],
  ['gcd 4 6', { impl: 'lehmer-9999' }, /1 to 1,?024 bits/],
  ['gcd 4 6', { impl: 'fast', trace: true }, /needs a textbook algorithm/],
  ['lcm 4 6', { impl: 'jacobi' }, /only gcd and gcdMany/],
  ['gcd 4 6', { terms: 3 }, /--terms does not apply/],
  ['gcd 99999999999 1', { impl: 'euclid-subtractive' }, /1,000,000 subtractions/],
  [`gcd 0x1${'0'.repeat(1024)} 3`, { trace: true }, /up to 4096 bits/],
])('refuses bad input in one line, case %#', async (command, options, message) => {
  const error = await calc(command, options).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect((error as Error).message).toMatch(message);
  expect((error as Error).message).not.toContain('\n');
});
