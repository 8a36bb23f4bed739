import type { Single } from '../word.ts';
import type { LimbUnit } from './limb-unit.ts';

/** A non-negative integer: limbs from the lowest up, the last not zero. Zero has none. */
export type Magnitude = readonly Single[];

export interface Machine {
  readonly unit: LimbUnit<Single>;
  /** The single-word multiplications and divisions executed so far. */
  readonly executed: { multiplications: number; divisions: number };
}

export function trimmed({ unit }: Machine, limbs: Single[]): Magnitude {
  while (limbs.length > 0 && limbs[limbs.length - 1] === unit.zero) limbs.pop();
  return limbs;
}

export function compareMagnitudes(a: Magnitude, b: Magnitude): number {
  if (a.length !== b.length) return a.length > b.length ? 1 : -1;
  for (let i = a.length - 1; i >= 0; i--) {
    if (a[i] !== b[i]) return (a[i] as Single) > (b[i] as Single) ? 1 : -1;
  }
  return 0;
}

export function addMagnitudes(machine: Machine, a: Magnitude, b: Magnitude): Magnitude {
  if (a.length < b.length) return addMagnitudes(machine, b, a);
  const { unit } = machine;
  const sum = a.slice();
  let carry = unit.zero;
  for (let i = 0; i < a.length; i++) {
    sum[i] = unit.add(a[i] as Single, i < b.length ? (b[i] as Single) : unit.zero, carry);
    carry = unit.overflow;
  }
  if (carry !== unit.zero) sum.push(carry);
  return sum;
}

/** For a ≥ b. */
export function subtractMagnitudes(machine: Machine, a: Magnitude, b: Magnitude): Magnitude {
  const { unit } = machine;
  const difference = a.slice();
  let borrow = unit.zero;
  for (let i = 0; i < a.length; i++) {
    difference[i] = unit.subtract(a[i] as Single, i < b.length ? (b[i] as Single) : unit.zero, borrow);
    borrow = unit.overflow;
  }
  return trimmed(machine, difference);
}

/** Knuth's Algorithm M (TAOCP 4.3.1): one multiplication per pair of limbs, skipping the multiplier's zero limbs. */
export function multiplyMagnitudes(machine: Machine, a: Magnitude, b: Magnitude): Magnitude {
  if (a.length < b.length) return multiplyMagnitudes(machine, b, a);
  if (b.length === 0) return b;
  const { unit } = machine;
  const product = new Array<Single>(a.length + b.length).fill(unit.zero);
  for (let j = 0; j < b.length; j++) {
    const multiplier = b[j] as Single;
    if (multiplier === unit.zero) continue;
    product[a.length + j] = unit.addMultiple(product, j, a, multiplier);
    machine.executed.multiplications += a.length;
  }
  return trimmed(machine, product);
}
