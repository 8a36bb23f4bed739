// Measures the thresholds in algorithms/fast/thresholds.ts, one at a time with the others as they are.
//
//   npm run build && node dist/scripts/tune-fast.js [THRESHOLD…]
//
// Each line gives the time of every candidate over that of the best, as a geometric mean across operand sizes.
import { createHash } from 'node:crypto';
import { createBigIntEngine } from '../algorithms/fast/bigint-engine.ts';
import { operationsOn } from '../algorithms/fast/from-engine.ts';
import { KernelEngine } from '../algorithms/fast/kernel-engine.ts';
import { THRESHOLDS, type Thresholds } from '../algorithms/fast/thresholds.ts';
import type { Operations } from '../algorithms/operations.ts';

type Name = keyof Thresholds;
type Operands = readonly [a: bigint, b: bigint];

interface Trial {
  readonly candidates: readonly number[];
  readonly operation: 'gcd' | 'xgcd';
  readonly sizes: readonly number[];
  readonly operands: (bits: number) => Operands;
}

/** Enough different pairs that the branch predictor cannot learn them. */
const BITS_PER_SAMPLE = 300_000;
const MILLISECONDS_PER_SIZE = 900;
const FEWEST_ROUNDS = 5;

let draws = 0;

function randomNumber(bits: number): bigint {
  const hash = createHash('shake256', { outputLength: Math.ceil(bits / 8) }).update(String(draws++));
  return BigInt.asUintN(bits, BigInt(`0x${hash.digest('hex')}`)) | (1n << BigInt(bits - 1));
}

function randomPair(bits: number): Operands {
  return [randomNumber(bits), randomNumber(bits)];
}

/** Four quotients of `bits` each, since random operands never need a long division. */
function withLongQuotients(bits: number): Operands {
  let [a, b] = [randomNumber(bits), 0n];
  for (let i = 0; i < 4; i++) [a, b] = [randomNumber(bits) * a + b, a];
  return [a + b, a];
}

const TRIALS: Record<Name, Trial> = {
  words: {
    candidates: [256, 384, 512, 768, 1024, 1536],
    operation: 'xgcd',
    sizes: [320, 448, 640, 896, 1280],
    operands: randomPair,
  },
  gcd: {
    candidates: [6144, 9216, 12_288, 16_384, 24_576],
    operation: 'gcd',
    sizes: [7000, 10_000, 14_000, 20_000, 28_000],
    operands: randomPair,
  },
  euclid: {
    candidates: [4608, 6144, 9216, 12_288, 16_384],
    operation: 'xgcd',
    sizes: [5000, 7000, 10_000, 14_000, 20_000],
    operands: randomPair,
  },
  recursion: {
    candidates: [2048, 4096, 6144, 12_288, 24_576],
    operation: 'gcd',
    sizes: [16_384, 30_000, 65_536, 150_000, 262_144],
    operands: randomPair,
  },
  fourier: {
    candidates: [64, 128, 256, 512, 1024, 2048],
    operation: 'xgcd',
    // Short products come from long quotients, and from the lowest levels of half-GCD.
    sizes: [96, 192, 384, 768, 1536, 16_384],
    operands: (bits) => (bits < THRESHOLDS.euclid ? withLongQuotients(bits) : randomPair(bits)),
  },
  hostDivision: {
    candidates: [1024, 2048, 4096, 8192, 16_384, 32_768],
    operation: 'gcd',
    sizes: [1500, 3000, 6000, 12_000, 24_000],
    operands: withLongQuotients,
  },
  bigintEuclid: {
    candidates: [1024, 2048, 4096, 8192, 16_384, 32_768],
    operation: 'gcd',
    sizes: [750, 1500, 3000, 6000, 12_000, 24_000],
    operands: randomPair,
  },
  bigintRecursion: {
    candidates: [256, 512, 1024, 2048, 4096, 8192],
    operation: 'gcd',
    sizes: [12_000, 24_000, 48_000],
    operands: randomPair,
  },
};

function operationsWith(name: Name, value: number): Operations {
  const thresholds = { ...THRESHOLDS, [name]: value };
  const bigIntEngine = createBigIntEngine(thresholds);
  return operationsOn(name.startsWith('bigint') ? bigIntEngine : new KernelEngine(thresholds, bigIntEngine));
}

/** The rivals take turns and each keeps its best time, so that a busy machine slows none more than another. */
function bestTimes(rivals: readonly Operations[], trial: Trial, bits: number): number[] {
  const pairs = Array.from({ length: Math.ceil(BITS_PER_SAMPLE / bits) }, () => trial.operands(bits));
  const best = rivals.map(() => Infinity);
  const end = performance.now() + MILLISECONDS_PER_SIZE;
  for (let round = 0; round < FEWEST_ROUNDS || performance.now() < end; round++) {
    rivals.forEach((rival, index) => {
      const start = performance.now();
      for (const [a, b] of pairs) rival[trial.operation](a, b);
      best[index] = Math.min(best[index] as number, performance.now() - start);
    });
  }
  return best;
}

function tune(name: Name): string {
  const trial = TRIALS[name];
  const rivals = trial.candidates.map((value) => operationsWith(name, value));
  const times = trial.sizes.map((bits) => bestTimes(rivals, trial, bits));
  const means = rivals.map((_, index) =>
    times.reduce((product, row) => product * (row[index] as number) ** (1 / times.length), 1),
  );
  const least = Math.min(...means);
  const cells = means.map((mean, index) => `${trial.candidates[index]}: ${(mean / least).toFixed(2)}`);
  return `${name} (now ${THRESHOLDS[name]}, best ${trial.candidates[means.indexOf(least)]})  ${cells.join('  ')}`;
}

const isName = (word: string): word is Name => Object.hasOwn(TRIALS, word);
const words = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TRIALS);
const unknown = words.find((word) => !isName(word));
if (unknown !== undefined) {
  console.error(`No threshold is called ${unknown}. Choose from ${Object.keys(TRIALS).join(', ')}.`);
  process.exit(2);
}
for (const name of words.filter(isName)) console.log(tune(name));
