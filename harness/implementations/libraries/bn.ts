import type BN from 'bn.js';
import { defineImplementation, type Implementation } from '../define.ts';
import { fromHex, toHex } from '../hexadecimal.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

async function load(): Promise<Implementation<BN>> {
  const Big = await importPackage<typeof BN>('bn.js');
  return defineImplementation<BN>({
    encode: (value) => new Big(toHex(value), 16),
    decode: (value) => fromHex(value.toString(16)),
    // egcd asserts that its second operand is positive.
    accepts: (operation, [, b = 0n]) => operation !== 'xgcd' || b > 0n,
    operations: {
      gcd: (a, b) => a.gcd(b),
      xgcd(a, b) {
        const result = a.egcd(b);
        return [result.gcd, result.a, result.b];
      },
      modInverse: (a, m) => a.invm(m),
    },
  });
}

export const bnJs: Library = {
  name: 'bn.js',
  description: "bn.js's gcd, egcd and invm",
  oldest: '2.0.0',
  knownFindings: [
    { operation: 'xgcd', cause: 'bad-cofactors', when: ['a<0'], reason: 'egcd mishandles a negative first operand.' },
    {
      operation: 'modInverse',
      cause: 'invented-inverse',
      when: ['not coprime'],
      reason: 'invm does not say when there is no inverse.',
    },
  ],
  load,
};
