import type createBig from 'big-integer';
import { type Definition, defineImplementation } from '../define.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

type Big = createBig.BigInteger;

async function load(): Promise<Definition<Big>> {
  const big = await importPackage<typeof createBig>('big-integer');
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

export const bigInteger: Library = {
  name: 'big-integer',
  description: "BigInteger.js's gcd, lcm and modInv",
  onBigint: true,
  oldest: '1.6.16',
  knownFindings: [
    {
      operation: 'modInverse',
      cause: 'out-of-range',
      when: ['a=1', 'b=1'],
      reason: 'modInv of 1 modulo 1 is 1, not 0.',
    },
    {
      operation: 'lcm',
      cause: 'threw RangeError: Division by zero',
      when: ['a=0', 'b=0'],
      reason: 'lcm(0, 0) divides by its gcd.',
    },
  ],
  load,
};
