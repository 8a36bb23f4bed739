/** The sizes above the mixed cases, where fast paths begin. Each climb ascends until its time budget ends. */
import type { Corpus, OperationName } from '../../../corpora/case.ts';
import { LARGEST_PRIME_BITS } from '../../../corpora/primes.ts';
import { Random } from '../../../corpora/seeded-random.ts';
import { signed } from '../../../corpora/shapes/index.ts';
import { certifiedGcd } from '../../certificates.ts';
import type { Effort } from './effort.ts';
import { drawer } from './mixed-sizes.ts';
import { type Climb, type Family, inBatches, type Stage } from './stage.ts';

/** Their pairs take few steps however long they are. */
const CHEAP = ['related', 'common-factor', 'large-quotients'];
/** Their pairs take few steps, or are much like others, or cost more to make than to check. */
const NEVER_FULL_LENGTH = [...CHEAP, 'edge', 'primes'];

/** Each rung is a limb past a power of two or one and a half times one, since thresholds are usually such. */
export function rungsUpTo(topBits: number): number[] {
  const rungs: number[] = [];
  for (let power = 1024; power < topBits; power *= 2) rungs.push(power + 64, 1.5 * power + 64);
  return [...rungs.filter((bits) => bits * 1.1 < topBits), topBits];
}

export function rungStage(climb: Climb, bits: number, weight: number, families: () => Iterable<Family>): Stage {
  // The budget is looked at between batches, so long operands go one at a time.
  const size = Math.max(1, Math.min(40, Math.floor((16_384 / bits) ** 2)));
  return { weight, rung: { climb, bits }, batches: () => inBatches(families(), size) };
}

const NEEDS_COPRIME: readonly OperationName[] = ['modInverse', 'continuedFraction'];
const NEEDS_FACTOR: readonly OperationName[] = ['gcd', 'xgcd', 'lcm', 'gcdMany'];

/** A random pair, coprime where the operation needs that and otherwise with a gcd that no fault gives by luck. */
function fullLengthPair(random: Random, bits: number): Family {
  const drawn = [random.exactly(bits), random.exactly(bits)];
  const g = certifiedGcd(drawn);
  const factor = random.exactly(40) * 12n;
  return [
    { corpus: 'random', operands: drawn.map((value) => (value / g) * factor), only: NEEDS_FACTOR },
    { corpus: 'random', operands: drawn.map((value) => value / g), only: NEEDS_COPRIME },
  ];
}

/** Long enough at the top to overflow a call that spreads it. Only the last member lacks the factor 7. */
function longList(random: Random, length: number): Family {
  const operands = Array.from({ length }, (_, index) =>
    BigInt(index === length - 1 ? 30 : 42 * random.between(1, 999)),
  );
  return [{ corpus: 'related', operands, only: ['gcdMany'] }];
}

export function ladderStages(corpora: readonly Corpus[], { scale, topBits }: Effort, seed: number): Stage[] {
  const rungs = rungsUpTo(topBits);
  const cheapCorpora = corpora.filter(({ name }) => CHEAP.includes(name));
  const fullCorpora = corpora.filter(({ name }) => !NEVER_FULL_LENGTH.includes(name));
  const has = (name: string): boolean => corpora.some((corpus) => corpus.name === name);

  const cheap = (bits: number): Stage =>
    rungStage('cheap', bits, 400 * scale, function* () {
      const random = new Random(seed, 'cheap', bits);
      const rounds = Math.ceil(scale * Math.max(5, 100_000 / bits));
      const draws = cheapCorpora.map((corpus) => ({
        name: corpus.name,
        draw: drawer((size) => corpus.pairs(size, seed)),
      }));
      for (let round = 0; round < rounds; round++) {
        for (const { name, draw } of draws) {
          // A long call, then a shorter one that would meet whatever it left behind.
          const long =
            round === 0 ? bits : random.pick([bits, bits - 64, random.between(Math.floor(bits * 0.7), bits)]);
          yield [long, random.spread(8, bits)].map((size) => ({ corpus: name, operands: draw(size)?.operands ?? [] }));
        }
      }
      if (has('related')) yield longList(random, Math.min(2 * bits, 200_000));
    });

  const fullLength = (bits: number, rung: number): Stage =>
    rungStage('full-length', bits, 1500 * scale + (bits / 700) ** 2, function* () {
      const random = new Random(seed, 'full-length', bits);
      if (has('random')) yield fullLengthPair(random, bits);
      const others = [
        ...fullCorpora,
        ...corpora.filter(({ name }) => name === 'primes' && bits < LARGEST_PRIME_BITS * 1.1),
      ];
      if (others.length === 0) return;
      // As many cases as take quadratic code the same time on each rung, and the worst case on the top one.
      const count = Math.max(
        Math.round(scale * Math.min(400, (24_000 / bits) ** 2)),
        scale > 1 || !has('random') ? others.length : 0,
      );
      const chosen = Array.from({ length: count }, (_, index) => others[(index + 3 * rung) % others.length] as Corpus);
      if (bits === topBits || count > 0)
        chosen.unshift(...others.filter(({ name }) => name === 'fibonacci' && (bits === topBits || bits < 20_000)));
      const draws = new Map(others.map((corpus) => [corpus, drawer((size) => corpus.pairs(size, seed))]));
      for (const [index, corpus] of chosen.entries()) {
        const size = index < others.length ? bits : random.between(Math.floor(bits * 0.7), bits);
        const operands = draws.get(corpus)?.(size)?.operands;
        if (operands)
          yield [{ corpus: corpus.name, operands: corpus.name === 'random' ? signed(random, operands) : operands }];
      }
    });

  return [
    ...(cheapCorpora.length > 0 ? rungs.map(cheap) : []),
    ...(fullCorpora.length > 0 ? rungs.map(fullLength) : []),
  ];
}
