/**
 * The longest searches for divsteps, which write corpora/data/divstep-records.ts. They count their work, so they write
 * the same file each time. Usage: npm run search:divsteps [-- EFFORT], where an effort of 2 tries twice as many operands.
 */
import { writeFileSync } from 'node:fs';
import { slowDivstepOperands } from '../../corpora/build/slowest/divstep-operands.ts';
import { divsteps } from '../../corpora/build/step-counts.ts';
import { bitLength } from '../../corpora/core/bits.ts';
import { WELL_KNOWN_PRIMES } from '../../corpora/data/known-moduli.ts';
import { projectPath } from '../benchmarks/workspace.ts';
import { leastPairTaking } from './guided-pairs.ts';

const effort = Number(process.argv[2] ?? 1);
if (!(effort > 0)) throw new RangeError(`the effort must be a number above 0, not ${process.argv[2]}`);

const MODULI = ['secp256k1, field', 'secp256k1, order'];
const FREE_BITS = 256;

function row(delta: number, steps: number, g: bigint, f: bigint, what: string): string {
  console.log(`${what}: ${steps} divsteps from δ = ${delta}`);
  return `  [${delta}, ${steps}, 0x${g.toString(16)}n, 0x${f.toString(16)}n],`;
}

function freeRow(delta: number, steps: number, width: number): string {
  const pair = leastPairTaking(steps, delta, width);
  if (!pair || bitLength(pair.f) > FREE_BITS)
    throw new Error(`no pair of ${FREE_BITS} bits was found for ${steps} steps`);
  return row(delta, steps, pair.g, pair.f, `free pair of ${FREE_BITS} bits`);
}

function modulusRow(name: string, delta: number): string {
  const m = WELL_KNOWN_PRIMES[name] as bigint;
  let best = { a: 1n, steps: 0 };
  for (const a of slowDivstepOperands(m, delta, { width: 200, branches: 1.5e8 * effort })) {
    const steps = a < m ? divsteps(a, m, delta) : 0;
    if (steps > best.steps) best = { a, steps };
  }
  return row(delta, best.steps, best.a, m, name);
}

// From δ = ½ the hulls are nearly exact, and a narrow beam is enough.
const free = [freeRow(1, 713, 1000), freeRow(0.5, 590, 60)];
const rows = [...free, ...MODULI.flatMap((name) => [1, 0.5].map((delta) => modulusRow(name, delta)))];
writeFileSync(
  projectPath('corpora/data/divstep-records.ts'),
  `// Written by npm run search:divsteps.

/** The slowest that were found: a free pair of ${FREE_BITS} bits, and an operand g for each of some moduli f. */
export const DIVSTEP_RECORDS: readonly (readonly [delta: number, steps: number, g: bigint, f: bigint])[] = [
${rows.join('\n')}
];
`,
);
