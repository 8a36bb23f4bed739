import { describe, expect, it } from 'vitest';
import { draws, referenceQuotients } from '../fixtures/operands.ts';
import {
  type Algorithm,
  type BatchEvent,
  bigintArithmetic,
  lehmer,
  lehmer4d,
  type TrialEvent,
  wordArithmetic,
} from '../index.ts';
import { loopsOnBigInts } from './loops-on-bigints.ts';
import { loopsOnNumbers } from './loops-on-numbers.ts';
import { LEHMER_RULES } from './simulation.ts';

function watch(algorithm: Algorithm, u: bigint, v: bigint): { trials: TrialEvent[]; batches: BatchEvent<bigint>[] } {
  const trials: TrialEvent[] = [];
  const batches: BatchEvent<bigint>[] = [];
  algorithm.on(bigintArithmetic, { trial: (row) => trials.push(row), batch: (batch) => batches.push(batch) }).gcd(u, v);
  return { trials, batches };
}

describe('the published examples', () => {
  it("follows Knuth's table", () => {
    const { trials, batches } = watch(lehmer4d, 27182818n, 10000000n);
    expect(trials.slice(0, 6).map(({ points, quotients }) => [...points.flat(), ...quotients.flat()])).toEqual([
      [2718, 1001, 2719, 1000, 2, 2],
      [1001, 716, 1000, 719, 1, 1],
      [716, 285, 719, 281, 2, 2],
      [285, 146, 281, 157, 1, 1],
      [146, 139, 157, 124, 1, 1],
      [139, 7, 124, 33, 19, 3],
    ]);
    expect(batches[0]?.matrix?.flat()).toEqual([-4, 11, 7, -19]);
    expect(batches[0]?.after).toEqual([1268728n, 279726n]);
  });

  it("follows Johnson and Waterman's pair", () => {
    const { trials, batches } = watch(lehmer4d, 2953641n, 2718281n);
    expect(batches[0]?.quotients.flat()).toEqual([1, 11, 1, 1]);
    expect(trials[4]?.quotients.flat()).toEqual([1, 14]);
    expect(batches[0]?.after).toEqual([106039n, 23282n]);
  });
});

describe.each(LEHMER_RULES)('the rule %s', (rule) => {
  it('gives the true quotients of every small pair on a tiny word', () => {
    const algorithm = lehmer(4, rule);
    const wrong: bigint[][] = [];
    for (let u = 1n; u < 260n; u++) {
      for (let v = 1n; v <= u; v++) {
        if (algorithm.continuedFraction(u, v).join() !== referenceQuotients(u, v).join()) wrong.push([u, v]);
      }
    }
    expect(wrong).toEqual([]);
  });

  it.each([210, 1024, '308d'] as const)('gives the true quotients on a word of %s, on bigint and on limbs', (word) => {
    const random = draws(4);
    const [u, v] = [random.bits(2600), random.bits(2500)];
    const machine = wordArithmetic(word);
    const onLimbs = lehmer(word, rule).on(machine).continuedFraction(machine.from(u), machine.from(v));
    expect(lehmer(word, rule).continuedFraction(u, v)).toEqual(referenceQuotients(u, v));
    expect(onLimbs.map(machine.toBigInt)).toEqual(referenceQuotients(u, v));
  });

  it('loses nothing on numbers at the very top of 53 bits', () => {
    const random = draws(6);
    for (let i = 0; i < 3000; i++) {
      const u = 2n ** 53n - 1n - random.shaped(i % 2 === 0 ? 2 : 51);
      const v = i % 3 === 0 ? u - random.shaped(50) : random.shaped(52);
      const [narrow, wide]: [number[], bigint[]] = [[], []];
      const onNumbers = loopsOnNumbers[rule](Number(u), Number(v), narrow, undefined);
      const onBigInts = loopsOnBigInts[rule](u, v, wide, undefined);
      expect([...Object.values(onNumbers), ...narrow].join()).toBe([...Object.values(onBigInts), ...wide].join());
    }
  });

  it('reports batches whose matrix leads from before to after', () => {
    const random = draws(7);
    const { batches } = watch(lehmer(16, rule), random.bits(600), random.bits(600));
    for (const { before, after, matrix } of batches) {
      const [u, v] = before as [bigint, bigint];
      if (matrix) expect(matrix.map(([a = 0, b = 0]) => BigInt(a) * u + BigInt(b) * v)).toEqual(after);
    }
    expect(batches.some(({ retreats }) => retreats > 0)).toBe(rule === 'theorem-a');
  });
});
