import type { BigInteger } from 'jsbn';
import { fromHex, toHex } from '../../spec/hexadecimal.ts';
import { type Definition, defineImplementation } from '../define.ts';
import { importPackage } from '../packages.ts';
import type { Library } from './library.ts';

async function load(): Promise<Definition<BigInteger>> {
  const { BigInteger: Big } = await importPackage<{ BigInteger: typeof BigInteger }>('jsbn');
  return defineImplementation<BigInteger>({
    encode: (value) => new Big(toHex(value), 16),
    decode: (value) => fromHex(value.toString(16)),
    longOperations: {
      on: Big.prototype,
      additions: ['addTo', 'subTo'],
      multiplications: ['multiplyTo'],
      divisions: ['divRemTo'],
      shifts: ['lShiftTo', 'rShiftTo'],
      free: ['negate'],
      bitLength: (value) => value.bitLength(),
    },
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

export const jsbn: Library = {
  name: 'jsbn',
  description: "Tom Wu's gcd and modInverse",
  knownFindings: [
    {
      operation: 'modInverse',
      cause: 'timeout',
      when: ['a<0'],
      reason: 'modInverse never returns for a negative operand.',
    },
    {
      operation: 'modInverse',
      cause: 'timeout',
      when: ['a=0', 'b odd'],
      reason: 'modInverse never returns for 0 and an odd modulus.',
    },
    {
      operation: 'modInverse',
      cause: 'out-of-range',
      when: ['a>0', 'coprime'],
      reason: 'modInverse does not reduce its result fully.',
    },
  ],
  load,
};
