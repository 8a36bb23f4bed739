/** What the bundle has in place of three modules. scripts/write-playground.ts makes the exchange. */
import { euclid } from '../../algorithms/classics/euclid.ts';

/** For corpora/files/limits.ts: an expression such as 9^9^7 is then refused before it is worked out. */
export { MOST_TRACED_BITS as MAX_OPERAND_BITS } from '../calc/trace.ts';

/** For algorithms/fast/index.ts, with its WebAssembly. Here it only verifies answers and reduces fractions. */
export const fast = euclid;
export const gcd = (a: bigint, b: bigint): bigint => euclid.gcd(a, b);

/** No composite below 2⁶⁴ passes for all of these. Above, one can be constructed, but chance will not find it. */
const BASES: readonly bigint[] = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  return result;
}

/** For node:crypto: Miller and Rabin's test, for an odd n above the bases. */
export function checkPrimeSync(n: bigint): boolean {
  let [odd, halvings] = [n - 1n, 0];
  for (; odd % 2n === 0n; odd /= 2n) halvings++;
  return BASES.every((base) => {
    let x = modularPower(base, odd, n);
    if (x === 1n) return true;
    for (let i = 1; i < halvings && x !== n - 1n; i++) x = (x * x) % n;
    return x === n - 1n;
  });
}
