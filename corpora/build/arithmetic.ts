/** With the sign of m. */
export function modulo(value: bigint, m: bigint): bigint {
  const rest = value % m;
  return rest !== 0n && rest < 0n !== m < 0n ? rest + m : rest;
}

export const product = (factors: readonly bigint[]): bigint => factors.reduce((all, factor) => all * factor, 1n);

export function primesBelow(bound: number): bigint[] {
  const composite = new Uint8Array(bound);
  const primes: bigint[] = [];
  for (let n = 2; n < bound; n++) {
    if (composite[n]) continue;
    primes.push(BigInt(n));
    for (let multiple = n * n; multiple < bound; multiple += n) composite[multiple] = 1;
  }
  return primes;
}

/** The whole numbers from `low` to `high`. */
export const range = (low: number, high: number): number[] =>
  Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index);
