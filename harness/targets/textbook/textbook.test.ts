import { describe, expect, it } from 'vitest';
import { abs, draws, referenceGcd, referenceQuotients } from '../../../algorithms/fixtures/operands.ts';
import { euclidSubtractive } from '../../../algorithms/index.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { applyOperation } from './apply-operation.ts';
import { resolveTextbook, TEXTBOOK_NAMES, type Textbook } from './index.ts';

const RULES = ['lehmer', 'lehmer-theorem-a', 'lehmer-jebelean'];
const NAMES = [
  ...TEXTBOOK_NAMES,
  ...RULES.flatMap((rule) => ['1', '4', '53', '54', '128', '1d', '15d', '20d'].map((word) => `${rule}-${word}`)),
  ...['jsbi', 'bn.js', 'words'].flatMap((backend) =>
    ['euclid-least-remainder', 'binary', 'lehmer-theorem-a-53', 'jacobi-lehmer-9d'].map((name) => `${name}@${backend}`),
  ),
  'euclid@words-4d',
  'euclid-subtractive@bn.js',
  'lehmer-4d@words',
  'lehmer-4d@words-16',
];

const SMALL = [-4n, -1n, 0n, 1n, 2n, 3n, 6n];

function expectAllOperations(textbook: Textbook, a: bigint, b: bigint, c: bigint): void {
  function check(operation: OperationName, input: bigint[], verify: (run: () => bigint[]) => void): void {
    if (!textbook.operations[operation] || !textbook.accepts(operation, input)) return;
    verify(() => applyOperation(textbook.operations, operation, input, textbook.arithmetic));
  }
  const g = referenceGcd(a, b);
  check('gcd', [a, b], (run) => expect(run()).toEqual([g]));
  check('lcm', [a, b], (run) => expect(run()).toEqual([g === 0n ? 0n : abs(a * b) / g]));
  check('gcdMany', [a, b, c], (run) => expect(run()).toEqual([referenceGcd(g, c)]));
  check('xgcd', [a, b], (run) => {
    const [found, x, y] = run() as [bigint, bigint, bigint];
    expect([found, a * x + b * y]).toEqual([g, g]);
    const twice = 2n * g * (a < 0n ? -x : x);
    expect(b === 0n ? y === 0n && abs(x) === (a === 0n ? 0n : 1n) : -abs(b) < twice && twice <= abs(b)).toBe(true);
  });
  if (b < 1n) return;
  check('continuedFraction', [a, b], (run) => expect(run()).toEqual(referenceQuotients(a, b)));
  check('modInverse', [a, b], (run) => {
    if (g !== 1n) return expect(run).toThrow(/no inverse/);
    const [x] = run() as [bigint];
    expect(x >= 0n && x < b && (a * x - 1n) % b === 0n).toBe(true);
  });
}

describe('resolveTextbook', () => {
  it.each(NAMES)('%s gives every operation for any signs, zeros and order', async (name) => {
    const textbook = (await resolveTextbook(name)) as Textbook;
    const random = draws(5);
    for (const a of SMALL) for (const b of SMALL) expectAllOperations(textbook, a, b, a * b + 2n);
    for (let i = 0; i < 24; i++) {
      const [a, b] = random.pair(i % 4 === 0 ? 20 : 200);
      expectAllOperations(textbook, a, b, random.signed(200) * referenceGcd(a, b));
    }
  });

  it('leaves other names alone, and lists the choices for a bad word or back end', async () => {
    for (const name of ['fast', 'bn.js', 'euclid-32', 'constructor', './lehmer-32.ts', 'fast@jsbi']) {
      expect(await resolveTextbook(name)).toBeUndefined();
    }
    for (const name of ['lehmer-1025', 'lehmer-0', 'lehmer-309d', 'lehmer-', 'jacobi-lehmer-x', 'euclid@words-1025']) {
      await expect(resolveTextbook(name)).rejects.toThrow(/1 to 1,024 bits, or 1d to 308d/);
    }
    await expect(resolveTextbook('euclid@nope')).rejects.toThrow(/Choices: bigint, jsbi, bn.js, words/);
  });

  it('declines exactly what the subtractive algorithm refuses', async () => {
    const { accepts } = (await resolveTextbook('euclid-subtractive')) as Textbook;
    expect([accepts('gcd', [1_000_000n, 1n]), accepts('gcd', [1_000_001n, 1n])]).toEqual([true, false]);
    expect(euclidSubtractive.gcd(1_000_000n, 1n)).toBe(1n);
    expect(() => euclidSubtractive.gcd(1_000_001n, 1n)).toThrow(/more than 1,000,000 subtractions/);
    expect(() => euclidSubtractive.gcd(1n << 1_000_000n, 3n)).toThrow(RangeError);
    expect(accepts('modInverse', [10n ** 30n + 2n, 4n])).toBe(true);
  });
});
