import { expect, it } from 'vitest';
import { commonDivisor } from '../../../corpora/build/index.ts';
import { neededHistory } from './history.ts';
import { shrink } from './shrink.ts';

const LONG = [-(3n ** 200n) * 14n, 5n ** 150n * 77n];

it.each([
  ['a sign', LONG, ([a]) => a < 0n, [-1n]],
  ['a size', LONG, ([, b = 0n]) => b >> 64n > 0n, [0n, 2n ** 64n]],
  ['a common factor', LONG, ([a, b = 0n]) => a !== 0n && b !== 0n && commonDivisor(a, b) % 7n === 0n, [7n, 7n]],
  ['one member of a list', [...new Array(500).fill(6n), 77n, 8n], (input) => input.includes(77n), [77n]],
])('shrinks a fault that needs %s', async (_, input, fails, smallest) => {
  expect(await shrink(input, async (candidate) => fails(candidate), 60_000)).toEqual(smallest);
});

it('leaves an input alone when nothing smaller fails', async () => {
  expect(await shrink(LONG, async () => false, 60_000)).toBe(LONG);
});

const LOG = Array.from({ length: 300 }, (_, index) => `gcd ${index} 1`);

it.each([
  ['one earlier call', (lines) => lines.includes(LOG[40]), [LOG[40]]],
  ['two', (lines) => lines.includes(LOG[40]) && lines.includes(LOG[250]), [LOG[40], LOG[250]]],
  ['only their number', (lines) => lines.length >= 5, new Array(5).fill(LOG[295])],
  ['more than the log holds', () => false, undefined],
])('finds the history of a fault that needs %s', async (_, failsAfter, needed) => {
  expect(await neededHistory(LOG, async (lines) => failsAfter(lines), 60_000)).toEqual(needed);
});
