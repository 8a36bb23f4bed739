/** Where one method takes over from another, in bits. `scripts/tune-fast.mjs` measures each of them. */
export interface Thresholds {
  /** Operands up to this size enter and leave the kernel as words, longer ones as text. At most 4,096. */
  readonly words: number;
  /** From here gcd takes half-GCD steps; below, binary batches. At least 384. */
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

export const THRESHOLDS: Thresholds = {
  words: 1024,
  gcd: 10_240,
  euclid: 4096,
  recursion: 3072,
  fourier: 512,
  hostDivision: 8192,
  bigintEuclid: 8192,
  bigintRecursion: 2048,
};
