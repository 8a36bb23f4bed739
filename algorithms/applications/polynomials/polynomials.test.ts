import { describe, expect, it } from 'vitest';
import { draws } from '../../fixtures/operands.ts';
import { formatPolynomial, parsePolynomial, polynomialGcd, polynomialRemainders } from '../../index.ts';

const tidy = (text: string): string => formatPolynomial(parsePolynomial(text));
const gcdOf = (a: string, b: string): string => formatPolynomial(polynomialGcd(parsePolynomial(a), parsePolynomial(b)));

describe('parsePolynomial', () => {
  it.each([
    ['x^3-4x^2+x+6', 'x^3 - 4x^2 + x + 6'],
    ['x**3 − 4*x² + x + 6', 'x^3 - 4x^2 + x + 6'],
    ['(t+1)(t-1)', 'x^2 - 1'],
    ['-x^2', '-x^2'],
    ['1/2x + x^{2}/3 - 0.25', '(1/3)x^2 + (1/2)x - 1/4'],
    ['2*-x - -3', '-2x + 3'],
    ['x - x', '0'],
    ['0^0 + 1^99999999999999999999', '2'],
  ])('reads %s', (text, expected) => {
    expect(tidy(text)).toBe(expected);
    expect(tidy(expected)).toBe(expected);
  });

  it.each(['', 'x+', 'x2', 'x+y', 'sin(x)', '(x', 'x)', 'x^-1', 'x^1.5', '1/x', '1/0', 'x^2^3', 'x=1'])(
    'refuses %j',
    (text) => {
      expect(() => parsePolynomial(text)).toThrow(SyntaxError);
    },
  );

  it('refuses what is beyond its limits before computing it', () => {
    expect(parsePolynomial('x^200')).toHaveLength(201);
    for (const text of ['x^201', 'x^150*x^51', '(x+1)^99999999999']) expect(() => tidy(text)).toThrow(/at most 200/);
    expect(() => tidy('9^99999999999')).toThrow(/at most 16384 bits/);
    expect(() => tidy('('.repeat(9999))).toThrow(/nest/);
    expect(() => gcdOf('x^200+1', '7^5000x+1')).toThrow(/limit/);
  });
});

describe('polynomialGcd', () => {
  it('handles zeros and constants', () => {
    expect([gcdOf('0', '0'), gcdOf('0', '2x+1'), gcdOf('-3x', '0'), gcdOf('6', '4x')]).toEqual([
      '0',
      'x + 1/2',
      'x',
      '1',
    ]);
  });

  it('finds the common roots of products of linear factors', () => {
    const random = draws(1);
    const roots = ['0', '1', '-1', '2/3', '-7/2', '5'];
    const product = (powers: number[]): string => powers.map((power, i) => `(x-(${roots[i]}))^${power}`).join('');
    for (let i = 0; i < 60; i++) {
      const [left, right] = [roots.map(() => random.below(3)), roots.map(() => random.below(3))];
      const shared = left.map((power, at) => Math.min(power, right[at] as number));
      expect(gcdOf(`-3/7${product(left)}`, `12${product(right)}`)).toBe(tidy(product(shared)));
    }
  });
});

it("polynomialRemainders gives Knuth's sequence of TAOCP 4.6.1, made monic", () => {
  const [a, b] = ['x^8+x^6-3x^4-3x^3+8x^2+2x-5', '3x^6+5x^4-4x^2-9x+21'];
  const sequence = polynomialRemainders(parsePolynomial(a), parsePolynomial(b)).map((r) => formatPolynomial(r));
  const remainders = ['(5x^4-x^2+3)/5', '(13x^2+25x-49)/13', '(4663x-6150)/4663', '1', '0'];
  expect(sequence).toEqual([a, b, ...remainders].map(tidy));
});
