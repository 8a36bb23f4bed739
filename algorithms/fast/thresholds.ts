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

/** Above each: candidates, and their time over that of the best, on an AMD EPYC (Zen 5) with Node 20.20. */
export const THRESHOLDS: Thresholds = {
  // 256: 1.13, 512: 1.02, 1,024: 1.00, 1,536: 1.00. Peeling words is quadratic, so the tie goes to the lower.
  words: 768,
  // 4,096: 1.08, 6,144: 1.02, 8,192: 1.00, 16,384: 1.02.
  gcd: 12_288,
  // 2,048: 1.07, 3,072: 1.04, 4,608: 1.00, 8,192: 1.04.
  euclid: 9216,
  // 2,048: 1.06, 3,072: 1.01, 4,096: 1.00, 6,144: 1.03.
  recursion: 6144,
  // 128: 1.06, 512: 1.01, 1,024: 1.00, 2,048: 1.13. The cost rises steeply above the best, so this stays below it.
  fourier: 512,
  // 2,048: 1.09, 4,096: 1.03, 8,192: 1.00, 16,384: 1.05.
  hostDivision: 8192,
  // 2,048: 1.05, 4,096: 1.00, 8,192: 1.00, 32,768: 1.05.
  bigintEuclid: 8192,
  // 512: 1.08, 1,024: 1.02, 2,048: 1.00, 4,096: 1.03.
  bigintRecursion: 2048,
};
