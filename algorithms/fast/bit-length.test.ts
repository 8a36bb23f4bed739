import { expect, it } from 'vitest';
import { bitLength, bitLengthBelow } from './bit-length.ts';

it('counts the bits on both sides of each power of two, whatever the bound', () => {
  for (const bits of [...Array(200).keys(), 1023, 1024, 1025, 65_536]) {
    const power = 1n << BigInt(bits);
    expect([bitLength(power - 1n), bitLength(power)]).toEqual([bits, bits + 1]);
    for (const slack of [0, 1, 52, 53, 54, 500]) expect(bitLengthBelow(power - 1n, bits + slack)).toBe(bits);
  }
});
