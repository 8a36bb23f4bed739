/** The schoolbook cost of long operations, in 64-bit limbs. One price list serves every counted implementation. */

export const LIMB_BITS = 64;
const LIMB = 1n << BigInt(LIMB_BITS);

export const limbsOfBits = (bits: number): number => Math.max(1, Math.ceil(bits / LIMB_BITS));

let lastLength = 2;

/** Takes time in proportion to the distance from the last length found, which in a gcd is next to nothing. */
export function limbsOf(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  if (magnitude < LIMB) return 1;
  for (let step = 1; ; step *= 2) {
    const dropped = Math.max(1, lastLength - step);
    const top = magnitude >> BigInt(dropped * LIMB_BITS);
    if (top === 0n) continue;
    lastLength = dropped + (top < LIMB ? 1 : limbsOfBits(4 * top.toString(16).length));
    return lastLength;
  }
}

/** From the lengths of the operands. An operation on one operand is given 1 as the second. */
export const LIMB_WORK = {
  additions: (n: number, m: number): number => Math.max(n, m),
  multiplications: (n: number, m: number): number => n * m,
  // A dividend shorter than its divisor is only copied.
  divisions: (n: number, m: number): number => (n < m ? n : (n - m + 1) * m),
  shifts: (n: number): number => n,
} as const;
