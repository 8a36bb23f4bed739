import { afterEach, describe, expect, it, vi } from 'vitest';
import { createBigIntEngine } from './bigint-engine.ts';
import { faultOn } from './fixtures/certificates.ts';
import { Draws } from './fixtures/operands.ts';
import { operationsOn } from './from-engine.ts';
import { KernelEngine } from './kernel-engine.ts';
import { THRESHOLDS } from './thresholds.ts';

function watchedKernel(mostPages?: number) {
  const fallback = createBigIntEngine(THRESHOLDS);
  const spies = [vi.spyOn(fallback, 'gcd'), vi.spyOn(fallback, 'xgcd'), vi.spyOn(fallback, 'appendQuotients')];
  return {
    operations: operationsOn(new KernelEngine(THRESHOLDS, fallback, mostPages)),
    fallbacks: (): number[] => spies.map((spy) => spy.mock.calls.length),
  };
}

function throwing(error: Error): () => never {
  return function construct(): never {
    throw error;
  };
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('loading', () => {
  const draws = new Draws(8);
  const [a, b] = [draws.number(500), draws.number(500)];

  it('waits for the first call, and happens once', () => {
    const decode = vi.spyOn(globalThis, 'atob');
    const { operations, fallbacks } = watchedKernel();
    expect(decode).not.toHaveBeenCalled();
    expect(faultOn(operations, a, b)).toBeUndefined();
    expect(decode).toHaveBeenCalledTimes(1);
    expect(fallbacks()).toEqual([0, 0, 0]);
  });

  it('gives way to TypeScript where there is no WebAssembly', () => {
    vi.stubGlobal('WebAssembly', undefined);
    const { operations, fallbacks } = watchedKernel();
    expect(faultOn(operations, a, b)).toBeUndefined();
    expect(fallbacks()).not.toContain(0);
  });

  it.each([
    ['Module', 'a policy forbids it, or SIMD is missing', new WebAssembly.CompileError('refused')],
    ['Module', 'it is too large to compile synchronously', new RangeError('too large')],
    ['Memory', 'no memory can be reserved', new RangeError('out of memory')],
  ] as const)('gives way for good when %s throws because %s', (name, _, error) => {
    const construct = vi.spyOn(WebAssembly, name).mockImplementation(throwing(error));
    const { operations, fallbacks } = watchedKernel();
    expect(faultOn(operations, a, b)).toBeUndefined();
    expect(fallbacks()).not.toContain(0);
    expect(construct).toHaveBeenCalledTimes(1);
  });
});

describe('memory', () => {
  it.each([1, 2, 3])('that ends at %i pages sends long operands to TypeScript, and only those', (pages) => {
    const draws = new Draws(9);
    const { operations, fallbacks } = watchedKernel(pages);
    expect(faultOn(operations, draws.number(50_000), draws.number(50_000))).toBeUndefined();
    const afterLong = fallbacks();
    expect(afterLong).not.toEqual([0, 0, 0]);
    expect(faultOn(operations, draws.number(1500), draws.number(1500))).toBeUndefined();
    expect(fallbacks()).toEqual(afterLong);
  });

  it('is linear: under 16 bytes for each bit of an operand', () => {
    const draws = new Draws(10);
    for (const bits of [2 ** 14, 2 ** 16, 2 ** 18]) {
      const { operations, fallbacks } = watchedKernel((16 * bits) / 2 ** 16);
      operations.xgcd(draws.number(bits), draws.number(bits));
      expect(fallbacks()).toEqual([0, 0, 0]);
    }
  });

  it('is given back after a huge call', () => {
    const { operations } = watchedKernel();
    const grow = vi.spyOn(WebAssembly.Memory.prototype, 'grow');
    const g = (1n << 24_000_000n) - 1n;
    expect(operations.gcd(g * 3n ** 30n, g * 5n ** 20n) === g).toBe(true);
    expect(operations.gcd(3n ** 99n, 5n ** 66n)).toBe(1n);
    expect(new Set(grow.mock.contexts).size).toBe(2);
  });
});
