// Operands of one 64-bit word: whole calls, and the end of every longer one.

function gcdOfOddWords(a: u64, b: u64): u64 {
  while (a !== b) {
    // The zeros are counted before the sign is known, which shortens the chain from one turn to the next.
    const zeros = ctz(a - b);
    const smaller = min(a, b);
    a = (max(a, b) - smaller) >> zeros;
    b = smaller;
  }
  return a;
}

/** Binary steps take off a bit or two each, so a much smaller operand is worth one division. */
const LOPSIDED_BITS: u64 = 8;

export function gcdOfWords(a: u64, b: u64): u64 {
  let larger = max(a, b);
  const smaller = min(a, b);
  if (smaller === 0) return larger;
  if (larger >> LOPSIDED_BITS > smaller) larger %= smaller;
  if (larger === 0) return smaller;
  return gcdOfOddWords(larger >> ctz(larger), smaller >> ctz(smaller)) << ctz(larger | smaller);
}

/** The minimal cofactors from the latest xgcdOfWords. They are at most half the other operand, or 1, so they fit. */
export let wordCofactorA: i64 = 0;
export let wordCofactorB: i64 = 0;

/**
 * Euclid with least remainders, which skips some of the ordinary remainders and gives the others the same cofactors.
 * Only the last, unused cofactors can wrap round.
 */
export function xgcdOfWords(a: u64, b: u64): u64 {
  let xOfA: i64 = 1;
  let yOfA: i64 = 0;
  let xOfB: i64 = 0;
  let yOfB: i64 = 1;
  while (b !== 0) {
    const remainder = a % b;
    const quotient = i64(a / b);
    const rest = b - remainder;
    const x = xOfA - quotient * xOfB;
    const y = yOfA - quotient * yOfB;
    xOfA = xOfB;
    yOfA = yOfB;
    xOfB = select<i64>(xOfB - x, x, rest < remainder);
    yOfB = select<i64>(yOfB - y, y, rest < remainder);
    a = b;
    b = select<u64>(rest, remainder, remainder > b >> 1);
  }
  wordCofactorA = xOfA;
  wordCofactorB = yOfA;
  return a;
}
