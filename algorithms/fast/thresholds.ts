/** Where one method takes over from another, in bits. `scripts/tune-fast.ts` measures each of them. */
export interface Thresholds {
  /** Results up to this size leave the kernel as words, longer ones as text. At most 4,096. */
  readonly words: number;
  /** From here gcd takes half-GCD steps; below, Lehmer's batches. At least 384. */
  readonly gcd: number;
  /** From here xgcd and continuedFraction take half-GCD steps; below, Lehmer's batches. At least 384. */
  readonly euclid: number;
  /** From here a half-GCD in the kernel calls itself. At least 384. */
  readonly recursion: number;
  /** A product goes through the Fourier transform when both factors are this long. At least 32. */
  readonly fourier: number;
  /** A division is left to BigInt when both its divisor and its quotient are this long. At least 32. */
  readonly hostDivision: number;
  /** Without the kernel: from here the operations take half-GCD steps. At least 128. */
  readonly bigintEuclid: number;
  /** Without the kernel: from here a half-GCD calls itself. At least 128. */
  readonly bigintRecursion: number;
}

/** Above each: candidates, and their time over that of the best, with Node 20.20 on a Zen 3 (the last two: Zen 5). */
export const THRESHOLDS: Thresholds = {
  // 256: 1.10, 512: 1.04, 768: 1.00, 1,536: 1.01.
  words: 768,
  // 6,144: 1.04, 9,216: 1.02, 12,288: 1.00, 24,576: 1.04.
  gcd: 12_288,
  // 4,608: 1.02, 6,144: 1.00, 9,216: 1.01, 16,384: 1.07.
  euclid: 9216,
  // 2,048: 1.12, 4,096: 1.03, 6,144: 1.00, 12,288: 1.03.
  recursion: 6144,
  // 64: 1.10, 512: 1.01, 1,024: 1.00, 2,048: 1.02.
  fourier: 512,
  // 2,048: 1.09, 4,096: 1.04, 8,192: 1.00, 16,384: 1.04.
  hostDivision: 8192,
  // 2,048: 1.05, 4,096: 1.00, 8,192: 1.00, 32,768: 1.05.
  bigintEuclid: 8192,
  // 512: 1.08, 1,024: 1.02, 2,048: 1.00, 4,096: 1.03.
  bigintRecursion: 2048,
};
