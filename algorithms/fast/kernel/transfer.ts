// Between a number in a pair and the two forms in which JavaScript can pass a BigInt: 64-bit words, and hexadecimal
// text. Eight characters make a limb, and are converted together in one word.
import { above, limb, setLimb, setLowWord } from './limbs';

const EACH_BYTE: u64 = u64.MAX_VALUE / 0xff;
const LOW_NIBBLES: u64 = EACH_BYTE * 0x0f;
const EVEN_BYTES: u64 = u64.MAX_VALUE / 0x101;
const EVEN_BYTE_PAIRS: u64 = u64.MAX_VALUE / 0x10001;
const ZERO_CHARACTERS: u64 = EACH_BYTE * 0x30;

export function readWords(number: usize, words: usize, count: i32): void {
  for (let i = 0; i < count; i++) setLowWord(above(number, 2 * i), load<u64>(words + usize(8 * i)));
}

/** Each store clears the limb above, which completes the last word of an odd length. */
export function writeWords(words: usize, number: usize, length: i32): void {
  for (let i = 0; i < length; i++) store<u64>(words + usize(4 * i), limb(number, i));
}

/** Reads lower-case digits, which must have eight spare bytes before them. */
export function readHex(number: usize, text: usize, characters: i32): void {
  store<u64>(text - 8, ZERO_CHARACTERS);
  for (let i = 0; 8 * i < characters; i++) {
    const eight = load<u64>(text + usize(characters - 8 * i) - 8);
    // Bit 6 marks a letter, whose low nibble is 9 less than its value.
    const nibbles = (eight & LOW_NIBBLES) + ((eight >> 6) & EACH_BYTE) * 9;
    const bytes = ((nibbles << 4) | (nibbles >> 8)) & EVEN_BYTES;
    const halves = ((bytes << 8) | (bytes >> 16)) & EVEN_BYTE_PAIRS;
    setLimb(number, i, (halves << 16) | (halves >> 32));
  }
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
