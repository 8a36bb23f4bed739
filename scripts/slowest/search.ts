/**
 * Finds what takes too long to find during a check, and writes corpora/data/search-results.ts. It is seeded, so it writes
 * the same file each time. Usage: npm run search:slowest [-- EFFORT], where an effort of 2 tries twice as many.
 */

import { writeFileSync } from 'node:fs';
import { range } from '../../corpora/build/arithmetic.ts';
import { primeAbove } from '../../corpora/build/prime-search.ts';
import { slowestFor } from '../../corpora/build/slowest/proposals.ts';
import { STEP_COUNTS, type StepKind } from '../../corpora/build/step-counts.ts';
import { bitLength } from '../../corpora/core/bits.ts';
import { inTurn } from '../../corpora/core/iterables.ts';
import { isMuchUsed, WELL_KNOWN_PRIMES } from '../../corpora/data/known-moduli.ts';
import { PRIMES_OF_EACH_LENGTH, RSA_PRIME_BITS, rsaStart } from '../../corpora/data/rsa-primes.ts';
import { projectPath } from '../benchmarks/workspace.ts';
import { KEY_SIZES, slowestPairs } from './divstep-pairs.ts';
import { proposers } from './for-modulus.ts';

const effort = Number(process.argv[2] ?? 1);
if (!(effort > 0)) throw new RangeError(`the effort must be a number above 0, not ${process.argv[2]}`);

const LONG_SIZES = [1024, 2048, 3072, 4096];
const hex = (value: bigint): string => `0x${value.toString(16)}n`;

function freePairs(delta: number): [bigint, bigint][] {
  const found = [...slowestPairs(delta, KEY_SIZES, Math.ceil(400 * effort)), ...slowestPairs(delta, LONG_SIZES, 16)];
  console.log(
    `free pairs from δ = ${delta}: ${found.map((pair) => pair && `${bitLength(pair.f)} bits, ${pair.steps} divsteps`).join('; ')}`,
  );
  return found.flatMap((pair) => (pair ? [[pair.g, pair.f] as [bigint, bigint]] : []));
}

function* keySizeRows(delta: number): Generator<string> {
  for (const pair of slowestPairs(delta, KEY_SIZES, 12))
    if (pair) yield `  [${delta}, ${pair.steps}, ${hex(pair.g)}, ${hex(pair.f)}],`;
}

const free = new Map([1, 0.5].map((delta) => [delta, freePairs(delta)]));
const MOST_TRIES = 24_000 * effort;
const propose = proposers(Object.values(WELL_KNOWN_PRIMES), MOST_TRIES);
const kinds = Object.keys(STEP_COUNTS) as StepKind[];

console.log(`modulus: ${kinds.join(', ')}`);
const rows = Object.entries(WELL_KNOWN_PRIMES).map(([name, m]) => {
  const found = kinds.map((kind) => {
    // The binary algorithm's slowest operands are among few candidates.
    const byChance = /div/.test(kind);
    const tries = Math.ceil(MOST_TRIES * (isMuchUsed(name) ? 1 : 0.125) * (byChance ? 1 : 0.1));
    return slowestFor(m, kind, propose[kind], tries, byChance && isMuchUsed(name) ? 3 : 1);
  });
  console.log(`${name}: ${kinds.map((kind, index) => STEP_COUNTS[kind](found[index]?.[0] ?? 1n, m)).join(', ')}`);
  return `  ${JSON.stringify(name)}: [${[...new Set(found.flat())].map(hex).join(', ')}],`;
});

const pairRows = [...free].map(([delta, pairs]) => `  [${delta}, [${pairs.map((pair) => `[${pair.map(hex)}]`)}]],`);
const corpusRows = [...inTurn([1, 0.5].map(keySizeRows))];
const offsets = RSA_PRIME_BITS.map((bits) => {
  const starts = range(0, PRIMES_OF_EACH_LENGTH - 1).map((index) => rsaStart(bits, index));
  return `  ${bits}: [${starts.map((start) => primeAbove(start) - start).join(', ')}],`;
});

writeFileSync(
  projectPath('corpora/data/search-results.ts'),
  `// Written by npm run search:slowest.

/** For each of the well-known primes, the slowest operands found under each count of steps. */
export const SLOWEST_OPERANDS: Readonly<Record<string, readonly bigint[]>> = {
${rows.join('\n')}
};

/** For each first δ, the slowest pairs (g, f) found for divsteps, by rising length. */
export const SLOWEST_DIVSTEP_PAIRS: readonly (readonly [number, readonly (readonly [bigint, bigint])[]])[] = [
${pairRows.join('\n')}
];

/** The \`divsteps\` corpus. Stored counts rest on it, so its search is the same at any effort. */
export const KEY_SIZE_DIVSTEP_PAIRS: readonly (readonly [delta: number, steps: number, g: bigint, f: bigint])[] = [
${corpusRows.join('\n')}
];

/** By length, how far the next prime lies from each start. */
export const RSA_OFFSETS: Readonly<Record<number, readonly number[]>> = {
${offsets.join('\n')}
};
`,
);
