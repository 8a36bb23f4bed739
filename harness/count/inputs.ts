import { sizeOf } from '../../corpora/core/bits.ts';
import type { Case, Corpus } from '../../corpora/core/case.ts';
import { type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';
import { OPERATIONS } from '../spec/operations.ts';
import { MOST_LISTED_CASES, samplesAt, WORK_PER_LIST } from './budget.ts';

export interface Sample {
  /** The size asked for; for a fixed list, that of its longest operand. */
  readonly bits: number;
  readonly inputs: readonly (readonly bigint[])[];
  /** Why some of a fixed list is missing. */
  readonly shortfall?: string;
}

function casesFor(corpus: Corpus, operation: OperationName, bits: number, seed: number): Iterable<Case> {
  return SIGNATURES[operation].takes === 'list' ? corpus.triples(bits, seed) : corpus.pairs(bits, seed);
}

export function sampleAtSize(
  corpus: Corpus,
  operation: OperationName,
  bits: number,
  seed: number,
  samples: number,
): Sample {
  const wanted = Math.min(samplesAt(bits, samples), corpus.alike ?? samples);
  const inputs: (readonly bigint[])[] = [];
  let read = 0;
  for (const { operands } of casesFor(corpus, operation, bits, seed)) {
    const input = OPERATIONS[operation].inputsFrom(operands);
    if (input) inputs.push(input);
    if (inputs.length >= wanted || ++read >= wanted + MOST_LISTED_CASES) break;
  }
  return { bits, inputs };
}

export function sampleOfList(corpus: Corpus, operation: OperationName, seed: number, largest: number): Sample {
  const inputs: (readonly bigint[])[] = [];
  let [bits, work, read, tooLong] = [0, 0, 0, 0];
  let ended = true;
  for (const { operands } of casesFor(corpus, operation, largest, seed)) {
    ended = read++ < MOST_LISTED_CASES && work <= WORK_PER_LIST;
    if (!ended) break;
    const input = OPERATIONS[operation].inputsFrom(operands);
    const size = sizeOf(operands);
    if (size > largest) tooLong++;
    if (!input || size > largest) continue;
    inputs.push(input);
    bits = Math.max(bits, size);
    work += size ** 2;
  }
  const reasons = [
    ...(ended ? [] : [`only the first ${read - 1} cases were read`]),
    ...(tooLong > 0 ? [`${tooLong} above ${largest} bits left out`] : []),
  ];
  return { bits, inputs, ...(reasons.length > 0 && { shortfall: reasons.join('; ') }) };
}
