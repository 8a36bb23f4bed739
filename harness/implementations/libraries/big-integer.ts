import type bigInteger from 'big-integer';
import { defineImplementation, type Implementation } from '../define.ts';
import { importPackage } from '../packages.ts';

type Big = bigInteger.BigInteger;

export async function load(): Promise<Implementation<Big>> {
  const big = await importPackage<typeof bigInteger>('big-integer');
  return defineImplementation<Big>({
    encode: (value) => big(value.toString()),
    decode: (value) => BigInt(value.toString()),
    operations: {
      gcd: (a, b) => big.gcd(a, b),
      lcm: (a, b) => big.lcm(a, b),
      modInverse(a, m) {
        // By the library's convention the inverse of a negative number is negative.
        const inverse = a.modInv(m);
        return a.isNegative() && inverse.isNegative() ? inverse.add(m) : inverse;
      },
    },
  });
}
