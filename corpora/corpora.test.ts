import { checkPrimeSync, createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { abs, bitLength, sizeOf } from './core/bits.ts';
import { NAMED_PRIMES, PSEUDOPRIMES } from './data/known-moduli.ts';
import * as corpora from './index.ts';

const { CORPORA, corpusNamed, take } = corpora;

function euclid(a, b) {
  while (b) [a, b] = [b, a % b];
  return abs(a);
}

describe.each(CORPORA)('$name', (corpus) => {
  it('keeps its arity, its size and its stated gcds', () => {
    for (const bits of corpus.sized ? [1, 2, 3, 7, 33, 64, 200, 1100] : [64]) {
      for (const [arity, cases] of [
        [2, corpus.pairs(bits)],
        [3, corpus.triples(bits)],
      ]) {
        for (const { operands, gcd } of take(cases, corpus.name === 'primes' ? 8 : 60)) {
          expect(operands).toHaveLength(arity);
          if (corpus.sized) expect(sizeOf(operands)).toBeLessThanOrEqual(bits);
          if (gcd !== undefined) expect(operands.reduce(euclid)).toBe(gcd);
        }
      }
    }
  });

  it('gives the same cases on every machine and every iteration', () => {
    const pairs = corpus.pairs(300, 7);
    expect(take(pairs, 20)).toEqual(take(pairs, 20));
    const text = [...take(pairs, 20), ...take(corpus.triples(300, 7), 20)].map(({ operands }) => operands).join(';');
    expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toMatchSnapshot();
  });
});

it('changes with the seed, and refuses a size that is no size', () => {
  expect(take(corpora.random.pairs(64, 1), 1)).not.toEqual(take(corpora.random.pairs(64, 2), 1));
  for (const bits of [0, 1.5, 2 ** 26]) expect(() => corpora.random.pairs(bits)).toThrow(/bits must be/);
});

it('lists every small pair once', () => {
  const pairs = take(corpora.small.pairs(8), 11 ** 2).map(({ operands }) => operands);
  expect(new Set(pairs.map(String)).size).toBe(121);
  expect(pairs.flat().every((value) => abs(value) <= 5n)).toBe(true);
});

it("computes π as Machin's formula does, through the six nines at place 762", () => {
  const scale = 10n ** 1020n;
  const arccot = (x) => {
    let sum = 0n;
    for (let power = scale / x, k = 1n; power; power /= -x * x, k += 2n) sum += power / k;
    return sum;
  };
  const machin = 16n * arccot(5n) - 4n * arccot(239n);
  for (const n of [0, 1, 14, 100, 755, 761, 767, 1000])
    expect(corpora.piDigits(n)).toBe(machin / 10n ** BigInt(1020 - n));
});

it('gives real primes, then products that share one', () => {
  const [coprime, shared] = take(corpora.primes.pairs(256), 2);
  expect(coprime.operands.map((p) => checkPrimeSync(p))).toEqual([true, true]);
  expect(checkPrimeSync(shared.gcd)).toBe(true);
  expect(bitLength(shared.gcd)).toBe(128);
});

it("has real primes among its moduli, and composites that pass Fermat's test", () => {
  expect([...Object.values(NAMED_PRIMES), ...PSEUDOPRIMES.flat()].filter((p) => !checkPrimeSync(p))).toEqual([]);
  const twoTo = (e, m) => (e === 0n ? 1n : ((twoTo(e >> 1n, m) ** 2n) << (e & 1n)) % m);
  const composites = PSEUDOPRIMES.map((factors) => factors.reduce((m, p) => m * p));
  expect(composites.filter((m) => twoTo(m - 1n, m) !== 1n)).toEqual([]);
});

it('finds pairs that take as many divsteps as it says, and far more than random ones', () => {
  const stepsOf = ([g, f], delta) => {
    let steps = 0;
    for (; g !== 0n; steps++) {
      if (delta > 0 && g & 1n) [delta, f, g] = [1 - delta, g, (g - f) / 2n];
      else [delta, g] = [1 + delta, (g + (g & 1n) * f) / 2n];
    }
    return steps;
  };
  const cases = [...corpusNamed('divsteps').pairs(0)];
  for (const { operands, source } of cases) {
    const delta = Number(source.split('= ')[1]);
    expect(source).toBe(`${stepsOf(operands, delta)} divsteps from δ = ${delta}`);
  }
  const slowest = (delta) =>
    Math.max(
      ...cases.filter(({ operands }) => sizeOf(operands) === 256).map(({ operands }) => stepsOf(operands, delta)),
    );
  // Random pairs of 256 bits take about 530 and 517.
  expect(slowest(1)).toBeGreaterThan(680);
  expect(slowest(0.5)).toBeGreaterThan(580);
});

it.each([16n, 26n, 32n, 64n])('reaches the add-back step of long division on %d-bit limbs', (limb) => {
  // The estimate from three limbs by two is one too large exactly when Algorithm D adds back.
  const addsBack = ([u, v]) => {
    const dropped = BigInt(bitLength(v)) - 2n * limb;
    return dropped > 0n && u / v < 1n << limb && (u >> dropped) / (v >> dropped) > u / v;
  };
  const pairs = take(corpusNamed('long-division').pairs(256), 500).map(({ operands }) => operands.map(abs));
  expect(pairs.filter(addsBack).length).toBeGreaterThan(10);
});

it('draws arbitraries at middle sizes, within their domains, and shrinks them quickly', () => {
  const sizes = fc.sample(corpora.pairArbitrary({ maxBits: 4096 }), { seed: 1, numRuns: 300 }).map(sizeOf);
  expect(sizes.filter((bits) => bits > 17 && bits < 4000).length).toBeGreaterThan(100);
  expect(fc.sample(corpora.fractionArbitrary(), { seed: 1, numRuns: 300 }).every(([, q]) => q >= 1n)).toBe(true);
  expect(new Set(fc.sample(corpora.listArbitrary(), { seed: 1 }).map((list) => list.length)).size).toBe(7);

  let calls = 0;
  const short = fc.property(corpora.pairArbitrary({ maxBits: 4096 }), (pair) => ++calls > 0 && sizeOf(pair) < 100);
  expect(sizeOf(fc.check(short, { seed: 1 }).counterexample[0])).toBeLessThanOrEqual(512);
  expect(calls).toBeLessThan(500);
});
