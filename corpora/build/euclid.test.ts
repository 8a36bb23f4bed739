import { expect, it } from 'vitest';
import { abs } from '../core/bits.ts';
import { Random } from '../core/random.ts';
import { SHAPES } from '../generators/shapes.ts';
import { commonDivisor, coprimeFrom, inverseOf, quotientsOf } from './euclid.ts';

function plainEuclid(a, b) {
  const quotients = [];
  for (; b !== 0n; [a, b] = [b, a % b]) quotients.push(a / b);
  return { g: a, quotients };
}

it.each(SHAPES)('agrees with plain division on $name', (shape) => {
  const random = new Random(1, shape.name);
  for (let round = 0; round < 150; round++) {
    const [a, b] = shape.pair(random, random.spread(16, 1500));
    const { g, quotients } = plainEuclid(abs(a), abs(b));
    expect(commonDivisor(a, b)).toBe(g);
    expect(quotientsOf(abs(a), abs(b)).join()).toBe(quotients.join());
    const x = inverseOf(a, b);
    if (g !== 1n || b < 1n) expect(x).toBeUndefined();
    else expect([x >= 0n && x < b, (a * x - 1n) % b]).toEqual([true, 0n]);
  }
});

it('finds the next coprime number', () => {
  expect([coprimeFrom(2n, 210n), coprimeFrom(11n, 210n), coprimeFrom(0n, -1n)]).toEqual([11n, 11n, 0n]);
});
