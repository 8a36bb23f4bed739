// The kernel's exports, in AssemblyScript. ../kernel-instance.ts describes them from the other side.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { allocate, mark, release } from './arena';
import { binaryGcd, commonTwos, roomForBinaryGcd } from './binary-gcd';
import { gcdOfDoubleWords, highWord } from './double-words';
import { takeHalfGcd } from './half-gcd';
import { clearHistory, remember, replayHistory } from './history';
import {
  allocateLimbs,
  LANE_A,
  LANE_B,
  lowWord,
  numberLength,
  Pair,
  pairAt,
  pairLength,
  setLimb,
  setLowWord,
} from './limbs';
import { reserveTransforms } from './product';
import { logEnd, logEuclid, startLog, stopLog } from './quotient-log';
import { findSmallRatio, ratioA, ratioB } from './small-ratio';
import { batchRowA, batchRowB, forgetSteps, laneToReduce, takeBatch, takeDivision } from './steps';
import { euclidThreshold, gcdThreshold } from './thresholds';
import { readWords } from './transfer';
import { wordCofactorA, wordCofactorB, xgcdOfWords } from './words';

export { setThresholds } from './thresholds';
export { readHex, writeHex, writeWords } from './transfer';
export { gcdOfWords } from './words';

/** Where the results of a call are described, as 32-bit fields or as words. */
export const RESULTS: usize = memory.data(32, 8);

/** Room to pass two numbers of 64 words. */
export const WORDS: usize = memory.data(1024, 8);

/** Text that fits here keeps one address, so that JavaScript can keep its view of it. */
const SHORT_TEXT_LIMBS = 1024;
const SHORT_TEXT: usize = memory.data((SHORT_TEXT_LIMBS + 2) * 8, 8);

let operands: Pair = changetype<Pair>(0);

function setResult(field: usize, value: usize): void {
  store<u32>(RESULTS + 4 * field, value);
}

function setNumberResult(field: usize, number: usize, atMost: i32): void {
  setResult(field, number);
  setResult(field + 1, numberLength(number, atMost));
}

/** Begins a call on operands of at most `length` limbs. Returns the address of a pair of zeros, to be filled. */
export function begin(length: i32): usize {
  release(__heap_base);
  reserveTransforms(length);
  forgetSteps();
  stopLog();
  operands = pairAt(allocateLimbs(length + roomForBinaryGcd(min(length, gcdThreshold))), length);
  return operands.limbs;
}

/** Begins a call on the operands in WORDS, of which a comes first. */
export function beginWithWords(countA: i32, countB: i32): void {
  const limbs = begin(2 * max(countA, countB));
  readWords(limbs + LANE_A, WORDS, countA);
  readWords(limbs + LANE_B, WORDS + usize(8 * countA), countB);
}

/** Room for the text of a number, valid until the kernel next allocates. */
export function textRoom(length: i32): usize {
  if (length <= SHORT_TEXT_LIMBS) return SHORT_TEXT + 8;
  const position = mark();
  allocate(u64(length + 2) * 8);
  release(position);
  return position + 8;
}

function hasZero(pair: Pair): bool {
  return numberLength(pair.limbs + LANE_A, pair.length) === 0 || numberLength(pair.limbs + LANE_B, pair.length) === 0;
}

/** Runs Euclid until the pair has at most `goal` ≥ 2 limbs, or holds a zero. */
function shorten(pair: Pair, goal: i32, halfGcdFrom: i32, keepsHistory: bool): void {
  // Halving a smaller share makes fewer products of matrices, but applies more of them; a history applies each twice.
  const share = keepsHistory ? 2 : 3;
  pair.length = pairLength(pair.limbs, pair.length);
  while (pair.length > goal) {
    const position = mark();
    let steps = pair.length >= halfGcdFrom ? takeHalfGcd(pair, pair.length / share) : null;
    if (!steps && !takeBatch(pair)) {
      steps = takeDivision(pair, -1);
      if (!steps) return;
    }
    if (keepsHistory) remember(steps, batchRowA, batchRowB);
    else release(position);
  }
}

/** Results: the address and length of a number, and the power of two that the gcd is of it. */
export function gcd(): void {
  const pair = operands;
  shorten(pair, gcdThreshold - 1, gcdThreshold, false);
  if (hasZero(pair)) {
    setNumberResult(0, pair.limbs + laneToReduce(pair), pair.length);
    setResult(2, 0);
    return;
  }
  const odd = binaryGcd(pair);
  setNumberResult(0, odd, pair.length);
  setResult(2, commonTwos);
}

/** Results: address and length of g, |x| and |y|; then 1 if g = |y|·b − |x|·a, and 0 if it is the opposite. */
export function xgcd(): void {
  const pair = operands;
  const capacity = pair.length;
  const cofactors = pairAt(allocateLimbs(capacity), 1);
  clearHistory();
  shorten(pair, 2, euclidThreshold, true);

  const lane = laneToReduce(pair);
  const other = lane ^ LANE_B;
  let positiveLane = lane;
  if (pair.length > 2) {
    setLimb(cofactors.limbs + lane, 0, 1);
  } else {
    setLowWord(pair.limbs + lane, xgcdOfWords(lowWord(pair.limbs + lane), lowWord(pair.limbs + other)));
    setLowWord(cofactors.limbs + lane, abs(wordCofactorA));
    setLowWord(cofactors.limbs + other, abs(wordCofactorB));
    cofactors.length = pairLength(cofactors.limbs, 2);
    if (wordCofactorB > 0) positiveLane = other;
  }
  replayHistory(cofactors, capacity);
  setNumberResult(0, pair.limbs + lane, pair.length);
  setNumberResult(2, cofactors.limbs + LANE_A, cofactors.length);
  setNumberResult(4, cofactors.limbs + LANE_B, cofactors.length);
  setResult(6, usize(positiveLane === LANE_B));
}

/** Returns whether the gcd needs two words. Results: its low word and its high word. */
export function gcdOfDoubleWordsInto(lowA: u64, highA: u64, lowB: u64, highB: u64): bool {
  store<u64>(RESULTS, gcdOfDoubleWords(lowA, highA, lowB, highB));
  store<u64>(RESULTS, highWord, 8);
  return highWord !== 0;
}

/** Returns g. Results: x and y, as signed words. */
export function xgcdOfWordsInto(a: u64, b: u64): u64 {
  const g = xgcdOfWords(a, b);
  store<i64>(RESULTS, wordCofactorA);
  store<i64>(RESULTS, wordCofactorB, 8);
  return g;
}

/** Takes the lowest words of the operands. Results, if it returns true: x and y of findSmallRatio, as words. */
export function guessRatio(lowA: u64, lowB: u64): bool {
  if (!findSmallRatio(lowA, lowB)) return false;
  store<u64>(RESULTS, ratioA);
  store<u64>(RESULTS, ratioB, 8);
  return true;
}

/** Results: the start and the end of a quotient log. */
export function quotients(): void {
  const pair = operands;
  setResult(0, startLog(pair.length));
  shorten(pair, 2, euclidThreshold, false);
  if (pair.length <= 2) {
    const lane = laneToReduce(pair);
    logEuclid(lane, lowWord(pair.limbs + lane), lowWord(pair.limbs + (lane ^ LANE_B)), 0);
  }
  setResult(1, logEnd);
}
