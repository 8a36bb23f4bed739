export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

const SHORT_POWERS = Array.from({ length: 1200 }, (_, exponent) => 1n << BigInt(exponent));
export const powerOfTwo = (exponent: number): bigint => SHORT_POWERS[exponent] ?? 1n << BigInt(exponent);
export const allOnes = (bits: number): bigint => powerOfTwo(bits) - 1n;

/** A double holds a number of this many bits, if rounded. */
const CHUNK_BITS = 1000;
const CHUNK_ENDS = Array.from({ length: 16 }, (_, index) => powerOfTwo(CHUNK_BITS * (index + 1)));
const DOUBLE = new DataView(new ArrayBuffer(8));

/** Of the magnitude; 0 for 0. */
export function bitLength(value: bigint): number {
  const magnitude = abs(value);
  let chunks = 0;
  while (chunks < CHUNK_ENDS.length && magnitude >= (CHUNK_ENDS[chunks] as bigint)) chunks++;
  if (chunks === CHUNK_ENDS.length) {
    const hex = magnitude.toString(16);
    return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
  }
  const top = chunks === 0 ? magnitude : magnitude >> BigInt(CHUNK_BITS * chunks);
  const rounded = Number(top);
  if (rounded < 2 ** 32) return CHUNK_BITS * chunks + 32 - Math.clz32(rounded);
  DOUBLE.setFloat64(0, rounded);
  const high = DOUBLE.getUint32(0);
  // Rounding adds a bit only where it gives a power of two, whose fraction is 0.
  const gained = high << 12 === 0 && DOUBLE.getUint32(4) === 0 && top < rounded;
  return CHUNK_BITS * chunks + (high >>> 20) - 1022 - Number(gained);
}

/** The length of the longest operand. */
export function sizeOf(operands: readonly bigint[]): number {
  let largest = 0n;
  for (const operand of operands) {
    const magnitude = abs(operand);
    if (magnitude > largest) largest = magnitude;
  }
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
