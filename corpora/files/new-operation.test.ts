import { expect, it, vi } from 'vitest';
import { readSample, summarize } from './fixtures/read-sample.ts';

// An operation that no reader has heard of: any pair of integers gives an integer.
vi.mock('../core/signatures.ts', async (original) => {
  const real = await original();
  real.OPERATION_NAMES.push('hamming');
  real.SIGNATURES.hamming = { ...real.SIGNATURES.lcm, spellings: /^hamming$/ };
  return real;
});

it.each([
  ['a,n,hamming\n3,-7,-1\n3,9,0\n', '3 -7 hamming=-1; 3 9 hamming=0'],
  ['op,a,b,expected\nHamming,3,0,0\n', 'hamming: 3 0 hamming=0'],
  ['hamming(3, 7) = -1\nhamming 2 7 1\n', 'hamming: 3 7 hamming=-1; hamming: 2 7 hamming=1'],
  ['{"hamming": [[3, 7, -1]]}', 'hamming: 3 7 hamming=-1'],
  ['[Hamming]\nA = 3\nN = 7\nOutput = -1\n', '3 7 hamming=-1'],
])('reads a new operation from %j by its signature alone', async (content, summary) => {
  expect(summarize((await readSample('cases', content)).cases)).toBe(summary);
});

it.each([
  ['hamming(3, 7, 9) = 1\n', /:1: hamming takes two operands, not 3/],
  ['hamming 3 7 1 1\n', /:1: the expected hamming must be one number, not 2/],
  ['a,b,hamming\n3,7,none\n', /:2: "none" is not an integer/],
])('refuses %j', (content, message) => expect(readSample('cases', content)).rejects.toThrow(message));
