import { bitLength, powerOfTwo } from './bits.ts';

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

const BYTE_HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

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
    let hex = '0x';
    for (let have = 0; have < bits; have += 32) {
      const word = this.uint32();
      hex += `${BYTE_HEX[word >>> 24]}${BYTE_HEX[(word >>> 16) & 255]}${BYTE_HEX[(word >>> 8) & 255]}${BYTE_HEX[word & 255]}`;
    }
    return BigInt.asUintN(bits, BigInt(hex));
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
