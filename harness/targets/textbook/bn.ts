import BN from 'bn.js';
import type { Arithmetic } from '../../../algorithms/arithmetic/arithmetic.ts';
import { slidingWindow } from '../../../algorithms/arithmetic/sliding-window.ts';

function toBigInt(value: BN): bigint {
  const size = BigInt(`0x${value.abs().toString(16)}`);
  return value.isNeg() ? -size : size;
}

/** Only the methods that copy are used: bn.js's `i…` methods change their receiver. */
export const bnArithmetic: Arithmetic<BN> = {
  zero: new BN(0),
  one: new BN(1),
  from: (value) => new BN(value.toString(16), 16),
  toBigInt,
  fromNumber: (value) => new BN(value),
  toNumber: (value) => value.toNumber(),
  sign: (a) => (a.isZero() ? 0 : a.isNeg() ? -1 : 1),
  compare: (a, b) => a.cmp(b),
  negate: (a) => a.neg(),
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.sub(b),
  multiply: (a, b) => a.mul(b),
  divide(a, b) {
    const { div, mod } = a.divmod(b);
    return [div, mod];
  },
  quotient: (a, b) => a.div(b),
  remainder: (a, b) => a.mod(b),
  shiftLeft: (a, bits) => a.ushln(bits),
  shiftRight: (a, bits) => a.ushrn(bits),
  bitLength: (a) => a.bitLength(),
  trailingZeros: (a) => a.zeroBits(),
  leadingDigits: (word) => slidingWindow(bnArithmetic, word),
};
