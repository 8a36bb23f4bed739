import type { Single, Word } from '../word.ts';

/** The instructions of a machine whose registers hold one limb, 0 ≤ limb < base. */
export interface LimbUnit<L extends Single> {
  readonly zero: L;
  readonly one: L;
  /** The second result of the last instruction: a carry, a borrow or a remainder. */
  readonly overflow: L;
  from(value: Single): L;
  add(a: L, b: L, carry: L): L;
  subtract(a: L, b: L, borrow: L): L;
  /**
   * Adds v·digit to the limbs of `target` from j up, and gives the limb that carries out; a negative digit subtracts,
   * and the limb is then a borrow. Each unit has its own loop: a shared one sees both types, and is several times slower.
   */
  addMultiple(target: L[], j: number, v: readonly L[], digit: L): L;
  /** ⌊(high, low) / divisor⌋, for high < divisor. */
  divide(high: L, low: L, divisor: L): L;
  /** ⌊(u2, u1, u0) / (v1, v0)⌋, capped at the largest limb: what step D3 of Knuth's Algorithm D arrives at. */
  estimate(u2: L, u1: L, u0: L, v1: L, v0: L): L;
}

class BigIntUnit implements LimbUnit<bigint> {
  readonly zero = 0n;
  readonly one = 1n;
  overflow = 0n;
  private readonly base: bigint;

  constructor(base: bigint) {
    this.base = base;
  }

  from(value: Single): bigint {
    return BigInt(value);
  }

  add(a: bigint, b: bigint, carry: bigint): bigint {
    const sum = a + b + carry;
    this.overflow = sum < this.base ? 0n : 1n;
    return sum < this.base ? sum : sum - this.base;
  }

  subtract(a: bigint, b: bigint, borrow: bigint): bigint {
    const difference = a - b - borrow;
    this.overflow = difference < 0n ? 1n : 0n;
    return difference < 0n ? difference + this.base : difference;
  }

  addMultiple(target: bigint[], j: number, v: readonly bigint[], digit: bigint): bigint {
    const { base } = this;
    let carry = 0n;
    for (let i = 0; i < v.length; i++) {
      const total = (target[i + j] as bigint) + (v[i] as bigint) * digit + carry;
      carry = total < 0n ? (total + 1n) / base - 1n : total / base;
      target[i + j] = total - carry * base;
    }
    return carry < 0n ? -carry : carry;
  }

  divide(high: bigint, low: bigint, divisor: bigint): bigint {
    const dividend = high * this.base + low;
    this.overflow = dividend % divisor;
    return dividend / divisor;
  }

  estimate(u2: bigint, u1: bigint, u0: bigint, v1: bigint, v0: bigint): bigint {
    const { base } = this;
    const digit = ((u2 * base + u1) * base + u0) / (v1 * base + v0);
    return digit < base ? digit : base - 1n;
  }
}

const LARGEST_NUMBER_BASE = 2n ** 32n;
const HALF = 2 ** 16;

/** For bases up to 2^32. Every intermediate stays below 2^53; the rare instruction that would not goes to `wide`. */
class NumberUnit implements LimbUnit<number> {
  readonly zero = 0;
  readonly one = 1;
  overflow = 0;
  private readonly base: number;
  private readonly wide: BigIntUnit;

  constructor(base: bigint) {
    this.base = Number(base);
    this.wide = new BigIntUnit(base);
  }

  from(value: Single): number {
    return Number(value);
  }

  add(a: number, b: number, carry: number): number {
    const sum = a + b + carry;
    this.overflow = sum < this.base ? 0 : 1;
    return sum - this.overflow * this.base;
  }

  subtract(a: number, b: number, borrow: number): number {
    const difference = a - b - borrow;
    this.overflow = difference < 0 ? 1 : 0;
    return difference + this.overflow * this.base;
  }

  addMultiple(target: number[], j: number, v: readonly number[], digit: number): number {
    const { base } = this;
    // Splitting the digit at 2^16 keeps `upper` below 2^48 and `total` below 2^50, in magnitude.
    const upperDigit = Math.trunc(digit / HALF);
    const lowerDigit = digit - upperDigit * HALF;
    let carry = 0;
    for (let i = 0; i < v.length; i++) {
      const upper = (v[i] as number) * upperDigit;
      const high = Math.floor(upper / base);
      const total = (upper - high * base) * HALF + (v[i] as number) * lowerDigit + (target[i + j] as number) + carry;
      const low = Math.floor(total / base);
      carry = high * HALF + low;
      target[i + j] = total - low * base;
    }
    return Math.abs(carry);
  }

  divide(high: number, low: number, divisor: number): number {
    const dividend = high * this.base + low;
    if (dividend > Number.MAX_SAFE_INTEGER) {
      const quotient = this.wide.divide(BigInt(high), BigInt(low), BigInt(divisor));
      this.overflow = Number(this.wide.overflow);
      return Number(quotient);
    }
    const quotient = Math.floor(dividend / divisor);
    this.overflow = dividend - quotient * divisor;
    return quotient;
  }

  estimate(u2: number, u1: number, u0: number, v1: number, v0: number): number {
    const { base } = this;
    const dividend = (u2 * base + u1) * base + u0;
    if (dividend <= Number.MAX_SAFE_INTEGER) return Math.min(Math.floor(dividend / (v1 * base + v0)), base - 1);
    return Number(this.wide.estimate(BigInt(u2), BigInt(u1), BigInt(u0), BigInt(v1), BigInt(v0)));
  }
}

/** Callers treat limbs as opaque and only hand a unit the limbs that it made, so the two kinds never mix. */
export function limbUnit({ base }: Word): LimbUnit<Single> {
  return base <= LARGEST_NUMBER_BASE ? new NumberUnit(base) : new BigIntUnit(base);
}
