/** The sizes above the mixed cases, where fast paths begin. Each climb ascends until its time budget ends. */
import type { Corpus, OperationName } from '../../../corpora/case.ts';
import { Random } from '../../../corpora/seeded-random.ts';
import { signed } from '../../../corpora/shapes/index.ts';
import { certifiedGcd } from '../../verdicts/certificates.ts';
import type { Effort } from './effort.ts';
import { drawer } from './mixed-sizes.ts';
import { type Climb, type Family, inBatches, type Stage } from './stage.ts';

/** Further draws of `related` in each round: they cost the least, and each of its relations should meet every rung. */
const RELATED_DRAWS = 5;
/** Their pairs take few steps however long they are. */
const CHEAP = ['related', 'common-factor', 'large-quotients'];
/** Their pairs take few steps, or are much like others, or cost more to make than to check. */
const NEVER_FULL_LENGTH = [...CHEAP, 'edge', 'primes'];

/** Each rung is a limb past a power of two or one and a half times one, since thresholds are usually such. */
function rungsUpTo(topBits: number): number[] {
  const rungs: number[] = [];
  for (let power = 1024; power < topBits; power *= 2) rungs.push(power + 64, 1.5 * power + 64);
  return [...rungs.filter((bits) => bits * 1.1 < topBits), topBits];
}

export function rungStage(climb: Climb, bits: number, weight: number, families: () => Iterable<Family>): Stage {
  // The budget is looked at between batches, so long operands go one at a time.
  const size = Math.max(1, Math.min(40, Math.floor((16_384 / bits) ** 2)));
  return { weight, rung: { climb, bits }, batches: () => inBatches(families(), size) };
}

/** Between this rung and the one before. */
const sizeBelow = (random: Random, bits: number): number => random.between(Math.floor(bits * 0.7), bits);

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

/** Nearly every bit is a trailing zero, in both operands and in one: more than a narrow counter holds. */
function mostlyZeros(bits: number): Family {
  const shift = BigInt(bits - 5);
  return [
    [15n << shift, 21n << shift],
    [15n << shift, 21n],
  ].map((operands) => ({ corpus: 'related', operands }));
}

function* cheapFamilies(corpora: readonly Corpus[], bits: number, scale: number, seed: number): Generator<Family> {
  const random = new Random(seed, 'cheap', bits);
  const draws = corpora.map((corpus) => ({ name: corpus.name, draw: drawer((size) => corpus.pairs(size, seed)) }));
  for (let round = 0; round < scale * Math.max(100_000 / bits, Math.min(5, 400_000 / bits)); round++) {
    for (const { name, draw } of draws) {
      const long = round === 0 ? bits : random.pick([bits, bits - 64, sizeBelow(random, bits)]);
      // A long call, then a shorter one that would meet whatever it left behind.
      const sizes = [long, random.spread(8, bits)];
      if (name === 'related' && bits > 2048) sizes.push(...new Array<number>(RELATED_DRAWS).fill(bits));
      yield sizes.map((size) => ({ corpus: name, operands: draw(size)?.operands ?? [] }));
    }
  }
  if (!corpora.some(({ name }) => name === 'related')) return;
  // One past a round length leaves a last chunk of one.
  if (bits < 8192) yield longList(random, bits - 63);
  yield longList(random, Math.min(2 * bits, 200_000));
  yield mostlyZeros(bits);
}

/** Each rung holds as many cases as take quadratic code as long as one of this size. */
const RUNG_WORTH_BITS = 18_000;

function* fullLengthFamilies(
  corpora: readonly Corpus[],
  bits: number,
  { scale, topBits }: Effort,
  seed: number,
): Generator<Family> {
  const random = new Random(seed, 'full-length', bits);
  const hasRandom = corpora.some(({ name }) => name === 'random');
  if (hasRandom) yield fullLengthPair(random, bits);

  const affordable = Math.floor(scale * Math.min(400, (RUNG_WORTH_BITS / bits) ** 2));
  const count = scale > 1 || !hasRandom ? Math.max(affordable, corpora.length) : affordable;
  const rotation = random.shuffled(corpora);
  const chosen = Array.from({ length: count }, (_, index) => rotation[index % rotation.length] as Corpus);
  // The worst case is what runs into a cap on steps or on the stack.
  if (bits === topBits && count < corpora.length) chosen.push(...corpora.filter(({ name }) => name === 'fibonacci'));

  const draws = new Map(corpora.map((corpus) => [corpus, drawer((size) => corpus.pairs(size, seed))]));
  for (const [index, corpus] of chosen.entries()) {
    const operands = draws.get(corpus)?.(index < corpora.length ? bits : sizeBelow(random, bits))?.operands;
    if (operands)
      yield [{ corpus: corpus.name, operands: corpus.name === 'random' ? signed(random, operands) : operands }];
  }
}

/** A shorter ladder is a survey's, where a fresh process for each implementation is not worth its start. */
const COLD_FROM_BITS = 8192;

export function ladderStages(corpora: readonly Corpus[], effort: Effort, seed: number): Stage[] {
  const { scale, topBits } = effort;
  const cheap = corpora.filter(({ name }) => CHEAP.includes(name));
  const full = corpora.filter(({ name }) => !NEVER_FULL_LENGTH.includes(name));
  const rungsFor = (members: readonly Corpus[]): number[] => (members.length > 0 ? rungsUpTo(topBits) : []);
  return [
    ...rungsFor(cheap).map((bits) =>
      rungStage('cheap', bits, 1000 * scale, () => cheapFamilies(cheap, bits, scale, seed)),
    ),
    ...rungsFor(full).map((bits) => ({
      ...rungStage('full-length', bits, 1500 * scale + (bits / 500) ** 2, () =>
        fullLengthFamilies(full, bits, effort, seed),
      ),
      cold: bits === topBits && bits >= COLD_FROM_BITS,
    })),
  ];
}
