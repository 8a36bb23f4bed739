import { requireWord, type Word } from '../../algorithms/arithmetic/word.ts';
import { range } from '../../corpora/build/arithmetic.ts';

/** Every word from 2 decimal digits to 64 bits: 10² < 2⁷, and 10¹⁹ < 2⁶⁴. */
export const WORDS: readonly Word[] = [...range(2, 19).map((digits) => `${digits}d` as const), ...range(7, 64)].map(
  (size) => requireWord('playground', size),
);
