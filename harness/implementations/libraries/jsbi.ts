import { euclid } from '../../../algorithms/classics/euclid.ts';
import { type Jsbi, jsbiArithmetic } from '../../backends/jsbi.ts';
import { defineImplementation, type Implementation } from '../define.ts';

export async function load(): Promise<Implementation<Jsbi>> {
  return defineImplementation({
    encode: jsbiArithmetic.from,
    decode: jsbiArithmetic.toBigInt,
    operations: euclid.on(jsbiArithmetic),
  });
}
