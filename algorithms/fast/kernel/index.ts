// The kernel's exports, in AssemblyScript. ../kernel-instance.ts describes them from the other side.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { allocate, mark, release } from './arena';
import { Run, takeRun } from './batches';
import { gcdOfDoubleWords, highWord } from './double-words';
import { takeHalfGcd } from './half-gcd';
import { clearHistory, remember, replayHistory } from './history';
import { fillLeapTable } from './leaps';
import {
  above,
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
import { laneToReduce, setLatestLane, takeDivision } from './steps';
import { euclidThreshold, gcdThreshold } from './thresholds';
import { readPair } from './transfer';
import { wordCofactorA, wordCofactorB, xgcdOfWords } from './words';

export { COFACTORS, xgcdOfDoubleWords } from './double-word-cofactors';
export { setThresholds } from './thresholds';
export { readWords, writeHex, writeWords } from './transfer';
export { gcdOfWords, inverseOfWords } from './words';

/** Where the results of a call are described, as 32-bit fields or as words. */
export const RESULTS: usize = memory.data(32, 8);

/** Room for a result of 64 words. */
export const WORDS: usize = memory.data(520, 8);

fillLeapTable();

let operands: Pair = changetype<Pair>(0);

function setResult(field: usize, value: usize): void {
  store<u32>(RESULTS + 4 * field, value);
}

function setNumberResult(field: usize, number: usize, atMost: i32): void {
  setResult(field, number);
  setResult(field + 1, numberLength(number, atMost));
}

/** Room for this many words, valid until the kernel next allocates. */
export function room(count: i32): usize {
  const position = mark();
  allocate(u64(count) * 8);
  release(position);
  return position;
}

/** Begins a call on operands of `count` words each. Returns the address at which to store a, followed by b. */
export function begin(count: i32): usize {
  release(__heap_base);
  reserveTransforms(2 * count);
  setLatestLane(LANE_A);
  stopLog();
  operands = pairAt(allocateLimbs(2 * count), 2 * count);
  return room(2 * count);
}

function takeOperands(): Pair {
  readPair(operands.limbs, mark(), operands.length >> 1);
  return operands;
}

/** Runs Euclid until the pair has at most `goal` ≥ 2 limbs, or holds a zero. */
function shorten(pair: Pair, goal: i32, halfGcdFrom: i32, keepsHistory: bool): void {
  // Halving a smaller share makes fewer products of matrices, but applies more of them; a history applies each twice.
  const share = keepsHistory ? 2 : 3;
  pair.length = pairLength(pair.limbs, pair.length);
  while (pair.length > goal) {
    const position = mark();
    const isLong = pair.length >= halfGcdFrom;
    let steps = isLong ? takeHalfGcd(pair, pair.length / share) : null;
    let run: Run | null = null;
    if (!steps) run = takeRun(pair, isLong ? pair.length - 1 : goal, 0);
    if (!steps && !run) {
      steps = takeDivision(pair, -1);
      if (!steps) return;
    }
    if (keepsHistory) remember(run, steps);
    else release(position);
  }
}

/** Results: the address and length of the gcd. */
export function gcd(): void {
  const pair = takeOperands();
  shorten(pair, 4, gcdThreshold, false);
  const a = pair.limbs + LANE_A;
  const b = pair.limbs + LANE_B;
  if (pair.length > 4) {
    setNumberResult(0, pair.limbs + laneToReduce(pair), pair.length);
    return;
  }
  setLowWord(a, gcdOfDoubleWords(lowWord(a), lowWord(above(a, 2)), lowWord(b), lowWord(above(b, 2))));
  setLowWord(above(a, 2), highWord);
  setNumberResult(0, a, 4);
}

/** Results: address and length of g, |x| and |y|; then 1 if g = |y|·b − |x|·a, and 0 if it is the opposite. */
export function xgcd(): void {
  const pair = takeOperands();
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
  const pair = takeOperands();
  setResult(0, startLog(pair.length));
  shorten(pair, 2, euclidThreshold, false);
  if (pair.length <= 2) {
    const lane = laneToReduce(pair);
    logEuclid(lane, lowWord(pair.limbs + lane), lowWord(pair.limbs + (lane ^ LANE_B)));
  }
  setResult(1, logEnd);
}
