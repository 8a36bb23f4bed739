import { type Arithmetic, fromSingle } from '../arithmetic/arithmetic.ts';
import type { Single } from '../arithmetic/word.ts';
import type { Simulation } from './simulation.ts';

function plusProduct(a: Single, q: Single, b: Single): Single {
  return typeof a === 'number' ? a + Number(q) * Number(b) : a + BigInt(q) * BigInt(b);
}

/**
 * Lehmer's check (11), from his Theorem A: the quotients are right when 0 ≤ x_{k+2} < x₁/(B_k + B_{k−1}).
 * Since x₁ = B_k·x_{k+1} + B_{k−1}·x_{k+2}, that says 0 ≤ x_{k+2} < x_{k+1}, which needs no long arithmetic.
 * An expansion that ends in 1 passes as well, but is the other spelling of Euclid's.
 */
function passesTheoremA<T>(arithmetic: Arithmetic<T>, u: T, v: T, quotients: readonly Single[]): boolean {
  const sign = arithmetic.sign(v);
  if (sign < 0 || arithmetic.compare(v, u) >= 0) return false;
  return sign > 0 || quotients.length === 1 || (quotients.at(-1) as Single) > 1;
}

/** Takes guessed quotients back, the last first, until the pair (u, v) that they led to passes. Shortens `quotients`. */
export function retreat<T>(
  arithmetic: Arithmetic<T>,
  u: T,
  v: T,
  guess: Simulation,
  quotients: Single[],
): { u: T; v: T; simulation: Simulation; retreats: number } {
  let simulation = guess;
  let retreats = 0;
  for (; quotients.length > 0 && !passesTheoremA(arithmetic, u, v, quotients); retreats++) {
    const q = quotients.pop() as Single;
    const { A, B, C, D, wordOperations } = simulation;
    [u, v] = [arithmetic.add(arithmetic.multiply(u, fromSingle(arithmetic, q)), v), u];
    simulation = { A: plusProduct(C, q, A), B: plusProduct(D, q, B), C: A, D: B, wordOperations: wordOperations + 2 };
  }
  return { u, v, simulation, retreats };
}
