export const abs = (value: bigint): bigint => (value < 0n ? -value : value);
export const powerOfTwo = (exponent: number): bigint => 1n << BigInt(exponent);
export const allOnes = (bits: number): bigint => powerOfTwo(bits) - 1n;

/** Of the magnitude; 0 for 0. */
export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** The length of the longest operand. */
export function sizeOf(operands: readonly bigint[]): number {
  let largest = 0n;
  for (const operand of operands) if (abs(operand) > largest) largest = abs(operand);
  return bitLength(largest);
}

/** Combines neighbours level by level, which keeps long products subquadratic. `items` must not be empty. */
export function foldBalanced<T>(items: readonly T[], combine: (left: T, right: T) => T): T {
  const fold = (from: number, to: number): T => {
    if (to - from <= 1) return items[from] as T;
    const middle = (from + to) >> 1;
    return combine(fold(from, middle), fold(middle, to));
  };
  return fold(0, items.length);
}

/** The most bits that a generated operand may have. */
export const MAX_BITS = 2 ** 25;

export function requireBits(bits: number): void {
  if (Number.isInteger(bits) && bits >= 1 && bits <= MAX_BITS) return;
  throw new RangeError(`bits must be a whole number from 1 to ${MAX_BITS}, not ${bits}`);
}
