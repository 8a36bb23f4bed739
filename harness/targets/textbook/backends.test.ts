import { describe, expect, it } from 'vitest';
import { requireWord } from '../../../algorithms/arithmetic/word.ts';
import { abs, draws } from '../../../algorithms/fixtures/operands.ts';
import { type Arithmetic, bigintArithmetic, type WordSize, wordArithmetic } from '../../../algorithms/index.ts';
import { bnArithmetic } from './bn.ts';
import { countingArithmetic } from './counting.ts';
import { jsbiArithmetic } from './jsbi.ts';

const LIMBS: WordSize[] = [1, 3, 8, 16, 26, 27, 32, 33, 53, 64, 128, 1024, '1d', '4d', '9d', '10d', '40d', '308d'];

const BACKENDS: [name: string, arithmetic: Arithmetic<unknown>, ownWord: WordSize][] = [
  ['bigint', bigintArithmetic, 1],
  ['jsbi', jsbiArithmetic, 30],
  ['bn.js', bnArithmetic, 26],
  ['counting', countingArithmetic(bigintArithmetic, requireWord('test', 16)), '1d'],
  ...LIMBS.map((size): (typeof BACKENDS)[number] => [`words-${size}`, wordArithmetic(size), size]),
];

describe.each(BACKENDS)('the contract of Arithmetic, on %s', (_name, arithmetic, ownWord) => {
  const { from, toBigInt } = arithmetic;

  it('adds, multiplies and compares with any signs, and changes no argument', () => {
    const random = draws(1);
    for (let i = 0; i < 150; i++) {
      const a = random.signed(300);
      const b = i % 10 === 0 ? -a : random.signed(300);
      const [x, y] = [from(a), from(b)];
      const results = [
        arithmetic.add(x, y),
        arithmetic.subtract(x, y),
        arithmetic.multiply(x, y),
        arithmetic.negate(x),
      ];
      const expected = [a + b, a - b, a * b, -a];
      expect([...results, x, y].map(toBigInt)).toEqual([...expected, a, b]);
      expect(results.map(arithmetic.sign)).toEqual(expected.map((value) => Math.sign(Number(value))));
      expect(arithmetic.compare(x, y)).toBe(Math.sign(Number(a - b)));
    }
  });

  it('divides, also where the estimate of a digit is too large', () => {
    const random = draws(2);
    for (let i = 0; i < 250; i++) {
      const b = random.shaped(400) + 1n;
      const a = i % 2 === 0 ? random.shaped(500) : abs(b * random.shaped(140) - BigInt(random.below(2)));
      const [x, y] = [from(a), from(b)];
      const results = [...arithmetic.divide(x, y), arithmetic.quotient(x, y), arithmetic.remainder(x, y), x, y];
      expect(results.map(toBigInt)).toEqual([a / b, a % b, a / b, a % b, a, b]);
    }
  });

  it('shifts and measures', () => {
    const random = draws(3);
    expect(arithmetic.bitLength(arithmetic.zero)).toBe(0);
    for (let i = 0; i < 80; i++) {
      const a = (random.shaped(200) + 1n) << BigInt(random.below(150));
      const by = random.below(260);
      const text = a.toString(2);
      expect(toBigInt(arithmetic.shiftLeft(from(a), by))).toBe(a << BigInt(by));
      expect(toBigInt(arithmetic.shiftRight(from(a), by))).toBe(a >> BigInt(by));
      expect(arithmetic.bitLength(from(a))).toBe(text.length);
      expect(arithmetic.trailingZeros(from(a))).toBe(text.length - 1 - text.lastIndexOf('1'));
    }
  });

  it('converts every safe integer', () => {
    for (const value of [0, 1, -1, 9999, 2 ** 26, -(2 ** 32), 2 ** 52 + 1, 2 ** 53 - 1, 1 - 2 ** 53]) {
      expect(toBigInt(arithmetic.fromNumber(value))).toBe(BigInt(value));
      expect(arithmetic.toNumber(from(BigInt(value)))).toBe(value);
    }
  });

  it.each([ownWord, 53, 54, '4d', '16d'] as WordSize[])('reads leading digits of %s as the operands shrink', (size) => {
    const random = draws(4);
    const word = requireWord('test', size);
    const window = arithmetic.leadingDigits(word);
    for (let u = random.bits(900); u > 0n; u /= random.shaped(random.below(5) === 0 ? 200 : 30) + 2n) {
      const v = u / BigInt(1 + random.below(20));
      const cut = BigInt(word.radix) ** BigInt(Math.max(0, u.toString(word.radix).length - word.digits));
      const single = word.fitsNumber ? Number : BigInt;
      expect(window.align(from(u))).toBe(cut > 1n);
      expect([window.read(from(u)), window.read(from(v))]).toEqual([single(u / cut), single(v / cut)]);
    }
  });
});

describe('the word machine', () => {
  it('charges a one-limb quotient one multiplication per limb and one estimate', () => {
    const machine = wordArithmetic('4d');
    machine.remainder(machine.from(7_0000_0000_0000n), machine.from(2_0000_0000_0001n));
    expect(machine.executed).toEqual({ multiplications: 4 + 1, divisions: 1 });
  });

  it('charges a product one multiplication per pair of limbs, and leading digits nothing', () => {
    const machine = wordArithmetic('4d');
    const a = machine.from(12_3456_7890n);
    machine.multiply(a, machine.from(1_0001n));
    const window = machine.leadingDigits(requireWord('test', '4d'));
    window.align(a);
    expect(window.read(a)).toBe(1234);
    expect(machine.executed).toEqual({ multiplications: 6, divisions: 0 });
  });
});

describe('the counting wrapper', () => {
  it('counts an operation exactly when an operand exceeds the word', () => {
    const arithmetic = countingArithmetic(bigintArithmetic, requireWord('test', '4d'));
    arithmetic.multiply(9999n, -9999n);
    arithmetic.multiply(2n, -10000n);
    arithmetic.divide(10000n, 3n);
    arithmetic.subtract(1n, 10000n);
    arithmetic.shiftRight(9999n, 1);
    expect(arithmetic.counted).toEqual({
      additions: 1,
      multiplications: 1,
      divisions: 1,
      shifts: 0,
      leadingDigits: 0,
      limbWork: 3,
    });
  });
});
