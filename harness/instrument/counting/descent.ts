/**
 * Tells whether the operations that are seen account for the answer. The operands are given a known odd factor. Every
 * method, be it Euclid's, Lehmer's, a binary one or half-GCD, passes through ever shorter multiples of that factor,
 * while the pieces of a number that is being cut into limbs are no such multiples. So work is hidden when the multiples
 * shrink faster than the operations in between explain, or when they come from no operation at all.
 */
import { abs, bitLength } from '../../../corpora/core/bits.ts';

/** A batch that is simulated on words, where nothing is counted, takes up to 64 bits. So does a finish on words. */
const FREE_BITS = 96;
/** Half-GCD takes thousands of bits at once, but only after at least four products for every 64 of them. */
const BITS_PER_PRODUCT = 16;
/** Shorter values may well be put together from two or three words. */
const SHORTEST_ARRIVAL = 192;
/** Multiples are remembered by their remainder, since together they may fill the memory. */
const FINGERPRINT_PRIME = 16_777_213n;

/** A word, perhaps shifted: what a long number is assembled from. */
function isLimb(value: bigint): boolean {
  const size = abs(value);
  return size === 0n || size < (size & -size) << 64n;
}

export interface Unexplained {
  /** The longest stretch that the operands lost with too little seen; 0 for none. */
  readonly bits: number;
  /** Long multiples that no seen operation made. */
  readonly arrivals: number;
}

export class Descent {
  readonly #factor: bigint;
  readonly #modulus: bigint;
  /** Below this nothing is long, or the answer is reached. */
  readonly #floor: number;
  readonly #known = new Set<bigint>();
  #shortest = 0;
  #products = 0;
  #bits = 0;
  #arrivals = 0;

  constructor(factor: bigint, input: readonly bigint[], base: bigint) {
    this.#factor = factor;
    this.#modulus = factor * FINGERPRINT_PRIME;
    this.#floor = Math.max(bitLength(factor), bitLength(base));
    this.#shortest = Math.min(...input.map(bitLength));
    for (const value of input) this.#known.add(abs(value) % this.#modulus);
  }

  /** An operation on bigints. */
  follow(a: bigint, b: bigint, result: bigint, isProduct: boolean): void {
    const operands = [a, b].filter((value) => this.#meet(value, false));
    if (isProduct) this.#products++;
    if (this.#isMultiple(result)) this.#meet(result, operands.length > 0 || !(isLimb(a) || isLimb(b)));
  }

  /** A declared method, which may have left its result anywhere. */
  glimpse(values: readonly bigint[], isProduct: boolean): void {
    for (const value of values) this.#meet(value, true);
    if (isProduct) this.#products++;
  }

  finish(): Unexplained {
    this.#reach(this.#floor);
    return { bits: this.#bits, arrivals: this.#arrivals };
  }

  #isMultiple(value: bigint): boolean {
    return value !== 0n && value % this.#factor === 0n;
  }

  #meet(value: bigint, isExplained: boolean): boolean {
    if (!this.#isMultiple(value)) return false;
    const fingerprint = abs(value) % this.#modulus;
    const isShort = abs(value) >> BigInt(this.#shortest) === 0n;
    if (!isShort && this.#known.has(fingerprint)) return true;
    const length = bitLength(value);
    if (!isExplained && !this.#known.has(fingerprint) && length > Math.max(SHORTEST_ARRIVAL, this.#floor))
      this.#arrivals++;
    this.#known.add(fingerprint);
    this.#reach(Math.max(length, this.#floor));
    return true;
  }

  #reach(length: number): void {
    const lost = this.#shortest - length;
    if (lost <= 0) return;
    if (lost > FREE_BITS + BITS_PER_PRODUCT * this.#products) this.#bits = Math.max(this.#bits, lost);
    [this.#shortest, this.#products] = [length, 0];
  }
}
