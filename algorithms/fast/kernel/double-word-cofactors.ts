// xgcd on operands of two words, in registers. At this size, conversions to short digits cost more than the steps.
import { factorOfA, factorOfB, reduceWords, rowA, rowB, wordA, wordB } from './word-steps';
import { wordCofactorA, wordCofactorB, xgcdOfWords } from './words';

/** The latest cofactors in two's complement: x and then y, each with its low word first. */
export const COFACTORS: usize = memory.data(32, 8);

const FLOOR: i64 = i64(1) << 32;

/** The high word of f·a + g·b modulo 2¹²⁸. The factors are below 2³¹ in size and differ in sign, so no sum overflows. */
function highOf(f: i64, lowA: u64, highA: u64, g: i64, lowB: u64, highB: u64): u64 {
  const carry = (f * i64(u32(lowA)) + g * i64(u32(lowB))) >> 32;
  return f * highA + g * highB + ((f * i64(lowA >> 32) + g * i64(lowB >> 32) + carry) >> 32);
}

function setCofactors(lowX: u64, highX: u64, lowY: u64, highY: u64): void {
  store<u64>(COFACTORS, lowX);
  store<u64>(COFACTORS, highX, 8);
  store<u64>(COFACTORS, lowY, 16);
  store<u64>(COFACTORS, highY, 24);
}

function leadingBits(low: u64, high: u64, zeros: u64): i64 {
  return i64(((high << zeros) | ((low >> 1) >> (63 - zeros))) >> 1);
}

/**
 * Returns the gcd, or 0 for a pair that needs the general method: one that meets a long quotient or equal numbers.
 * What is cut from a leading word moves a result by less than 2³¹ units of it, so both numbers stay positive.
 */
export function xgcdOfDoubleWords(lowA: u64, highA: u64, lowB: u64, highB: u64): u64 {
  if ((highA | highB) === 0) {
    if (lowA === lowB) return 0;
    const g = xgcdOfWords(lowA, lowB);
    setCofactors(wordCofactorA, wordCofactorA >> 63, wordCofactorB, wordCofactorB >> 63);
    return g;
  }
  const a = leadingBits(lowA, highA, clz(highA | highB));
  const b = leadingBits(lowB, highB, clz(highA | highB));
  if (min(a, b) <= FLOOR) return 0;
  reduceWords(a, b, FLOOR);
  if (wordA + wordB === a + b) return 0;

  const p = factorOfA(rowA);
  const q = factorOfB(rowA);
  const r = factorOfA(rowB);
  const s = factorOfB(rowB);
  const nextHighA = highOf(p, lowA, highA, q, lowB, highB);
  const nextHighB = highOf(r, lowA, highA, s, lowB, highB);
  const g = xgcdOfDoubleWords(p * lowA + q * lowB, nextHighA, r * lowA + s * lowB, nextHighB);

  const lowX = load<u64>(COFACTORS);
  const highX = load<u64>(COFACTORS, 8);
  const lowY = load<u64>(COFACTORS, 16);
  const highY = load<u64>(COFACTORS, 24);
  const nextHighX = highOf(p, lowX, highX, r, lowY, highY);
  setCofactors(p * lowX + r * lowY, nextHighX, q * lowX + s * lowY, highOf(q, lowX, highX, s, lowY, highY));
  return g;
}
