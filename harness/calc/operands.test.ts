import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CLI, EUCLID, temporaryProject } from '../fixtures/project.ts';
import { floorRoot } from '../spec/expressions/exact.ts';
import { UsageError } from '../usage-error.ts';
import { readInteger } from './arguments.ts';
import { calculate } from './index.ts';

/** Splits a command as a shell would. */
async function calc(command, options = {}) {
  const [operation, ...args] = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
  return (await calculate(operation, args, options)).lines.join('|');
}

describe('an expression', () => {
  it.each([
    ['2^127-1', 2n ** 127n - 1n],
    ['2n**64n', 2n ** 64n],
    ['1e20', 10n ** 20n],
    ['-1.5E+3', -1500n],
    ['2^2^3+1', 257n],
    ['-2^2', -4n],
    ['10-3-2', 5n],
    ['(10^6-1)/9', 111111n],
    ['6/4*2', 3n],
    ['2^-2*8', 2n],
    ['3(4+5)', 27n],
    ['20!+0!', 2432902008176640001n],
    ['fib(90)', 2880067194370816120n],
    ['1<<4+1', 32n],
    ['-7%5', 3n],
    ['2¹⁰ × 3 − 0x1e', 3042n],
    ['0b101+0o17+1_000', 1020n],
    ['sqrt(10^40)+cbrt(-27)+8^(2/3)', 10n ** 20n + 1n],
    ['(-1)^(10^100+1)', -1n],
  ])('%s is an integer', (text, value) => expect(readInteger(text, {})).toBe(value));

  it('follows --radix 16', () => {
    expect(['1e20', '2^10-e'].map((text) => readInteger(text, { radix: 16 }))).toEqual([0x1e20n, 65522n]);
  });

  it('holds the operand limit to the bit', () => {
    expect(readInteger('2^(2^25)-1', {}) >> BigInt(2 ** 25 - 1)).toBe(1n);
    expect(() => readInteger('2^(2^25)', {})).toThrow(/limit of 33554432/);
  });

  it.each(['9^9^9', '2^2^2^2^2^2', '1e999999999999', '(10^10)!', 'fib(1e9)', '1<<1e12', '2^3e7*2^3e7', 'pi^1e12'])(
    '%s is refused as too long',
    (text) => expect(() => readInteger(text, {})).toThrow(/limit of 33554432/),
  );

  it('has the floor of any root', () => {
    const property = fc.property(fc.bigInt(0n, 2n ** 300n), fc.bigInt(2n, 9n), fc.bigInt(0n, 1n), (r, n, less) => {
      expect(floorRoot((r + 1n) ** n - less, n)).toBe(r + 1n - less);
    });
    fc.assert(property, { seed: 1 });
  });
});

it.each([
  ['gcd 12, 18', '6'],
  ['gcd 12 , 18', '6'],
  ['gcd 12,18,27', '3'],
  ['gcd 120,180', '60'],
  ['gcd 1,200 1,800', '600'],
  ['gcd 1,200, 1,800', '600'],
  ['gcdMany 120,180', '120180'],
  ["gcd '1 200' '1 800'", '600'],
  ["gcd '12 -18'", '6'],
  ["gcd '2^4 -1' 5", '5'],
  ['gcd 2^4 - 1 2 * 5', '5'],
  ['gcd [12, 18]', '6'],
  ['gcd (2+2) (3*2)', '2'],
  ["'gcd(2^6 - 1, 2^4 - 1)'", '3'],
  ['gcd of 12 and 18', '6'],
  ['lcm 4 6 10', '60'],
  ['lcm -4 6 0 7 9', '0'],
  ['modInverse 3 mod 7', '5'],
  ['chineseRemainder 1 mod 7, 3 mod 5', '8 35'],
  ['continuedFraction 355 / 113', '3 7 16'],
  ['continuedFraction 355, 113', '3 7 16'],
  ["continuedFraction '1 000/3'", '333 3'],
  ['continuedFraction 3.652421898e2', '365 4 7 1 3'],
  ['continuedFraction sqrt(9/4)', '1 2'],
  ['convergent sqrt(2) 4', '41 29'],
  ['bestApproximation e 1e3', '1457 536'],
  ['bestApproximation sqrt(2)^2 10', '2 1'],
])('%s gives %s', async (command, answer) => expect(await calc(command)).toBe(answer));

