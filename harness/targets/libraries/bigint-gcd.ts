import { type Definition, defineImplementation, type PluginOperations } from '../define.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

interface BigintGcd {
  (a: bigint, b: bigint): bigint;
  gcdext?(a: bigint, b: bigint): [x: bigint, y: bigint, g: bigint];
  invmod?(a: bigint, m: bigint): bigint;
}

async function load(): Promise<Definition> {
  const gcd = await importPackage<BigintGcd>('bigint-gcd');
  const { gcdext, invmod } = gcd;
  const operations: Partial<PluginOperations> = { gcd };
  if (gcdext) {
    operations.xgcd = (a, b) => {
      const [x, y, g] = gcdext(a, b);
      return [g, x, y];
    };
  }
  // 0 means "no inverse", except modulo 1.
  if (invmod) operations.modInverse = (a, m) => invmod(a, m) || (m === 1n ? 0n : null);
  return defineImplementation({ operations });
}

export const bigintGcd: Library = {
  name: 'bigint-gcd',
  description: 'Lehmer and half-GCD on bigint',
  onBigint: true,
  oldest: '1.0.28',
  knownFindings: [
    { operation: 'modInverse', cause: 'out-of-range', when: ['a=1', 'b=1'], reason: 'invmod(1, 1) is 1, not 0.' },
  ],
  load,
};
