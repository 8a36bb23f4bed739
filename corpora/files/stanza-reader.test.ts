import { describe, expect, it } from 'vitest';
import { readSample, summarize } from './fixtures/read-sample.ts';

describe('stanzas', () => {
  it.each([
    ['GCD = 2\nA = 4\n# within\nb=6 # after\nLCM = 12\n', '4 6 gcd=2 lcm=12'],
    ['ModInv = 5\nA = 3\nM = 7\n\n\nModInv = 00\nA = 02\nM = 01\n', '3 7 modInverse=5; 2 1 modInverse=0'],
    ['Input = 2\nModulus = 0x10\nOutput  = 0\n', '2 16 modInverse=null'],
    ['[LCM]\nX = 4\nY = 6\nOutput = 12\n[GCD]\nX = 4\nY = 6\nOutput = 2\n', '4 6 lcm=12; 4 6 gcd=2'],
    ['My vectors\nDate: 2024-01-05\n\nA = 4\nB = 6\nA = 8\nB = 10\n', '4 6; 8 10'],
    ['a=4, b=6, gcd=2\na=8 b=10\n', '4 6 gcd=2; 8 10'],
    ['a: 4\nb: 6\n', '4 6'],
  ])('reads %j', async (content, summary) => {
    const { format, cases } = await readSample('cases.txt', content);
    expect([format, summarize(cases)]).toEqual(['stanzas', summary]);
  });

  it.each([
    ['A = 4\nB = 6\n\nA = 8\n', /:4: expected two operands/],
    ['A = 4\nB = 6\nB = 8\n', /:3: "B" appears twice/],
    ['A = 4\nB = 6\nGCD 2\n', /:3: expected "Key = value"/],
    ['GCD 2\nA = 4\nB = 6\n', /:1: expected "Key = value"/],
    ['A = 4\nB = 6\nGCD =\n', /:3: no value for "GCD"/],
    ['A = 4\nB = 6\nSum = 10\n', /:3: unknown key "Sum"/],
    ['A = 4\nB = 6x\nGCD = 2\n', /:2: "6x" is not an integer/],
    ['A = 4\nB = 6a\nGCD = 2\n', /:2: "6a" is not a decimal integer/],
  ])('refuses %j', async (content, message) => {
    await expect(readSample('cases.txt', content)).rejects.toThrow(message);
  });
});
