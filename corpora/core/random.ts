import { bitLength, powerOfTwo } from './bits.ts';

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

const HEX_DIGITS = new TextEncoder().encode('0123456789abcdef');
const DECODER = new TextDecoder();
/** Holds the digits of any draw but the longest. */
const SCRATCH = new Uint8Array(2 ** 12);
const TWO_WORDS = new DataView(new ArrayBuffer(8));
/** Up to this many words, shifting them in is quicker than parsing their digits. */
const MOST_SHIFTED = 12;

/**
 * Doty-Humphrey's small fast counting generator, on 32-bit words. Integer arithmetic alone, so a stream is the same
 * on every machine. Not for secrets.
 */
export class Random {
  #a = 1;
  #b = 2;
  #c = 3;
  #counter = 1;

  /** Different labels give unrelated streams, so adding one corpus never shifts another. */
  constructor(seed: number, ...labels: readonly (string | number)[]) {
    for (const character of [seed, ...labels].join('/')) {
      this.#a = scramble(this.#a ^ character.charCodeAt(0));
      this.uint32();
    }
    for (let round = 0; round < 12; round++) this.uint32();
  }

  uint32(): number {
    const result = (this.#a + this.#b + this.#counter) | 0;
    this.#counter = (this.#counter + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** A whole number in [0, bound), for bound ≤ 2³². */
  below(bound: number): number {
    return Math.floor((this.uint32() / 2 ** 32) * bound);
  }

  /** A whole number in [low, high]; `low` when high is below it. */
  between(low: number, high: number): number {
    return low + this.below(Math.max(1, high - low + 1));
  }

  /** A whole number in [low, high], for low ≥ 1, with each doubling about as likely as any other. */
  spread(low: number, high: number): number {
    let start = low;
    for (let doublings = this.below(32 - Math.clz32(high / low)); doublings > 0; doublings--) start *= 2;
    return this.between(start, Math.min(high, 2 * start - 1));
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j] as T, result[i] as T];
    }
    return result;
  }

  /** Uniform in [0, 2^bits). */
  upTo(bits: number): bigint {
    if (bits <= 32) return bits <= 0 ? 0n : BigInt(this.uint32() >>> (32 - bits));
    const words = Math.ceil(bits / 32);
    return BigInt.asUintN(bits, words <= MOST_SHIFTED ? this.#shiftedWords(words) : this.#parsedWords(words));
  }

  /** The first word is the highest, as in `#parsedWords`. */
  #shiftedWords(words: number): bigint {
    let value = words % 2 === 1 ? BigInt(this.uint32()) : 0n;
    for (let left = words >> 1; left > 0; left--) {
      TWO_WORDS.setUint32(0, this.uint32());
      TWO_WORDS.setUint32(4, this.uint32());
      value = (value << 64n) | TWO_WORDS.getBigUint64(0);
    }
    return value;
  }

  #parsedWords(words: number): bigint {
    const length = 8 * words;
    const digits = length <= SCRATCH.length ? SCRATCH : new Uint8Array(length);
    for (let at = 0; at < length; ) {
      const word = this.uint32();
      for (let shift = 28; shift >= 0; shift -= 4) digits[at++] = HEX_DIGITS[(word >>> shift) & 15] as number;
    }
    return BigInt(`0x${DECODER.decode(digits.subarray(0, length))}`);
  }

  /** Uniform among the numbers of exactly that many bits; 1 when bits < 1. */
  exactly(bits: number): bigint {
    return bits <= 1 ? 1n : powerOfTwo(bits - 1) | this.upTo(bits - 1);
  }

  /** In [0, bound), for bound ≥ 1, with a bias below 2⁻³². */
  bigBelow(bound: bigint): bigint {
    return this.upTo(bitLength(bound) + 32) % bound;
  }
}
