/** The sizes above the mixed cases, where fast paths begin. Each climb ascends until its time budget ends. */

import { signed } from '../../../corpora/build/arrangements.ts';
import { Random } from '../../../corpora/core/random.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { certifiedGcd } from '../../spec/certificates.ts';
import type { Effort } from './effort.ts';
import { drawer, familiesAt, type PlannedCorpus } from './portions.ts';
import { costOf, type Draft, type Sequence } from './stage.ts';

/** Further draws in each round of the corpora that cost the least, each of whose recipes should meet every rung. */
const FURTHER_DRAWS = new Map([
  ['related', 5],
  ['lengths', 2],
]);

function operandsDrawer(corpus: PlannedCorpus, seed: number): (bits: number) => readonly bigint[] | undefined {
  const draw = drawer((bits) => familiesAt(corpus, 'pairs', bits, seed));
  return (bits) => draw(bits)?.[0]?.operands;
}

/** Each rung is a limb past a power of two or one and a half times one, since thresholds are usually such. */
function rungsUpTo(topBits: number): number[] {
  const rungs: number[] = [];
  for (let power = 1024; power < topBits; power *= 2) rungs.push(power + 64, 1.5 * power + 64);
  return [...rungs.filter((bits) => bits * 1.1 < topBits), topBits];
}

/** Between this rung and the one before. */
const sizeBelow = (random: Random, bits: number): number => random.between(Math.floor(bits * 0.7), bits);

const NEEDS_COPRIME: readonly OperationName[] = ['modInverse', 'continuedFraction'];
const NEEDS_FACTOR: readonly OperationName[] = ['gcd', 'xgcd', 'lcm', 'gcdMany'];

/** A random pair, coprime where the operation needs that and otherwise with a gcd that no fault gives by luck. */
function fullLengthPair(random: Random, bits: number, parity: bigint): Sequence {
  const drawn = [random.exactly(bits) | 1n, (random.exactly(bits) & ~1n) | parity];
  const g = certifiedGcd(drawn);
  const factor = random.exactly(40) * 12n;
  return [
    { corpus: 'random', operands: drawn.map((value) => (value >> 44n) * factor), only: NEEDS_FACTOR },
    { corpus: 'random', operands: drawn.map((value) => value / g), only: NEEDS_COPRIME },
  ];
}

/** Long enough at the top to overflow a call that spreads it. Only the last member lacks the factor 7. */
function longList(random: Random, length: number): Sequence {
  const operands = Array.from({ length }, (_, index) =>
    BigInt(index === length - 1 ? 30 : 42 * random.between(1, 999)),
  );
  return [{ corpus: 'related', operands, only: ['gcdMany'] }];
}

/** Nearly every bit is a trailing zero, in both operands and in one: more than a narrow counter holds. */
function mostlyZeros(bits: number): Sequence {
  const shift = BigInt(bits - 5);
  return [
    [15n << shift, 21n << shift],
    [15n << shift, 21n],
  ].map((operands) => ({ corpus: 'related', operands }));
}

const cheapRounds = (bits: number, scale: number): number =>
  Math.ceil(scale * Math.max(100_000 / bits, Math.min(5, 400_000 / bits)));

function* cheapFamilies(
  corpora: readonly PlannedCorpus[],
  bits: number,
  scale: number,
  seed: number,
): Generator<Sequence> {
  const random = new Random(seed, 'cheap', bits);
  const draws = corpora.map((corpus) => ({ name: corpus.name, draw: operandsDrawer(corpus, seed) }));
  for (let round = 0; round < cheapRounds(bits, scale); round++) {
    for (const { name, draw } of draws) {
      const long = round === 0 ? bits : random.pick([bits, bits - 64, sizeBelow(random, bits)]);
      // A long call, then a shorter one that would meet whatever it left behind.
      const sizes = [long, random.spread(8, bits)];
      if (bits > 2048) sizes.push(...new Array<number>(FURTHER_DRAWS.get(name) ?? 0).fill(bits));
      yield sizes.map((size) => ({ corpus: name, operands: draw(size) ?? [] }));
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

/** The corpora that follow the random pair on a rung, one case each. */
function rotation(corpora: readonly PlannedCorpus[], bits: number, effort: Effort, seed: number): PlannedCorpus[] {
  const affordable = Math.floor(effort.scale * Math.min(400, (RUNG_WORTH_BITS / bits) ** 2));
  const needsAll = effort.scale > 1 || !corpora.some(({ name }) => name === 'random');
  const quick = corpora.filter(({ share }) => bits <= (share.quickBits ?? bits));
  const order = new Random(seed, 'rotation', bits).shuffled(quick.length > 0 ? quick : corpora);
  const count = needsAll ? Math.max(affordable, order.length) : affordable;
  const chosen = Array.from({ length: count }, (_, index) => order[index % order.length] as PlannedCorpus);
  // The worst case is what runs into a cap on steps or on the stack.
  if (bits === effort.topBits && count < order.length)
    chosen.push(...corpora.filter(({ name }) => name === 'fibonacci'));
  return chosen;
}

function fullLengthDraft(
  corpora: readonly PlannedCorpus[],
  bits: number,
  parity: bigint,
  effort: Effort,
  seed: number,
): Draft {
  const hasRandom = corpora.some(({ name }) => name === 'random');
  const chosen = rotation(corpora, bits, effort, seed);
  return {
    count: chosen.length + Number(hasRandom),
    cost: costOf(bits),
    budget: { name: 'full-length', bits },
    cold: bits === effort.topBits && bits >= COLD_FROM_BITS,
    *families() {
      const random = new Random(seed, 'full-length', bits);
      if (hasRandom) yield fullLengthPair(random, bits, parity);
      const draws = new Map(corpora.map((corpus) => [corpus, operandsDrawer(corpus, seed)]));
      for (const [index, corpus] of chosen.entries()) {
        const operands = draws.get(corpus)?.(index < corpora.length ? bits : sizeBelow(random, bits));
        if (operands)
          yield [{ corpus: corpus.name, operands: corpus.name === 'random' ? signed(random, operands) : operands }];
      }
    },
  };
}

/** A shorter ladder is a smoke check's, where a fresh process for each implementation is not worth its start. */
const COLD_FROM_BITS = 8192;

export function ladderDrafts(corpora: readonly PlannedCorpus[], effort: Effort, seed: number): Draft[] {
  const { scale, topBits, mixedBits } = effort;
  const cheap = corpora.filter(({ share }) => share.ladder === 'cheap');
  const full = corpora.filter(({ share }) => share.ladder === 'full-length');
  const rungs = topBits > mixedBits ? rungsUpTo(topBits) : [];
  const cheapDraft = (bits: number): Draft => ({
    count: cheapRounds(bits, scale) * cheap.length + 3,
    cost: 3 * costOf(bits, true),
    budget: { name: 'cheap', bits },
    families: () => cheapFamilies(cheap, bits, scale, seed),
  });
  // Where a rung holds one costly pair, every other rung is enough: the next one lies past the same thresholds.
  const costly = rungs.filter(
    (bits, index) => scale > 1 || bits < RUNG_WORTH_BITS || index % 2 === 0 || bits === topBits,
  );
  // The modulus is odd at the top, and on every other rung below it.
  const parityAt = (index: number): bigint => BigInt((costly.length - index) % 2);
  return [
    ...(cheap.length > 0 ? rungs.map(cheapDraft) : []),
    ...(full.length > 0 ? costly.map((bits, index) => fullLengthDraft(full, bits, parityAt(index), effort, seed)) : []),
  ];
}
