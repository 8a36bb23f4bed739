// The binary algorithm in batches. It needs no division, so a batch is found sooner than one of Lehmer's.
//
// A step takes the smaller of two odd numbers from the larger and strips the zeros of the difference. The leading words
// tell which is larger and the trailing words how many zeros there are. Instead of halving one number, the batch
// doubles the other; so both gain the same zeros at the bottom, and whole limbs of those are dropped.

// biome-ignore-all lint/style/useImportType: AssemblyScript has no `import type`.
import { mark, release } from './arena';
import {
  above,
  eitherLimb,
  LANE_A,
  LANE_B,
  leadingWord,
  leadingZeros,
  limb,
  lowWord,
  numberLength,
  Pair,
  pairLength,
  setLowWord,
  shiftRight,
  trailingZeros,
} from './limbs';
import { determinant, FIRST_ROW, SECOND_ROW, subtractingPass } from './passes';
import { laneToReduce, takeDivision } from './steps';
import { gcdOfWords } from './words';

/** The gcd is the number that binaryGcd returns, times 2 to this power. */
export let commonTwos: i32 = 0;

/** Every zero dropped takes a bit off one number, so the pair moves up by at most twice its length. */
export function roomForBinaryGcd(length: i32): i32 {
  return 3 * length + 2;
}

function trailingWord(number: usize, zeros: u64): u64 {
  return (lowWord(number) >> zeros) | ((limb(number, 2) << 32) << (32 - zeros));
}

/**
 * One batch, on numbers that both end in exactly `zeros` < 32 zero bits. Returns how many they gain: 0 if no step fits.
 *
 * The leading words stay above 2⁻³¹ of where the larger began, so the entries stay below 2³¹ as in takeBatch. Their
 * product halves for each zero, so fewer than 62 of the 64 trailing bits are used up. A step averages the errors of two
 * words and adds less than 2, so no error comes near the 2³¹ that a word keeps, and no number turns negative.
 */
function takeBinaryBatch(limbs: usize, length: i32, zeros: u64): u64 {
  const skipped = leadingZeros(limbs, length);
  let highX = i64(leadingWord(limbs + LANE_A, length, skipped) >> 1);
  let highY = i64(leadingWord(limbs + LANE_B, length, skipped) >> 1);
  let lowX = i64(trailingWord(limbs + LANE_A, zeros));
  let lowY = i64(trailingWord(limbs + LANE_B, zeros));
  let rowX = FIRST_ROW;
  let rowY = SECOND_ROW;
  const least = (max(highX, highY) >> 31) + 1;
  if (min(highX, highY) < least) return 0;

  while (true) {
    const low = lowX - lowY;
    const high = highX - highY;
    // Equal trailing words count as 32 zeros, and any count from 31 up ends the batch.
    const shift = i64(ctz(u32(low)));
    const swap = high >> 63;
    highX = (high ^ swap) >> shift;
    if (highX < least) break;
    lowX = ((low ^ swap) - swap) >> shift;
    highY += high & swap;
    lowY += low & swap;
    const kept = rowY + ((rowX - rowY) & swap);
    rowX += rowY;
    rowY = kept << shift;
  }

  const signedPower = determinant(rowX, rowY);
  if (signedPower === 1) return 0;
  const isSwapped = signedPower < 0;
  subtractingPass(limbs, length + 1, select<u64>(rowY, rowX, isSwapped), select<u64>(rowX, rowY, isSwapped));
  return ctz(signedPower);
}

/** Returns the address of the odd part of the gcd, within the pair. Neither number may be zero. */
export function binaryGcd(pair: Pair): usize {
  let limbs = pair.limbs;
  const zerosA = trailingZeros(limbs + LANE_A);
  const zerosB = trailingZeros(limbs + LANE_B);
  commonTwos = min(zerosA, zerosB);
  shiftRight(limbs + LANE_A, pair.length, zerosA);
  shiftRight(limbs + LANE_B, pair.length, zerosB);
  let length = pairLength(limbs, pair.length);
  let zeros: u64 = 0;

  while (length > 3 || (length === 3 && leadingZeros(limbs, 3) + zeros < 32)) {
    const gained = takeBinaryBatch(limbs, length, zeros);
    if (gained !== 0) {
      const dropped = i32((zeros + gained) >> 5);
      zeros = (zeros + gained) & 31;
      // Whether the pair has grown a limb is a toss-up, so that much is counted without a branch.
      length += i32(eitherLimb(limbs, length) !== 0) - dropped;
      limbs = above(limbs, dropped);
      length = pairLength(limbs, length);
      continue;
    }
    pair.limbs = limbs;
    pair.length = length;
    const lane = laneToReduce(pair);
    const position = mark();
    takeDivision(pair, -1);
    release(position);
    if (numberLength(limbs + lane, pair.length) === 0) {
      shiftRight(limbs + (lane ^ LANE_B), pair.length, i32(zeros));
      return limbs + (lane ^ LANE_B);
    }
    shiftRight(limbs + lane, pair.length, trailingZeros(limbs + lane) - i32(zeros));
    length = pairLength(limbs, pair.length);
  }

  setLowWord(limbs, gcdOfWords(trailingWord(limbs + LANE_A, zeros), trailingWord(limbs + LANE_B, zeros)));
  pair.limbs = limbs;
  pair.length = 2;
  return limbs;
}
