// The binary algorithm on operands of two words, in registers.
import { gcdOfWords } from './words';

/** The high word of the latest result. */
export let highWord: u64 = 0;

function zerosOf(low: u64, high: u64): u64 {
  return low === 0 ? 64 + ctz(high) : ctz(low);
}

/** The low word after a shift right by fewer than 128 bits; `highWord` gets the other. */
function shiftDown(low: u64, high: u64, bits: u64): u64 {
  highWord = bits < 64 ? high >> bits : 0;
  return bits < 64 ? (low >> bits) | ((high << 1) << (63 - bits)) : high >> (bits - 64);
}

function shiftUp(low: u64, high: u64, bits: u64): u64 {
  highWord = bits < 64 ? (high << bits) | ((low >> 1) >> (63 - bits)) : low << (bits - 64);
  return bits < 64 ? low << bits : 0;
}

/** Returns the low word. */
export function gcdOfDoubleWords(lowA: u64, highA: u64, lowB: u64, highB: u64): u64 {
  if ((lowA | highA) === 0 || (lowB | highB) === 0) return shiftUp(lowA | lowB, highA | highB, 0);
  const zerosA = zerosOf(lowA, highA);
  const zerosB = zerosOf(lowB, highB);
  lowA = shiftDown(lowA, highA, zerosA);
  highA = highWord;
  lowB = shiftDown(lowB, highB, zerosB);
  highB = highWord;

  while ((highA | highB) !== 0) {
    let low = lowA - lowB;
    let high = highA - highB;
    if (min(low, high) === 0) {
      // One half cancels, so the odd part of the difference fits a word.
      const difference = max(lowA, lowB) - min(lowA, lowB) + (max(highA, highB) - min(highA, highB));
      if (difference === 0) return shiftUp(lowA, highA, min(zerosA, zerosB));
      lowB = min(lowA, lowB);
      highB = min(highA, highB);
      lowA = difference >> ctz(difference);
      highA = 0;
      continue;
    }
    const zeros = ctz(low);
    const swap = 0 - u64(highA < highB);
    highB += high & swap;
    // As `low` is not zero, negating the difference carries nothing into its high word.
    high = (high - u64(lowA < lowB)) ^ swap;
    lowB += low & swap;
    low = (low ^ swap) - swap;
    lowA = (low >> zeros) | (high << (0 - zeros));
    highA = high >> zeros;
  }
  return shiftUp(gcdOfWords(lowA, lowB), 0, min(zerosA, zerosB));
}
