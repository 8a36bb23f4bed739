import type { Arithmetic } from './arithmetic.ts';
import { slidingWindow } from './sliding-window.ts';

function bitLength(a: bigint): number {
  if (a <= 0xffff_ffffn) return 32 - Math.clz32(Number(a));
  const hex = a.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

function trailingZeros(a: bigint): number {
  const low = Number(BigInt.asUintN(32, a));
  return low === 0 ? bitLength(a & -a) - 1 : 31 - Math.clz32(low & -low);
}

/** The default back end: the language's own BigInt. */
export const bigintArithmetic: Arithmetic<bigint> = {
  zero: 0n,
  one: 1n,
  from: (value) => value,
  toBigInt: (value) => value,
  fromNumber: (value) => BigInt(value),
  toNumber: (value) => Number(value),
  sign: (a) => (a > 0n ? 1 : a < 0n ? -1 : 0),
  compare: (a, b) => (a > b ? 1 : a < b ? -1 : 0),
  negate: (a) => -a,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide(a, b) {
    // BigInt has no combined instruction, and a product by the short quotient is cheaper than dividing again.
    const quotient = a / b;
    return [quotient, a - quotient * b];
  },
  quotient: (a, b) => a / b,
  remainder: (a, b) => a % b,
  shiftLeft: (a, bits) => a << BigInt(bits),
  shiftRight: (a, bits) => a >> BigInt(bits),
  bitLength,
  trailingZeros,
  leadingDigits: (word) => slidingWindow(bigintArithmetic, word),
};
