import { expect, it } from 'vitest';
import { abs, bitLength } from '../core/bits.ts';
import { Random } from '../core/random.ts';
import * as build from './index.ts';

const random = new Random(1);
const PRIME = 2n ** 127n - 1n;

/** Each remainder with its cofactors. */
function* run(a, b) {
  for (
    let [u, v] = [
      [a, 1n, 0n],
      [b, 0n, 1n],
    ];
    v[0] !== 0n;
  ) {
    [u, v] = [v, u.map((value, index) => value - (u[0] / v[0]) * v[index])];
    yield u.map(abs);
  }
}

it('builds operands for an inverse, a gcd, a remainder and a cofactor', () => {
  for (let round = 0; round < 50; round++) {
    const special = build.specialValue(random, 64);
    expect((build.fromInverse(special, PRIME)[0] * special) % PRIME).toBe(1n);
    expect([...run(...build.fromGcd(random, special, 200))].at(-1)[0]).toBe(special);

    const cofactor = 2n ** 61n - 1n;
    const met = [...run(...build.fromRemainder(special, cofactor, PRIME))].map(([r, x]) => [r, x]);
    if (special % cofactor !== 0n) expect(met).toContainEqual([special, cofactor]);

    const pair = build.fromQuotients(build.quotientsToCofactor(random, special), [1000n, 7n]);
    expect([...run(...pair)].map(([, , y]) => y)).toContain(special);
  }
  expect(build.fromInverse(6n, 9n)).toBeUndefined();
});

it('gives exact lengths in few steps, coprime or with a long gcd', () => {
  for (let round = 0; round < 200; round++) {
    const first = random.between(60, 3000);
    const second = random.pick([first, first + 1, first - 1, random.between(60, 3000)]);
    const coprime = random.oneIn(2);
    const [a, b] = build.fromLengths(random, first, second, { coprime, parity: 0n });
    expect([bitLength(a), bitLength(b), b & 1n]).toEqual([first, second, 0n]);
    const steps = [...run(a, b)];
    expect(steps.length).toBeLessThan(70);
    const g = steps.at(-1)[0];
    expect(coprime ? g === 1n : bitLength(g) >= Math.min(first, second) - 20).toBe(true);
  }
});

it('replaces one limb, and keeps special values within their length', () => {
  expect(build.withLimb(0x123456n, 8, 1, -1n)).toBe(0x12ff56n);
  const lengths = Array.from({ length: 3000 }, (_, index) => 1 + (index % 150));
  const outside = (bits) => {
    const value = build.specialValue(random, bits);
    return value < 1n || bitLength(value) > bits;
  };
  expect(lengths.filter(outside)).toEqual([]);
});

it('multiplies out quotients of any size and sign as the recurrence does', () => {
  const edges = [0n, -1n, 2n ** 26n, 2n ** 53n - 1n, 2n ** 53n + 1n, -(2n ** 53n), 2n ** 1100n];
  for (let length = 0; length < 300; length++) {
    const quotients = Array.from({ length }, () =>
      random.oneIn(40) ? random.pick(edges) : build.typicalQuotient(random),
    );
    const expected = quotients.reduceRight(([a, b], q) => [q * a + b, a], [7n, 3n]);
    expect(build.fromQuotients(quotients, [7n, 3n])).toEqual(expected);
  }
});

it('changes the bits, the sign and the length of a number as asked', () => {
  expect(build.withBits(-0xabcdn, 4, 8, 0x112n)).toBe(-0xa12dn);
  expect([build.withSignOf(-1n, 5n), build.withSignOf(0n, 5n)]).toEqual([-5n, 5n]);
  expect([0n, 1n, -40n, 2n ** 70n].map(build.trailingZerosOf)).toEqual([0, 0, 3, 70]);
  expect(build.withLength(random, -0xab12cdn, 16)).toBe(-0xabcdn);
  expect(build.withLength(random, 0xabcdn, 32).toString(16)).toMatch(/^ab....cd$/);
  expect([build.modulo(-7n, 5n), build.modulo(7n, -5n), build.modulo(-10n, 5n)]).toEqual([3n, -3n, 0n]);
});
