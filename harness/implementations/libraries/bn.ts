import type BN from 'bn.js';
import { fromHex, toHex } from '../../isolation/protocol.ts';
import { defineImplementation, type Implementation } from '../define.ts';
import { importPackage } from '../packages.ts';

export async function load(): Promise<Implementation<BN>> {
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
