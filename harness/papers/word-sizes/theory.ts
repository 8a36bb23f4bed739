/**
 * What Lévy's constant predicts, with nothing fitted. On typical operands each quotient lengthens the multipliers by
 * π²/(12 ln 2) in natural logarithms, and shortens the remainders by as much. Leading digits settle quotients until the
 * two meet, at half the word. A real batch stops a quotient or two before that, so the theory is a ceiling.
 */
import type { Theory } from '../../../reports/schema/papers.ts';

const BITS_PER_QUOTIENT = Math.PI ** 2 / (12 * Math.LN2 ** 2);

export function theoryOf(wordBits: number): Theory {
  const quotientsPerBatch = wordBits / 2 / BITS_PER_QUOTIENT;
  const savedAt = (perBatch: number): number => 1 - perBatch / quotientsPerBatch;
  return { quotientsPerBatch, saved: { passes: savedAt(1), remainders: savedAt(2), operations: savedAt(6) } };
}
