import type { BigInteger } from 'jsbn';
import { fromHex, toHex } from '../../isolation/protocol.ts';
import { defineImplementation, type Implementation } from '../define.ts';
import { importPackage } from '../packages.ts';

export async function load(): Promise<Implementation<BigInteger>> {
  const { BigInteger: Big } = await importPackage<{ BigInteger: typeof BigInteger }>('jsbn');
  return defineImplementation<BigInteger>({
    encode: (value) => new Big(toHex(value), 16),
    decode: (value) => fromHex(value.toString(16)),
    operations: {
      gcd: (a, b) => a.gcd(b),
      modInverse(a, m) {
        // 0 means "no inverse", except modulo 1.
        const inverse = a.modInverse(m);
        return inverse.signum() === 0 && !m.equals(Big.ONE) ? null : inverse;
      },
    },
  });
}
