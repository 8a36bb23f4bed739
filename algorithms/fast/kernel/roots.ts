// The roots of unity for fourier.ts. Node j of the factor tree is the polynomial xᵐ − c, where c is as many turns as
// the bits of j give when mirrored behind the binary point: 1, −1, i, −i, … Its factors are nodes 2j and 2j + 1.
// That does not depend on m, so one table serves every size of transform and is kept from call to call.
import { allocateAligned } from './arena';

/** An entry holds w, w² and w³, each as cosine and sine, where w is the c of node 4j. */
export const ROOT_BYTES: usize = 48;

const QUARTER_TURN: f64 = Math.PI / 2;

export let roots: usize = 0;
let filled: i32 = 0;

/** A transform of n points splits nodes below 3n/4 by four. */
function nodesFor(points: i32): i32 {
  return 3 * (points >> 2);
}

/** Must be the first allocation of a call, so that the table stays where it is. */
export function reserveRoots(points: i32): void {
  roots = allocateAligned(u64(max(filled, nodesFor(points))) * ROOT_BYTES);
}

/** The Taylor series of cos(x) when `lowest` is 2, and of sin(x)/x when it is 3, for |x| ≤ π/4. */
function series(x: f64, lowest: i32): f64 {
  let sum: f64 = 1;
  for (let k = lowest + 16; k >= lowest; k -= 2) sum = 1 - ((x * x) / f64(k * (k - 1))) * sum;
  return sum;
}

/** Stores a root within 4·2⁻⁵³ of the true one. `quarters` is exact, so reducing it to an eighth of a turn is too. */
function storeRoot(at: usize, quarters: f64): void {
  const whole = nearest(quarters);
  const x = (quarters - whole) * QUARTER_TURN;
  let cosine = series(x, 2);
  let sine = x * series(x, 3);
  for (let turns = i32(whole); turns > 0; turns--) {
    const turned = -sine;
    sine = cosine;
    cosine = turned;
  }
  store<f64>(at, cosine);
  store<f64>(at, sine, 8);
}

export function fillRoots(points: i32): void {
  for (; filled < nodesFor(points); filled++) {
    let quarters: f64 = 0;
    for (let bits = filled, weight = 0.5; bits !== 0; bits >>= 1, weight /= 2) quarters += f64(bits & 1) * weight;
    const entry = roots + usize(filled) * ROOT_BYTES;
    for (let power = 1; power <= 3; power++) storeRoot(entry + usize(power - 1) * 16, f64(power) * quarters);
  }
}
