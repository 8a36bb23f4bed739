// Half-GCD: Euclid's algorithm in the time of O(log n) multiplications.
//
// Lehmer saw that the first quotients of a and b depend only on their leading bits. Half-GCD applies that to leading
// parts of any size: the top k bits settle the steps that take about k/2 bits off both numbers.
//
// Which steps can be trusted? Call a step any subtraction of a multiple of one number from the other. A run of steps
// is a matrix [p q; r s] of determinant 1 with no negative entry, and takes (a, b) to
//
//     a′ = p·a − q·b,  b′ = s·b − r·a,   so that   a = s·a′ + q·b′,  b = r·a′ + p·b′.
//
// Undoing a step only adds. So if a′ and b′ are positive, every pair on the way was, each subtraction took the smaller
// number from the larger, and the run is the very one that Euclid makes, stopped perhaps part-way through a quotient.
// Positive results are all that has to be shown, and no step is ever taken back.
//
// Now let a and b have n bits, and take steps only while both stay at least 2ᶠ, for the floor f = ⌊n/2⌋ + 1. By the
// equations on the right, each entry is below 2ⁿ⁻ᶠ ≤ 2ᶠ⁻¹: at most half of either result. Suppose that a and b were
// the tops of longer numbers A = a·2ᵏ + α and B = b·2ᵏ + β, with α, β < 2ᵏ. The same steps give
//
//     A′ = a′·2ᵏ + (p·α − q·β) > (a′ − q)·2ᵏ ≥ 2ᵏ⁺ᶠ⁻¹,
//
// and likewise for B′. So they are right for A and B, and only the low parts remain to be multiplied.
//
// To halve n bits, then: halve the top n/2, which leaves 3n/4; halve the top n/2 of that, which leaves n/2; and
// multiply the two matrices. A large quotient can stop the first call early, and one division then gets past it. Two
// calls of half the size and a few products make O(M(n)·log n), with a recursion only log n deep.
import { type Pair, pairOf, replace, type Steps, takeStep } from './steps.ts';
import type { Trail } from './trail.ts';

/** Undefined stands for no steps, which saves multiplying by the identity. */
function compose(earlier: Steps | undefined, later: Steps | undefined): Steps | undefined {
  if (!earlier || !later) return earlier ?? later;
  const [p, q, r, s] = later;
  const [t, u, v, w] = earlier;
  return [p * t + q * v, p * u + q * w, r * t + s * v, r * u + s * w];
}

/** Reduces the pair by a half-GCD of its bits from `low` up. That recurses from `recursionBits` up. */
export function reduceByTop(pair: Pair, low: number, recursionBits: number, trail: Trail): Steps | undefined {
  const k = BigInt(low);
  const top = pairOf(pair.a >> k, pair.b >> k);
  const steps = halfGcd(top, recursionBits, trail);
  if (steps) {
    const [p, q, r, s] = steps;
    const alpha = BigInt.asUintN(low, pair.a);
    const beta = BigInt.asUintN(low, pair.b);
    replace(pair, (top.a << k) + (p * alpha - q * beta), (top.b << k) + (s * beta - r * alpha));
  }
  return steps;
}

/** The last few bits above the floor are left to the caller, whose next batch takes them at no extra cost. */
const SLACK_BITS = 8;

function halfGcd(pair: Pair, recursionBits: number, trail: Trail): Steps | undefined {
  const n = pair.bits;
  const floor = (n >> 1) + 1;
  let steps: Steps | undefined;

  function stepDownTo(goal: number): boolean {
    while (pair.bits > goal + 2 * SLACK_BITS) {
      const step = takeStep(pair, floor, trail);
      if (!step) return false;
      steps = compose(steps, step);
    }
    return true;
  }

  if (n >= recursionBits) {
    steps = reduceByTop(pair, n >> 1, recursionBits, trail);
    if (!stepDownTo(n - (n >> 2) + SLACK_BITS)) return steps;
    // This top has 2·(bits − floor) − 1 bits, which makes k + f − 1 in the bound above equal to our own floor.
    steps = compose(steps, reduceByTop(pair, 2 * floor + 1 - pair.bits, recursionBits, trail));
  }
  stepDownTo(floor);
  return steps;
}
