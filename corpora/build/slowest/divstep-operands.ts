/**
 * Operands that take many divsteps against a given modulus. The n bits of an operand steer the first n steps, which
 * are under half of a run, and the rest is chance. So this makes many operands that open nearly as slowly as can be, by
 * a beam search and then branch and bound, and yields those that chance favours for a while longer.
 */
import { bitLength } from '../../core/bits.ts';
import { expectedSize } from './expected-size.ts';
import { beamSearch, extended, measureAfter, type Opening } from './openings.ts';
import { LIMB_BITS, Screen } from './screen.ts';

export interface DivstepEffort {
  /** Of the beam. */
  readonly width: number;
  /** The search ends after about so many branches. */
  readonly branches: number;
}

/** A branch is cut once its measure is below this part of the best at its step. */
const BOUND = 0.4;
/** The steps that branch and bound takes on whole numbers, before the last limb, which it takes on words. */
const BRANCHING_STEPS = 120;
/** A branch on whole numbers costs about as much as so many on words. */
const WHOLE_BRANCH = 20;

const word = (value: bigint): number => Number(BigInt.asIntN(32, value));

/** For an odd m of more than a limb. A few of the operands are not below m. */
export function* slowDivstepOperands(
  m: bigint,
  firstDelta: number,
  { width, branches }: DivstepEffort,
): Generator<bigint> {
  // Where m is little above a power of two, few operands have its leading bit.
  const steps = bitLength((2n * m) / 3n);
  const lastLimb = steps - LIMB_BITS;
  const measure = expectedSize();
  const length = Math.max(0, lastLimb - BRANCHING_STEPS);
  const { openings, scales } = beamSearch(m, firstDelta, measure, { steps, length, width });
  const screen = new Screen(measure);
  const mostLimb = Number(m >> BigInt(lastLimb));
  const limbs: number[] = [];
  let left = branches;

  /** `extended` on the low words, for the bits of the last limb t. */
  function finish(
    bit: number,
    t: number,
    delta: number,
    f: number,
    g: number,
    v: number,
    r: number,
    x: number,
    y: number,
  ): void {
    left--;
    if (measure(delta, x, y) < BOUND) return;
    if (bit === LIMB_BITS) {
      if (t <= mostLimb && screen.passes(t)) limbs.push(t);
      return;
    }
    const nextX = x * (scales[lastLimb + bit] as number);
    const nextY = y * (scales[lastLimb + bit] as number);
    for (let set = 0; set < 2; set++) {
      const nextT = t | (set << bit);
      const setF = (f + set * v) | 0;
      const setG = (g + set * r) | 0;
      if ((setG & 1) === 0) finish(bit + 1, nextT, 1 + delta, setF, setG >> 1, v << 1, r, nextX, nextY / 2);
      else if (delta > 0)
        finish(bit + 1, nextT, 1 - delta, setG, (setG - setF) >> 1, r << 1, (r - v) | 0, nextY, (nextY - nextX) / 2);
      else finish(bit + 1, nextT, 1 + delta, setF, (setG + setF) >> 1, v << 1, (r + v) | 0, nextX, (nextY + nextX) / 2);
    }
  }

  for (const open = openings.toReversed(); left > 0 && open.length > 0; left -= WHOLE_BRANCH) {
    const opening = open.pop() as Opening;
    if (opening.steps < lastLimb) {
      const scale = scales[opening.steps] as number;
      const size = (isOdd: boolean): number => scale * scale * measureAfter(measure, opening, isOdd);
      // The larger branch is pushed last, and so taken first.
      const oddIsLarger = size(true) > size(false);
      for (const isOdd of [!oddIsLarger, oddIsLarger])
        if (size(isOdd) >= BOUND) open.push(extended(opening, isOdd, scale));
      continue;
    }
    const { low, delta, f, g, v, r, x, y } = opening;
    screen.load(opening);
    finish(0, 0, delta, word(f), word(g), word(v), word(r), x, y);
    yield* limbs.splice(0).map((t) => low | (BigInt(t) << BigInt(lastLimb)));
  }
}
