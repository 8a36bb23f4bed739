// Spots operands x·g and y·g with small x and y, from their lowest words alone. Euclid ends on those in a few steps,
// which is less than it costs to move them into the kernel.
//
// The unknown g cancels in t = a/b mod 2⁶⁴, which is x/y. So x = t·y mod 2⁶⁴, and x turns up as a remainder of
// Euclid's algorithm on 2⁶⁴ and t. The caller verifies what is found.
import { gcdOfWords } from './words';

/** With least remainders. An input that needs more takes plain Euclid about as long as it takes the kernel. */
const STEPS = 7;

/** Random words keep about 47 bits after those steps. */
const SMALL_BITS: u64 = 20;
const SMALL_MASK: u64 = (u64(1) << SMALL_BITS) - 1;

/** With more zeros at the end of g, too few bits are left to tell a small remainder from a chance one. */
const MOST_ZEROS: u64 = 20;

export let ratioA: u64 = 0;
export let ratioB: u64 = 0;

/** Modulo 2⁶⁴, by Newton's method: the start is right to 5 bits, and each turn doubles that. */
function inverseOfOdd(n: u64): u64 {
  let inverse = (3 * n) ^ 2;
  inverse *= 2 - n * inverse;
  inverse *= 2 - n * inverse;
  inverse *= 2 - n * inverse;
  return inverse * (2 - n * inverse);
}

/** Sets ratioA and ratioB to a coprime guess at x and y, or returns false. */
export function findSmallRatio(lowA: u64, lowB: u64): bool {
  const zeros = ctz(lowA | lowB);
  if (zeros > MOST_ZEROS) return false;
  const isBOdd = ((lowB >> zeros) & 1) === 1;
  const dividend = select<u64>(lowA, lowB, isBOdd);
  const divisor = select<u64>(lowB, lowA, isBOdd);
  const small = u64(1) << (SMALL_BITS + zeros);

  // Keeping the zeros in t makes its modulus 2⁶⁴ whatever their number; 2⁶⁴ − t has the same remainder as 2⁶⁴.
  let smaller = dividend * inverseOfOdd(divisor >> zeros);
  let larger = 0 - smaller;
  for (let step = 0; step < STEPS && smaller >= small; step++) {
    const remainder = larger % smaller;
    larger = smaller;
    smaller = select<u64>(larger - remainder, remainder, remainder > larger >> 1);
  }
  if (smaller >= small) return false;

  // Solving for y now keeps cofactors out of the loop, which nearly every call runs in vain.
  const multipleOfX = smaller >> zeros;
  const twos = ctz(dividend);
  const multipleOfY = (((multipleOfX * divisor) >> twos) * inverseOfOdd(dividend >> twos)) & SMALL_MASK;
  if (multipleOfX === 0 || multipleOfY === 0) return false;
  const common = gcdOfWords(multipleOfX, multipleOfY);
  const x = multipleOfX / common;
  const y = multipleOfY / common;
  ratioA = select<u64>(x, y, isBOdd);
  ratioB = select<u64>(y, x, isBOdd);
  return true;
}
