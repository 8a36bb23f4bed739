// Between a number in a pair and the forms in which JavaScript can pass a BigInt: 64-bit words both ways, and
// hexadecimal text on the way out. Eight characters make a limb, and are converted together in one word.
import { above, limb, setLowWord } from './limbs';

const EACH_BYTE: u64 = u64.MAX_VALUE / 0xff;
const LOW_NIBBLES: u64 = EACH_BYTE * 0x0f;
const EVEN_BYTES: u64 = u64.MAX_VALUE / 0x101;
const EVEN_BYTE_PAIRS: u64 = u64.MAX_VALUE / 0x10001;
const ZERO_CHARACTERS: u64 = EACH_BYTE * 0x30;

export function readWords(number: usize, words: usize, count: i32): void {
  for (let i = 0; i < count; i++) setLowWord(above(number, 2 * i), load<u64>(words + usize(8 * i)));
}

/** Fills a pair from `count` words of a, followed by as many of b. */
export function readPair(limbs: usize, words: usize, count: i32): void {
  const bytes = usize(8 * count);
  for (const end = words + bytes; words < end; words += 8, limbs += 16) {
    v128.store(limbs, i32x4.shuffle(v128.load64_zero(words), v128.load64_zero(words + bytes), 0, 4, 1, 5));
  }
}

/** Each store clears the limb above, which completes the last word of an odd length. */
export function writeWords(words: usize, number: usize, length: i32): void {
  for (let i = 0; i < length; i++) store<u64>(words + usize(4 * i), limb(number, i));
}

/** Writes "0x" and eight digits a limb. */
export function writeHex(text: usize, number: usize, length: i32): void {
  store<u16>(text, 0x7830);
  for (let i = 0; i < length; i++) {
    const value = limb(number, length - 1 - i);
    const halves = ((value >> 16) | (value << 32)) & EVEN_BYTE_PAIRS;
    const bytes = ((halves >> 8) | (halves << 16)) & EVEN_BYTES;
    const nibbles = ((bytes >> 4) | (bytes << 8)) & LOW_NIBBLES;
    // Adding 6 carries out of a nibble from 10 up, and "a" comes 39 after the character that follows "9".
    const letters = ((nibbles + EACH_BYTE * 6) >> 4) & EACH_BYTE;
    store<u64>(text + usize(8 * i), nibbles + ZERO_CHARACTERS + letters * 39, 2);
  }
}