it.each([
  ['sqrt(2)', (k) => (k ? 2 : 1)],
  ['-√2', (k) => [-2, 1, 1][k] ?? 2],
  ['1/(1-sqrt2)', (k) => [-3, 1, 1][k] ?? 2],
  ['phi^2', (k) => (k ? 1 : 2)],
  ['sqrt(7)', (k) => (k === 0 ? 2 : k % 4 ? 1 : 4)],
  ['sqrt(10^40+1)', (k) => (k ? 2n : 1n) * 10n ** 20n],
  ['e', (k) => (k === 0 ? 2 : k % 3 === 2 ? (2 * (k + 1)) / 3 : 1)],
  ['(e-1)/(e+1)', (k) => (k ? 4 * k - 2 : 0)],
])('certifies the known quotients of %s', async (real, quotient) => {
  const truth = Array.from({ length: 200 }, (_, k) => quotient(k));
  expect(await calc(`continuedFraction ${real}`, { terms: 200 })).toBe(truth.join(' '));
});

it.each([
  ['egcd 4 6', /Did you mean xgcd\?/],
  ['gcd 2^ 3', /got 1 argument/],
  ['gcd 1,000,000', /got 1 argument/],
  ["gcd 4 '' 6", /a number is missing/],
  ['gcd 1,5 2,5', /"1,5" is not an integer/],
  ['gcd 1.000 2', /ambiguous/],
  ['gcd 7/2 3', /"7\/2" is not an integer/],
  ['gcd sqrt(2) 3', /not known to be an integer/],
  ['gcd 1/0 3', /divides by 0/],
  ['gcd (1+2 3', /expected "\)"/],
  ['gcd 5!! 3', /expected an operator/],
  ['gcd process.exit(1) 3', /found "process"/],
  [`gcd ${'('.repeat(5000)}1 3`, /at most 1000/],
  ['continuedFraction 3,14', /not a real number/],
  ['continuedFraction sqrt(-2)', /even root of a negative/],
  ['continuedFraction sqrt(2)^2', /quotient 0 .* cannot be certified/],
  ['continuedFraction 1/(pi-pi)', /cannot be certified/],
])('refuses bad operands, case %#', async (command, message) => {
  const error = await calc(command).catch((thrown) => thrown);
  expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringMatching(message)]);
});

describe('stdin', () => {
  it.each([
    ['gcd', '# two\n12 -18\n100 200\n', '2'],
    ['gcd', '1200\\\n00,180000\n', '60000'],
    ['modInverse - 7', '3\n', '5'],
    ['gcdMany -', '[12,\n18]', '6'],
    ['gcdMany', '12 18', '0'],
    ['polynomialGcd', 'x^2 - 1\nx + 1\n', 'x + 1'],
  ])('gives %s its operands', async (command, text, answer) => {
    expect(await calc(command, { readStandardInput: async () => text })).toBe(answer);
  });

  it('carries an operand too long for a command line, in any encoding', () => {
    const input = Buffer.from(`\ufeff${'6'.repeat(200_000)}\r\n4\r\n`, 'utf16le');
    expect(spawnSync(process.execPath, [CLI, 'calc', 'gcd'], { input, encoding: 'utf8' }).stdout).toBe('2\n');
  });
});

const project = temporaryProject();

it("refuses an input outside an implementation's domain", async () => {
  const source = `${EUCLID} export default { name: 'small', domain: 'u8', gcd: euclid };`;
  const impl = project.write('small.mjs', source);
  expect(await calc('gcd 255 15', { impl })).toBe('15');
  await expect(calc('gcd 256 15', { impl })).rejects.toThrow(/gcd\(256, 15\) is outside the domain .*: u8/);
});
