const TWO_TO_32 = 2 ** 32;

/** For an integer below 2⁵³. */
function bitsOfDouble(n: number): number {
  return n >= TWO_TO_32 ? 64 - Math.clz32(n / TWO_TO_32) : 32 - Math.clz32(n);
}

/** For n ≥ 0. Linear time, and small beside that of printing n: the pieces that it copies halve at each turn. */
export function bitLength(n: bigint): number {
  let step = 32;
  while (BigInt.asUintN(2 * step, n) !== n) step *= 2;
  let bits = 0;
  for (let rest = n; ; step /= 2) {
    if (step < 32) return bits + bitsOfDouble(Number(rest));
    const high = rest >> BigInt(step);
    if (high === 0n) continue;
    rest = high;
    bits += step;
  }
}

/** For n below 2^bound. Constant time when n is within 53 bits of that. */
export function bitLengthBelow(n: bigint, bound: number): number {
  const shift = Math.max(bound - 53, 0);
  const top = Number(n >> BigInt(shift));
  return top === 0 ? bitLength(n) : shift + bitsOfDouble(top);
}
