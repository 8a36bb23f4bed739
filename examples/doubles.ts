// A plug-in with its own number type and a narrower domain: gcdlab check examples/doubles.ts
import { defineImplementation } from 'gcdlab';

function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

export default defineImplementation<number>({
  name: 'doubles',
  encode: Number,
  decode: BigInt,
  accepts: (_operation, input) => input.every((value) => Number.isSafeInteger(Number(value))),
  operations: { gcd },
});
