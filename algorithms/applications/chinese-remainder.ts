import { requireBigInt, requirePositive } from '../arguments.ts';
import { modulo } from '../arithmetic/arithmetic.ts';
import { bigintArithmetic } from '../arithmetic/bigint.ts';
import { solveLinear } from './linear-equation.ts';

/** k ≡ residue (mod modulus), with modulus ≥ 1. */
export type Congruence = readonly [residue: bigint, modulus: bigint];

function requireCongruences(congruences: readonly Congruence[]): void {
  if (!Array.isArray(congruences)) throw new TypeError('chineseRemainder: congruences must be an array');
  for (const [i, congruence] of congruences.entries()) {
    const name = `congruences[${i}]`;
    if (!Array.isArray(congruence) || congruence.length !== 2) {
      throw new TypeError(`chineseRemainder: ${name} must be a pair of bigints, [residue, modulus]`);
    }
    requireBigInt('chineseRemainder', `the residue of ${name}`, congruence[0]);
    requirePositive('chineseRemainder', `the modulus of ${name}`, congruence[1]);
  }
}

/**
 * The one congruence that says the same as all of these: its modulus is their lcm, and its residue the least solution
 * from 0 up. The moduli need not be coprime. Null when the congruences contradict each other.
 * @example chineseRemainder([[1n, 7n], [3n, 5n]]); // [8n, 35n]
 */
export function chineseRemainder(congruences: readonly Congruence[]): Congruence | null {
  requireCongruences(congruences);
  let [k, period] = [0n, 1n];
  for (const [residue, modulus] of congruences) {
    // k + period·x ≡ residue. Reducing first keeps the equation as short as the new modulus.
    const steps = solveLinear(period % modulus, modulus, modulo(bigintArithmetic, residue - k, modulus));
    if (steps.kind !== 'line') return null;
    k += period * steps.x;
    period *= steps.dx;
  }
  return [k, period];
}
