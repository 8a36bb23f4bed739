/** `gcdlab/algorithms`: the mathematics alone. It uses no Node API, and none of it is constant-time. */
export type { Algorithm, ManyAlgorithm } from './algorithm.ts';
export type { Arithmetic, DigitWindow } from './arithmetic/arithmetic.ts';
export { bigintArithmetic } from './arithmetic/bigint.ts';
export { slidingWindow } from './arithmetic/sliding-window.ts';
export type { Single, Word, WordSize } from './arithmetic/word.ts';
export { type Limbs, type WordArithmetic, wordArithmetic } from './arithmetic/words/word-arithmetic.ts';
export { binary } from './classics/binary.ts';
export { euclid, nested } from './classics/euclid.ts';
export { euclidLeastRemainder } from './classics/least-remainder.ts';
export { euclidSubtractive } from './classics/subtractive.ts';
export { continuedFraction, fast, gcd, gcdMany, lcm, modInverse, xgcd } from './fast/index.ts';
export { jacobi, jacobiLehmer, jacobiPermuted, jacobiPermutedLehmer } from './jacobi/jacobi.ts';
export { lehmer, lehmer4d, lehmer16, lehmer32 } from './lehmer/lehmer.ts';
export type { LehmerRule } from './lehmer/simulation.ts';
export type { BatchEvent, Observer, StepEvent, TrialEvent } from './observer.ts';
export type { Operations } from './operations.ts';
