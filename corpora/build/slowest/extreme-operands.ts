/** The operands that take the most and the fewest steps against any modulus. Work is counted, and no clock is read. */
import { bitLength, powerOfTwo } from '../../core/bits.ts';
import { Random } from '../../core/random.ts';
import { modulo, range } from '../arithmetic.ts';
import { divsteps, STEP_COUNTS, type StepKind } from '../step-counts.ts';
import { slowDivstepOperands } from './divstep-operands.ts';
import { PROPOSERS, slowestFor } from './proposals.ts';

/** At 256 bits and an effort of 1. */
const [TRIES, BRANCHES, WIDTH] = [400, 5e6, 60];
/** A modulus of up to so many bits leaves the search by openings too little to choose from. */
const SHORT_BITS = 32;
const SHORT_TRIES = 8000;
const KEPT = 3;

/** Only divisions are defined against an even modulus. */
const kindsFor = (m: bigint): StepKind[] =>
  (Object.keys(STEP_COUNTS) as StepKind[]).filter((kind) => m & 1n || kind.endsWith('divisions'));

/** A run takes time as the square of the length. */
const affordable = (m: bigint, effort: number): number => effort * Math.min(1, (256 / bitLength(m)) ** 2);

const byRising = (operands: Iterable<bigint>, m: bigint, count: (a: bigint) => number): bigint[] =>
  [...new Set(operands)]
    .filter((a) => a > 0n && a < m)
    .map((a) => ({ a, steps: count(a) }))
    .sort((x, y) => x.steps - y.steps)
    .map(({ a }) => a);

function mostDivsteps(m: bigint, delta: 1 | 0.5, effort: number): bigint[] {
  const bits = bitLength(m);
  const anyOperand = (random: Random): bigint => random.bigBelow(m);
  if (bits <= SHORT_BITS) return slowestFor(m, `divsteps from δ = ${delta}`, anyOperand, SHORT_TRIES, KEPT);
  const width = Math.ceil(WIDTH * Math.min(1, 512 / bits));
  // The screen's cost does not grow with the length, and it lets few through.
  const branches = BRANCHES * effort * Math.min(1, 512 / bits) ** 2;
  const found = slowDivstepOperands(m, delta, { width, branches });
  return byRising(found, m, (a) => divsteps(a, m, delta)).slice(-KEPT);
}

/** A few for each count of steps. An effort of 1 takes about a second. */
export function slowOperands(m: bigint, effort: number): bigint[] {
  const tries = Math.ceil(TRIES * affordable(m, effort));
  const proposed = kindsFor(m).flatMap((kind) =>
    kind in PROPOSERS ? slowestFor(m, kind, PROPOSERS[kind as keyof typeof PROPOSERS], tries, KEPT) : [],
  );
  const byDivsteps = m & 1n ? [...mostDivsteps(m, 1, effort), ...mostDivsteps(m, 0.5, effort)] : [];
  return [...new Set([...byDivsteps, ...proposed])];
}

/** One for each count of steps. Runs are short where a is near 0, near m or a simple part of m, or shares m's low bits. */
export function quickOperands(m: bigint): bigint[] {
  const bits = bitLength(m);
  const places = new Random(0, 'quick', bits).shuffled(range(1, bits)).slice(0, Math.ceil(64 * affordable(m, 1)));
  const shifted = [bits - 1, ...places]
    .map(powerOfTwo)
    .flatMap((power) => [power, m - power, modulo(m, power), m / power]);
  const small = range(1, Math.ceil(8 * affordable(m, 1))).map(BigInt);
  const candidates = [...small.flatMap((k) => [k, m - k, m / (k + 1n), m / (k + 1n) + 1n]), ...shifted];
  return [
    ...new Set(kindsFor(m).flatMap((kind) => byRising(candidates, m, (a) => STEP_COUNTS[kind](a, m)).slice(0, 1))),
  ];
}
