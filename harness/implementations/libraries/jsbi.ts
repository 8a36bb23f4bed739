import { defineImplementation, type Implementation } from '../define.ts';
import type { Jsbi } from '../textbook/jsbi.ts';
import type { Library } from './library.ts';

async function load(): Promise<Implementation<Jsbi>> {
  const { euclid } = await import('../../../algorithms/classics/euclid.ts');
  const { jsbiArithmetic } = await import('../textbook/jsbi.ts');
  return defineImplementation({
    encode: jsbiArithmetic.from,
    decode: jsbiArithmetic.toBigInt,
    operations: euclid.on(jsbiArithmetic),
  });
}

export const jsbi: Library = {
  name: 'jsbi',
  description: 'Classic Euclid on JSBI, which has no gcd',
  shipped: true,
  load,
};
