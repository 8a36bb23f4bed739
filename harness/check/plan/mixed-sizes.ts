/** The bulk of a check: operands up to 1,100 bits, with sizes mixed so that state left by one call meets another. */
import { type Case, type Corpus, take } from '../../../corpora/case.ts';
import { corpusNamed } from '../../../corpora/registry.ts';
import { Random } from '../../../corpora/seeded-random.ts';
import { SHAPE_NAMES, signed } from '../../../corpora/shapes/index.ts';
import { WORD_BITS } from '../../../corpora/word-sizes.ts';
import { type Effort, MIXED_BITS } from './effort.ts';
import { FAMILY_CORPORA } from './families.ts';
import { type Family, type Stage, singly, stageOf } from './stage.ts';

function mixedSize(random: Random): number {
  const draw = random.below(100);
  if (draw < 25) return random.pick(WORD_BITS) * random.pick([1, 1, 1, 2, 2, 3, 4]) + random.between(-1, 1);
  if (draw < 35) return random.pick([64, 128, 256, 256, 384, 512, 521]);
  if (draw < 68) return random.between(2, 160);
  return draw < 95 ? random.between(161, 520) : random.between(521, MIXED_BITS);
}

/** Keeps one sequence open for each size, so that no case comes twice. A sequence that has ended gives nothing. */
export function drawer(sequence: (bits: number) => Iterable<Case>): (bits: number) => Case | undefined {
  const open = new Map<number, Iterator<Case>>();
  return (bits) => {
    const iterator = open.get(bits) ?? sequence(bits)[Symbol.iterator]();
    open.set(bits, iterator);
    return iterator.next().value;
  };
}

/** The corpora of positive, equally long operands also appear with signs, swapped and with one operand shorter. */
function varied(random: Random, operands: readonly bigint[], bits: number): readonly bigint[] {
  const shortened = random.oneIn(4)
    ? operands.map((value, i) => (i ? value >> BigInt(random.below(bits)) : value))
    : operands;
  return random.oneIn(2) ? shortened : signed(random, random.shuffled(shortened));
}

function mixed(corpus: Corpus, pairs: number, seed: number, sizeOf: (random: Random, index: number) => number): Stage {
  const triples = Math.ceil(pairs / 12);
  const isShaped = SHAPE_NAMES.some((name) => name === corpus.name);
  return stageOf(pairs, function* (): Generator<Family> {
    const random = new Random(seed, 'sizes', corpus.name);
    const drawPair = drawer((bits) => corpus.pairs(bits, seed));
    const drawTriple = drawer((bits) => corpus.triples(bits, seed));
    for (let index = 0; index < pairs + triples; index++) {
      const bits = sizeOf(random, index);
      const drawn = (index < pairs ? drawPair : drawTriple)(bits)?.operands;
      if (drawn) yield [{ corpus: corpus.name, operands: isShaped ? drawn : varied(random, drawn, bits) }];
    }
  });
}

/** Arrays of every length up to 9, with zeros, signs and a shared factor, of which only one member lacks a prime. */
function* shortLists(count: number, seed: number): Generator<Family> {
  const random = new Random(seed, 'lists');
  for (let index = 0; index < count; index++) {
    const length = index < 40 ? index % 4 : random.between(1, random.oneIn(8) ? 70 : 9);
    const factor = random.exactly(random.spread(1, 100));
    const odd = random.below(length);
    const member = (_: unknown, place: number): bigint =>
      random.oneIn(8) ? 0n : factor * random.exactly(random.spread(1, 70)) * (place === odd ? 1n : 7n);
    yield [{ corpus: 'edge', operands: signed(random, Array.from({ length }, member)), only: ['gcdMany'] }];
  }
}

/** The fixed lists, which ignore `--bits`. Small pairs come first, so that the first hang is on a small input. */
export function listedStages({ smallRadius, scale }: Effort, seed: number): [string, Stage][] {
  const [small, curated] = [corpusNamed('small'), corpusNamed('curated')];
  const pairs = (2 * smallRadius + 1) ** 2;
  const triples = (2 * Math.ceil(smallRadius / 10) + 1) ** 3;
  const prefix = (name: string, count: number): [string, Stage] => [
    name,
    stageOf(count, () => singly(name, corpusNamed(name).pairs(0, seed), Math.max(4, Math.round(count)))),
  ];
  return [
    ['small', stageOf(pairs / 2, () => singly('small', small.pairs(0, seed), pairs))],
    ['small', stageOf(triples / 6, () => singly('small', small.triples(0, seed), triples))],
    ['curated', stageOf(30, () => singly('curated', [...curated.pairs(0, seed), ...curated.triples(0, seed)]))],
    prefix('moduli', Math.min(700, 5000 * scale)),
    prefix('divsteps', Math.min(40, 400 * scale)),
  ];
}

export function mixedStages(corpora: readonly Corpus[], { scale, mixedBits }: Effort, seed: number): [string, Stage][] {
  const anySize = (random: Random): number => 1 + ((mixedSize(random) - 1) % mixedBits);
  const scaled = (count: number): number => Math.max(8, Math.round(count * scale));
  const stagesOf = (corpus: Corpus): Stage[] => {
    switch (corpus.name) {
      case 'edge':
        return [
          stageOf(scaled(6000), () => {
            const cases = [...corpus.pairs(130, seed), ...corpus.triples(130, seed)];
            const tops = [256, 1024, 1025].flatMap((bits) => take(corpus.pairs(bits, seed), 200));
            return singly('edge', new Random(seed, 'edge').shuffled([...cases, ...tops]), scaled(9000));
          }),
          stageOf(scaled(300), () => shortLists(Math.max(40, scaled(1500)), seed)),
        ];
      case 'random': {
        const everyLength = scaled(mixedBits);
        const length = (index: number): number => 1 + (Math.floor((index * mixedBits) / everyLength) % mixedBits);
        // A fault that shows once in 4,000 calls escapes 36,000 of them once in 8,000 runs.
        return [
          mixed(corpus, everyLength, seed + 1, (_, index) => length(index)),
          mixed(corpus, scaled(36_000), seed, anySize),
        ];
      }
      case 'primes':
        return [mixed(corpus, scaled(300), seed, (random) => random.pick([8, 16, 31, 32, 53, 62, 64, 128, 256]))];
      case 'fibonacci':
      case 'pi':
        return [mixed(corpus, scaled(400), seed, anySize)];
      default:
        return [mixed(corpus, scaled(2400), seed, anySize)];
    }
  };
  return [
    ...corpora.flatMap((corpus) => stagesOf(corpus).map((stage): [string, Stage] => [corpus.name, stage])),
    ...FAMILY_CORPORA.map(({ name, families }): [string, Stage] => [
      name,
      stageOf(scaled(2400), () => families(Math.ceil(scaled(400) / 2), Math.min(400, mixedBits), seed)),
    ]),
  ];
}
