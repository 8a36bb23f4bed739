import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseInteger } from './integer-text.ts';

describe('parseInteger', () => {
  it.each([
    ...['1234567', '+1234567', ' 001234567 ', '1234567n', '0x12D687', '0X12_d687n', '1_234_567', '１２３４５６７'],
    ...['1,234,567', '1.234.567', "1'234'567", '1 234 567', '1\u00a0234\u00a0567', '1\u202f234\u202f567', '12,34,567'],
    ...['1.234567E+06', '1,234567E+06', '1.234567000000000000e+06'],
    ...['"1234567"', '="1234567"', "'1234567", '1234567.0', '1,234,567.00', '1.234.567,00', '\u200e1234567'],
  ])('reads %j', (text) => expect(parseInteger(text)).toBe(1234567n));

  it.each(['-31', '−31', '–31', '-0x1f', '-31n'])('reads %j', (text) => expect(parseInteger(text)).toBe(-31n));

  it.each([
    '',
    '-',
    '0x',
    '--1',
    '1-',
    '12a4',
    '1.5',
    '12,34',
    '1,2345',
    '0,123',
    '1,000,00',
    '1__0',
    '2²',
    '12 18',
    'ffn',
  ])('refuses %j', (text) => expect(() => parseInteger(text)).toThrow(/missing|not an? (decimal )?integer/));

  it.each(['8.64198E+29', '8,64198E+29', '1e21', '1.23E+06', '9.007199254740992000e+15', '9007199254740992.0'])(
    'refuses %j as rounded',
    (text) => {
      expect(() => parseInteger(text)).toThrow(/rounded away/);
    },
  );

  it.each(['1.234', '12.000'])('refuses %j as ambiguous', (text) =>
    expect(() => parseInteger(text)).toThrow(/ambiguous/),
  );

  it('applies the radix only where the spelling leaves it open', () => {
    expect(['10', '-1e5', '10n', '0x10'].map((text) => parseInteger(text, 16))).toEqual([16n, -0x1e5n, 10n, 16n]);
  });

  it('holds the limit to the bit', () => {
    expect(parseInteger(`000${2n ** 64n - 1n}`, 10, 64)).toBe(2n ** 64n - 1n);
    expect(parseInteger('f'.repeat(16), 16, 64)).toBe(2n ** 64n - 1n);
    expect(() => parseInteger(`${2n ** 64n}`, 10, 64)).toThrow(/limit of 64/);
    expect(() => parseInteger(`0x1${'0'.repeat(16)}`, 10, 64)).toThrow(/limit of 64/);
  });

  it('reads back what any common locale prints', () => {
    const locales = fc.constantFrom('en-US', 'en-IN', 'fr-FR', 'de-CH', 'sv-SE');
    const property = fc.property(fc.bigInt(), locales, (n, locale) => parseInteger(n.toLocaleString(locale)) === n);
    fc.assert(property, { seed: 1 });
  });
});
