/**
 * Schoolbook division after Knuth's Algorithm D (TAOCP 4.3.1), without its normalisation. Scaling both operands
 * and unscaling the remainder would quadruple the cost of a one-limb quotient, which is nearly every quotient in
 * Euclid's algorithm, and so would flatter whatever Euclid is compared with.
 */
import type { Single } from '../word.ts';
import { compareMagnitudes, type Machine, type Magnitude, trimmed } from './magnitudes.ts';

type Division = [quotient: Magnitude, remainder: Magnitude];

function divideByLimb(machine: Machine, u: Magnitude, divisor: Single): Division {
  const { unit } = machine;
  const quotient = u.slice();
  let rest = unit.zero;
  for (let i = u.length - 1; i >= 0; i--) {
    quotient[i] = unit.divide(rest, u[i] as Single, divisor);
    rest = unit.overflow;
  }
  machine.executed.divisions += u.length;
  return [trimmed(machine, quotient), trimmed(machine, [rest])];
}

/** Step D4: subtracts digit·v from the limbs of `rest` from j up. True when that went below zero. */
function subtractMultiple(machine: Machine, rest: Single[], j: number, v: Magnitude, digit: Single): boolean {
  const { unit } = machine;
  const borrow = unit.addMultiple(rest, j, v, -digit);
  rest[v.length + j] = unit.subtract(rest[v.length + j] as Single, borrow, unit.zero);
  machine.executed.multiplications += v.length;
  return unit.overflow !== unit.zero;
}

/** Step D6. The final carry cancels the borrow of D4. */
function addBack({ unit }: Machine, rest: Single[], j: number, v: Magnitude): void {
  let carry = unit.zero;
  for (let i = 0; i <= v.length; i++) {
    rest[i + j] = unit.add(rest[i + j] as Single, v[i] ?? unit.zero, carry);
    carry = unit.overflow;
  }
}

/**
 * For v > 0. Each digit is estimated as ⌊U/V⌋, from the top three limbs U of the rest and the top two V of v.
 * The true ratio lies between U/(V + 1) and (U + 1)/V. Since U < base·(V + 1) and V ≥ base, U/V exceeds the lower
 * end by less than 1: the estimate is right or one too large, whether or not v is normalised.
 */
export function divideMagnitudes(machine: Machine, u: Magnitude, v: Magnitude): Division {
  if (compareMagnitudes(u, v) < 0) return [[], u];
  const n = v.length;
  const v1 = v[n - 1] as Single;
  if (n === 1) return divideByLimb(machine, u, v1);

  const { unit, executed } = machine;
  const rest = u.concat(unit.zero);
  const quotient = new Array<Single>(u.length - n + 1).fill(unit.zero);
  for (let j = u.length - n; j >= 0; j--) {
    const u2 = rest[j + n] as Single;
    const u1 = rest[j + n - 1] as Single;
    if (u2 === unit.zero && u1 < v1) continue;
    let digit = unit.estimate(u2, u1, rest[j + n - 2] as Single, v1, v[n - 2] as Single);
    // Charged as step D3 is on hardware: one division, and one multiplication to test it.
    executed.divisions++;
    executed.multiplications++;
    if (digit !== unit.zero && subtractMultiple(machine, rest, j, v, digit)) {
      addBack(machine, rest, j, v);
      digit = unit.subtract(digit, unit.one, unit.zero);
    }
    quotient[j] = digit;
  }
  return [trimmed(machine, quotient), trimmed(machine, rest)];
}
