// The kernel's inner steps against BigInt. They are not among its exports, so this compiles them afresh.
import { main } from 'assemblyscript/asc';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { Draws, SHAPES } from './fixtures/operands.ts';

const FILES = ['arena', 'leaps', 'word-steps', 'short-digits', 'find-batch'];
const [LIMBS, BATCH, ARENA] = [1 << 16, 1 << 17, 1 << 18];
const MOST_DIGIT = 2 ** 14 + 35;

const memory = new WebAssembly.Memory({ initial: 8 });
const shorts = new Int16Array(memory.buffer);
const limbs = new Uint32Array(memory.buffer, LIMBS, 1024);
let kernel = {};

beforeAll(async () => {
  let binary = new Uint8Array();
  const sources = FILES.map((name) => `algorithms/fast/kernel/${name}.ts`);
  const flags = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--use', 'abort='];
  const { error } = await main([...sources, ...flags, '--outFile', 'steps.wasm'], {
    writeFile: (name, contents) => {
      if (name.endsWith('.wasm')) binary = contents;
    },
  });
  if (error) throw error;
  kernel = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory }, host: { growMemory() {} } })
    .exports;
  kernel.fillLeapTable();
}, 120_000);

beforeEach(() => kernel.release(ARENA));

const lengthOf = (n) => n.toString(2).length;

function digitsOf(pair, length) {
  limbs.fill(0);
  for (let i = 0; i < 2 * length; i++) limbs[i] = Number(BigInt.asUintN(32, pair[i & 1] >> BigInt(32 * (i >> 1))));
  kernel.release(ARENA);
  return kernel.digitsOf(LIMBS, length, kernel.blocksFor(32 * length));
}

const placesAt = (digits, blocks) => shorts.subarray(digits / 2, digits / 2 + 8 * blocks);

const valuesOf = (places) =>
  [0, 1].map((lane) => places.filter((_, i) => (i & 1) === lane).reduceRight((sum, d) => (sum << 15n) + BigInt(d), 0n));

/** Whether taking the smaller number from the larger, again and again, leads from one pair to the other. */
function isOnEuclidsWay([a, b], [lastA, lastB]) {
  while (a > 0n && b > 0n) {
    if (b === lastB && a >= lastA && (a - lastA) % b === 0n) return true;
    if (a === lastA && b >= lastB && (b - lastB) % a === 0n) return true;
    if (a > b) a %= b;
    else b %= a;
  }
  return false;
}

describe('a leap', () => {
  it('leaves two consecutive remainders, at both edges of every cell', () => {
    const divisor = 1n << 40n;
    for (let cell = 0n; cell < 4096n; cell++) {
      for (const remainder of [cell << 28n, ((cell + 1n) << 28n) - 1n]) {
        const at = kernel.cellOf((remainder << 14n) / divisor);
        const after = [kernel.largerAfter(at, divisor, remainder), kernel.smallerAfter(at, divisor, remainder)];
        let [x, y] = [divisor, remainder];
        while (x > after[0] && y > 0n) [x, y] = [y, x % y];
        expect(after).toEqual([x, y]);
      }
    }
  });
});

describe('short digits', () => {
  it('keep the value of limbs, there and back', () => {
    const draws = new Draws(11);
    for (let length = 1; length <= 64; length++) {
      const pair = [draws.runs(32 * length), length % 2 ? draws.number(32 * length) : (1n << BigInt(32 * length)) - 1n];
      const digits = digitsOf(pair, length);
      expect(valuesOf(placesAt(digits, kernel.blocksFor(32 * length)))).toEqual(pair);
      const before = limbs.slice();
      limbs.fill(0);
      kernel.storeAsLimbs(LIMBS, length, digits);
      expect(limbs).toEqual(before);
    }
  });

  it('stay within their bound in a pass, on the largest digits and factors', () => {
    const draws = new Draws(12);
    const [top, halves] = [1n << 58n, (1n << 14n) + (1n << 29n) + (1n << 44n)];
    const fullest = [top, -top, top - halves, -top + (1n << 45n) - halves, top - (1n << 45n) + halves - 0x40008001n];
    for (let round = 0; round < 3000; round++) {
      const digits = digitsOf([0n, 0n], 16);
      const places = placesAt(digits, 5);
      const choices = draws.pick([[MOST_DIGIT], [-MOST_DIGIT], [MOST_DIGIT, -MOST_DIGIT], undefined]);
      for (let i = 0; i < 24; i++) places[i] = choices ? draws.pick(choices) : draws.below(2 * MOST_DIGIT) - MOST_DIGIT;
      const [a, b] = valuesOf(places);
      const [p, q, r, s] = [0, 1, 2, 3].map(() => (round % 3 ? draws.pick(fullest) : draws.runs(58) - (top >> 1n)));
      kernel.applyToDigits(digits, 5, p, q, r, s);
      expect(valuesOf(places)).toEqual([p * a + q * b, r * a + s * b]);
      expect(Math.max(...places.map(Math.abs))).toBeLessThanOrEqual(MOST_DIGIT);
    }
  });
});

describe('a batch', () => {
  it.each(Object.entries(SHAPES))('takes only steps of Euclid, and keeps its bounds, on %s', (_, shape) => {
    const draws = new Draws(13);
    for (let round = 0; round < 400; round++) {
      const [a, b] = shape(draws, 70 + draws.below(300));
      const bits = Math.max(lengthOf(a + (a >> 60n)), lengthOf(b + (b >> 60n)), 65);
      const floorBits = draws.pick([0, 0, bits - draws.below(70)]);
      const left = kernel.findBatch(BATCH, digitsOf([a, b], Math.ceil(bits / 32)), bits, floorBits);
      if (left === 0) continue;
      const [p, q, r, s] = new BigInt64Array(memory.buffer, BATCH, 4);
      const after = [p * a - q * b, s * b - r * a];
      expect(p * s - q * r).toBe(1n);
      expect([p, q, r, s].every((entry) => entry >= 0n && entry <= 1n << 58n)).toBe(true);
      expect(q + r > 0n && isOnEuclidsWay([a, b], after), `${a}, ${b}`).toBe(true);
      expect(after.every((n) => n > 1n << BigInt(floorBits) && lengthOf(n) <= left)).toBe(true);
      expect(bits - left).toBeLessThanOrEqual(58);
    }
  });

  it('takes over 50 bits off a random pair, on average', () => {
    const draws = new Draws(14);
    const lefts = Array.from({ length: 200 }, () =>
      kernel.findBatch(BATCH, digitsOf([draws.number(330), draws.number(330)], 11), 330, 0),
    );
    expect(lefts).not.toContain(0);
    expect(330 - lefts.reduce((sum, left) => sum + left) / lefts.length).toBeGreaterThan(50);
  });
});
