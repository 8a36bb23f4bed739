import jsbi from 'jsbi';
import type { Arithmetic } from '../../../algorithms/arithmetic/arithmetic.ts';
import { slidingWindow } from '../../../algorithms/arithmetic/sliding-window.ts';

// The package's declarations describe an ES module, but Node loads its CommonJS build, whose export is the class.
export const JSBI = jsbi as unknown as typeof jsbi.default;
export type Jsbi = jsbi.default;

const zero = JSBI.BigInt(0);

/** JSBI takes no native bigint, and no sign before "0x". */
function from(value: bigint): Jsbi {
  return value < 0n ? JSBI.unaryMinus(from(-value)) : JSBI.BigInt(`0x${value.toString(16)}`);
}

function toBigInt(value: Jsbi): bigint {
  const hex = value.toString(16);
  return hex.startsWith('-') ? -BigInt(`0x${hex.slice(1)}`) : BigInt(`0x${hex}`);
}

function compare(a: Jsbi, b: Jsbi): number {
  return JSBI.greaterThan(a, b) ? 1 : JSBI.lessThan(a, b) ? -1 : 0;
}

function bitLength(a: Jsbi): number {
  const hex = a.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

function trailingZeros(a: Jsbi): number {
  const low = JSBI.toNumber(JSBI.asUintN(30, a));
  return low === 0 ? bitLength(JSBI.bitwiseAnd(a, JSBI.unaryMinus(a))) - 1 : 31 - Math.clz32(low & -low);
}

export const jsbiArithmetic: Arithmetic<Jsbi> = {
  zero,
  one: JSBI.BigInt(1),
  from,
  toBigInt,
  fromNumber: (value) => JSBI.BigInt(value),
  toNumber: (value) => JSBI.toNumber(value),
  sign: (a) => compare(a, zero),
  compare,
  negate: (a) => JSBI.unaryMinus(a),
  add: (a, b) => JSBI.add(a, b),
  subtract: (a, b) => JSBI.subtract(a, b),
  multiply: (a, b) => JSBI.multiply(a, b),
  divide(a, b) {
    const quotient = JSBI.divide(a, b);
    return [quotient, JSBI.subtract(a, JSBI.multiply(quotient, b))];
  },
  quotient: (a, b) => JSBI.divide(a, b),
  remainder: (a, b) => JSBI.remainder(a, b),
  shiftLeft: (a, bits) => JSBI.leftShift(a, JSBI.BigInt(bits)),
  shiftRight: (a, bits) => JSBI.signedRightShift(a, JSBI.BigInt(bits)),
  bitLength,
  trailingZeros,
  leadingDigits: (word) => slidingWindow(jsbiArithmetic, word),
};
