/** Makes a failing input smaller while it fails for the same cause. The order of tries is fixed. */
import { abs, bitLength, powerOfTwo } from '../../../corpora/core/bits.ts';
import { certifiedGcd } from '../../spec/certificates.ts';
import type { Integers } from '../../spec/outcome.ts';

const totalBits = (input: Integers): number => input.reduce((sum, value) => sum + bitLength(value), 0);

/** Fewer operands, then fewer bits, then smaller values, then fewer signs. Well-founded, so shrinking ends. */
function isSmaller(input: Integers, than: Integers): boolean {
  const sum = (values: Integers): bigint =>
    values.reduce((total, value) => total + 2n * abs(value) + (value < 0n ? 1n : 0n), 0n);
  if (input.length !== than.length) return input.length < than.length;
  const difference = totalBits(input) - totalBits(than);
  return difference === 0 ? sum(input) < sum(than) : difference < 0;
}

/** n/2, n/4, …, 1. */
function halvings(n: number): number[] {
  const steps: number[] = [];
  for (let step = n >> 1; step >= 1; step >>= 1) steps.push(step);
  return steps;
}

const keepingSign = (value: bigint, change: (magnitude: bigint) => bigint): bigint =>
  value < 0n ? -change(-value) : change(value);

/** Ways to make one magnitude smaller, the boldest first. `bits` is that of the longest operand concerned. */
function* reductions(bits: number): Generator<(magnitude: bigint) => bigint> {
  for (const step of halvings(bits)) {
    yield (magnitude) => magnitude >> BigInt(step);
    yield (magnitude) => BigInt.asUintN(bits - step, magnitude);
    // Cuts from the middle, keeping the leading and the trailing bits that a fault may depend on.
    const low = (bits - step) >> 1;
    yield (magnitude) => ((magnitude >> BigInt(low + step)) << BigInt(low)) | BigInt.asUintN(low, magnitude);
  }
  for (const step of [bits - 1, ...halvings(bits).map((half) => bits - half), ...halvings(bits)]) {
    if (step > 0) yield (magnitude) => (magnitude >> BigInt(step)) << BigInt(step);
    if (step > 0)
      yield (magnitude) => (magnitude > powerOfTwo(step) ? ((magnitude >> BigInt(step)) << BigInt(step)) + 1n : 0n);
  }
  if (bits <= 12) for (const less of [1n, 2n]) yield (magnitude) => (magnitude > less ? magnitude - less : 0n);
}

function* smallerInputs(input: Integers): Generator<Integers> {
  // Powers of two keep the length's remainder, on which a fault in chunking depends.
  const powers = halvings(2 ** Math.ceil(Math.log2(input.length || 1)));
  for (const step of new Set([...halvings(input.length), ...powers])) {
    for (let start = 0; start < Math.min(input.length, 16 * step); start += step) yield input.toSpliced(start, step);
  }
  if (input.length > 16) return;

  const longest = Math.max(0, ...input.map(bitLength));
  const g = certifiedGcd(input);
  yield input.map(abs);
  if (g > 1n)
    for (const factor of [1n, 2n, 3n, g >> BigInt(bitLength(g) >> 1)]) yield input.map((value) => (value / g) * factor);
  for (const [index, value] of input.entries()) {
    for (const tiny of [0n, 1n, -1n, 2n, 3n, abs(value)]) yield input.with(index, tiny);
  }
  if (input.length === 2) {
    // Euclid's own later pairs keep the gcd, and whatever quotient the fault needs further on.
    let [u = 0n, v = 0n] = input;
    for (let steps = 1; v !== 0n && steps <= 256; steps++) {
      [u, v] = [v, u % v];
      if ((steps & (steps - 1)) === 0)
        yield* [
          [u, v],
          [v, u],
        ];
    }
    // The same gcd under shorter cofactors.
    if (g > 1n)
      yield* [
        [g, g],
        [2n * g, g],
        [3n * g, 2n * g],
        [2n * g, 3n * g],
      ];
  }
  for (const reduce of reductions(longest)) yield input.map((value) => keepingSign(value, reduce));
  if (g > 1n) for (const reduce of reductions(bitLength(g))) yield input.map((value) => (value / g) * reduce(g));
  for (const [index, value] of input.entries()) {
    for (const reduce of reductions(bitLength(value))) yield input.with(index, keepingSign(value, reduce));
  }
}

/** A bound on calls as well as on time, so that most findings shrink alike on every machine. */
const MOST_CALLS = 4000;

export async function shrink(
  input: Integers,
  fails: (candidate: Integers) => Promise<boolean>,
  budgetMs: number,
): Promise<Integers> {
  const deadline = performance.now() + budgetMs;
  let best = input;
  let calls = 0;
  for (let improved = true; improved; ) {
    improved = false;
    for (const candidate of smallerInputs(best)) {
      if (!isSmaller(candidate, best)) continue;
      if (calls++ >= MOST_CALLS || performance.now() >= deadline) return best;
      improved = await fails(candidate);
      if (!improved) continue;
      best = candidate;
      break;
    }
  }
  return best;
}
