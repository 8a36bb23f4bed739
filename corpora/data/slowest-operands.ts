/** The slowest operands of a modulus: those that long searches have stored, and those that a short one finds now. */
import { slowOperands } from '../build/slowest/extreme-operands.ts';
import { bitLength, powerOfTwo } from '../core/bits.ts';
import { DIVSTEP_RECORDS } from './divstep-records.ts';
import { WELL_KNOWN_PRIMES } from './known-moduli.ts';
import { SLOWEST_OPERANDS } from './search-results.ts';

const searched = new Map<bigint, readonly bigint[]>();

/** Each is from 0 to m. */
export function slowestOperands(m: bigint): readonly bigint[] {
  const known = searched.get(m);
  if (known) return known;
  const records = DIVSTEP_RECORDS.filter(([, , , f]) => f === m).map(([, , g]) => g);
  const stored = Object.keys(WELL_KNOWN_PRIMES).flatMap(
    (name) => (WELL_KNOWN_PRIMES[name] === m && SLOWEST_OPERANDS[name]) || [],
  );
  const isTabled = records.length > 0 && stored.length > 0;
  // A sum that is a power of two takes the most subtractions.
  const operands = [
    ...new Set([...records, ...stored, powerOfTwo(bitLength(m)) - m, ...(isTabled ? [] : slowOperands(m, 1))]),
  ];
  searched.set(m, operands);
  return operands;
}
