// A BigInt as 64-bit words. A store into a typed array keeps the lowest word, and each further word costs a shift.
import { bitLength } from './bit-length.ts';

const LADDER_WORDS = 64;

/** The search is shorter up to here, where each comparison counts. */
const FEW_WORDS = 8;

/** 2^(64·i), since comparisons allocate nothing. */
let ladder: bigint[] | undefined;

/** For n ≥ 0. Zero has one word. */
export function wordCount(n: bigint): number {
  ladder ??= Array.from({ length: LADDER_WORDS + 1 }, (_, i) => 1n << BigInt(64 * i));
  let below = 0;
  for (let step = (n < (ladder[FEW_WORDS] as bigint) ? FEW_WORDS : LADDER_WORDS) >> 1; step > 0; step >>= 1) {
    if (n >= (ladder[below + step] as bigint)) below += step;
  }
  if (below + 1 < LADDER_WORDS || n < (ladder[LADDER_WORDS] as bigint)) return below + 1;
  return Math.ceil(bitLength(n) / 64);
}

/** A shift copies all that is left, so longer numbers are halved first. */
const PEELED_WORDS = 16;

/** Stores the lowest `count` ≥ 1 words of n ≥ 0. */
export function storeWords(words: BigUint64Array, start: number, n: bigint, count: number): void {
  if (count > PEELED_WORDS) {
    const half = count >> 1;
    storeWords(words, start, BigInt.asUintN(64 * half, n), half);
    storeWords(words, start + half, n >> BigInt(64 * half), count - half);
    return;
  }
  let rest = n;
  words[start] = rest;
  for (let i = 1; i < count; i++) {
    rest >>= 64n;
    words[start + i] = rest;
  }
}
