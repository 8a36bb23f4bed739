import { expect, it } from 'vitest';
import { commonDivisor, inverseOf, quotientsOf, withLength } from '../../../corpora/build/index.ts';
import { bitLength } from '../../../corpora/core/bits.ts';
import { Random } from '../../../corpora/core/random.ts';
import { OPERATION_NAMES } from '../../../corpora/core/signatures.ts';
import { OPERATIONS } from '../../spec/operations.ts';
import { drawn } from './draws.ts';
import { recounted } from './measures.ts';
import { mutated, planted } from './mutations.ts';
import { PART_KINDS, StructuredInput } from './structured-input.ts';

it.each(PART_KINDS.filter((kind) => kind !== 'divstep'))(
  'builds an input around a chosen %s, at most tries',
  (kind) => {
    const random = new Random(1, kind);
    let built = 0;
    for (let round = 0; round < 100; round++) {
      const structure = new StructuredInput(random, OPERATIONS.xgcd, [random.exactly(200), random.exactly(200)]);
      const value = random.exactly(40) | 1n;
      const input = random
        .pick(structure.parts(kind).filter((part) => kind !== 'difference' || part.value % 2n))
        .replace(value);
      if (input && new StructuredInput(random, OPERATIONS.xgcd, input).parts(kind).some((part) => part.value === value))
        built++;
    }
    expect(built).toBeGreaterThan(70);
  },
);

it('builds positive operands whose divsteps hold a chosen limb, wherever there are such', () => {
  const random = new Random(1, 'divstep');
  const partsOf = (input) => new StructuredInput(random, OPERATIONS.modInverse, input).parts('divstep');
  let built = 0;
  for (let round = 0; round < 100; round++) {
    const part = random.pick(partsOf([random.exactly(200), random.exactly(200) | 1n]));
    const value = ((part.value >> 40n) << 40n) | random.exactly(40) | 1n;
    const input = part.replace(value);
    if (!input) continue;
    expect(partsOf(input).map((other) => other.value)).toContain(value);
    built++;
  }
  expect(built).toBeGreaterThan(70);
});

it('gives a number any length', () => {
  const random = new Random(2);
  for (const length of [0, 1, 2, 63, 64, 65, 900])
    expect(bitLength(withLength(random, -(3n ** 40n), length))).toBe(length);
});

it.each(OPERATION_NAMES)('makes many different inputs of %s, even from the plainest', (name) => {
  const [random, operation] = [new Random(3, name), OPERATIONS[name]];
  const made = new Set();
  let input = [];
  for (let round = 0; round < 400; round++) {
    const plain = [0, 1].map(() => BigInt(random.between(-2, 2)));
    if (round % 5 === 0) input = random.oneIn(2) ? plain : drawn(random, operation, random.spread(1, 80));
    const structure = new StructuredInput(random, operation, input);
    const varied = [
      mutated(random, structure, []),
      planted(random, structure, BigInt(random.between(-40, 40))),
      recounted(random, structure, random.between(-5, 40), random.between(-5, 40)),
    ].filter(Boolean);
    for (const operands of varied) {
      if (operation.takes === 'pair') expect(operands).toEqual([expect.any(BigInt), expect.any(BigInt)]);
      made.add(operands.join());
    }
    input = random.pick(varied) ?? input;
  }
  expect(made.size).toBeGreaterThan(600);
});

it('plants a constant as an operand, a limb, the gcd, a quotient and the inverse', () => {
  const [random, magic] = [new Random(4), 0xdeadbeefcafef00dn];
  const places = new Set();
  for (let round = 0; round < 2000; round++) {
    const structure = new StructuredInput(random, OPERATIONS.modInverse, [random.exactly(256), random.exactly(256)]);
    const [a, m] = planted(random, structure, magic) ?? [1n, 1n];
    if (a <= 0n || m <= 0n) continue;
    if (a === magic) places.add('operand');
    if (BigInt.asUintN(64, m >> 128n) === magic) places.add('limb');
    if (commonDivisor(a, m) === magic) places.add('gcd');
    if (quotientsOf(a, m).includes(magic)) places.add('quotient');
    if (inverseOf(a, m) === magic) places.add('inverse');
  }
  expect([...places].sort()).toEqual(['gcd', 'inverse', 'limb', 'operand', 'quotient']);
});

it('moves a length to the count that is wanted', () => {
  const random = new Random(5);
  const structure = new StructuredInput(random, OPERATIONS.gcd, [random.exactly(333), random.exactly(90)]);
  const lengths = Array.from({ length: 40 }, () => bitLength(recounted(random, structure, 333, 777)?.[0] ?? 0n));
  expect(lengths.filter((length) => length === 777).length).toBeGreaterThan(15);
});
