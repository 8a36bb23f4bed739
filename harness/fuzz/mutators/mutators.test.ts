import { expect, it } from 'vitest';
import { withLength } from '../../../corpora/build/index.ts';
import { bitLength } from '../../../corpora/core/bits.ts';
import { Random } from '../../../corpora/core/random.ts';
import { OPERATION_NAMES } from '../../../corpora/core/signatures.ts';
import { OPERATIONS } from '../../spec/operations.ts';
import { drawn } from './draws.ts';
import { recounted } from './measures.ts';
import { mutated, planted } from './mutations.ts';
import { PART_KINDS, StructuredInput } from './structured-input.ts';

it.each(PART_KINDS)('builds an input around a chosen %s, at most tries', (kind) => {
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
});

it('gives a number any length', () => {
  const random = new Random(2);
  for (const length of [0, 1, 2, 63, 64, 65, 900])
    expect(bitLength(withLength(random, -(3n ** 40n), length))).toBe(length);
});

it.each(OPERATION_NAMES)('varies any input of %s without throwing', (operation) => {
  const random = new Random(3, operation);
  let input = [];
  for (let round = 0; round < 400; round++) {
    const plain = [0, 1].map(() => BigInt(random.between(-2, 2)));
    if (round % 5 === 0) input = random.oneIn(2) ? plain : drawn(random, OPERATIONS[operation], random.spread(1, 80));
    const structure = new StructuredInput(random, OPERATIONS[operation], input);
    const varied = [
      mutated(random, structure, []),
      planted(random, structure, BigInt(random.between(-40, 40))),
      recounted(random, structure, random.between(-5, 40), random.between(-5, 40)),
    ].filter(Boolean);
    expect(varied.flat().every((value) => typeof value === 'bigint')).toBe(true);
    input = random.pick(varied) ?? input;
  }
});
