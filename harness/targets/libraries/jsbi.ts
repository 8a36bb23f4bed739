import { type Definition, defineImplementation } from '../define.ts';
import type { Jsbi } from '../textbook/jsbi.ts';
import type { Library } from './library.ts';

async function load(): Promise<Definition<Jsbi>> {
  const { euclid } = await import('../../../algorithms/classics/euclid.ts');
  const { JSBI, jsbiArithmetic } = await import('../textbook/jsbi.ts');
  return defineImplementation({
    encode: jsbiArithmetic.from,
    decode: jsbiArithmetic.toBigInt,
    longOperations: {
      on: JSBI,
      additions: ['add', 'subtract'],
      multiplications: ['multiply'],
      divisions: ['divide', 'remainder'],
      shifts: ['leftShift', 'signedRightShift'],
      // A JSBI is an array of 30-bit digits, the highest last.
      bitLength: (value) => Math.max(0, 30 * value.length + 2 - Math.clz32(value.at(-1) ?? 0)),
    },
    operations: euclid.on(jsbiArithmetic),
  });
}

export const jsbi: Library = {
  name: 'jsbi',
  description: 'Classic Euclid on JSBI, which has no gcd',
  shipped: true,
  load,
};
