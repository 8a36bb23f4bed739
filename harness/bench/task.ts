import { sizeOf } from '../../corpora/bits.ts';
import { type Corpus, type OperationName, take } from '../../corpora/case.ts';
import type { Contender } from '../isolation/contenders.ts';
import { OPERATIONS } from '../verdicts/operations.ts';

/** One operation on one corpus at one size. Every contender gets the same inputs. */
export interface Task {
  readonly operation: OperationName;
  readonly corpus: string;
  readonly bits: number;
  readonly inputs: readonly (readonly bigint[])[];
  readonly contenders: readonly Contender[];
}

export interface Series {
  readonly operation: OperationName;
  readonly corpus: Corpus;
  readonly sizes: readonly number[];
  readonly contenders: readonly Contender[];
}

/** Shorter operands do not bring more inputs: their calls are not that much quicker. */
const SHORTEST_BITS = 256;

function inputsOf({ operation, corpus }: Series, bits: number, seed: number, wanted: number): (readonly bigint[])[] {
  const { takes, inputsFrom, expected, gives } = OPERATIONS[operation];
  const cases = takes === 'list' ? corpus.triples(bits, seed) : corpus.pairs(bits, seed);
  const mostRead = corpus.alike ?? 20 * wanted;
  function* usable(): Generator<readonly bigint[]> {
    let read = 0;
    for (const { operands } of cases) {
      if (read++ >= mostRead) return;
      const input = inputsFrom(operands);
      // Without an inverse the time would be that of an exception.
      if (input && (gives !== 'integer-or-none' || expected(input) !== null)) yield input;
    }
  }
  return take(usable(), wanted);
}

/** A sample holds about `sampleBits` of operands: few inputs, repeated, would be learnt by the branch predictor. */
export function tasksOf(series: Series, seed: number, sampleBits: number): Task[] {
  const { operation, corpus, sizes } = series;
  const contenders = series.contenders.filter(({ operations }) => operations.includes(operation));
  if (contenders.length === 0) return [];
  return (corpus.sized ? sizes : [0]).flatMap((bits) => {
    const wanted = Math.max(bits > 100_000 ? 2 : 3, Math.floor(sampleBits / Math.max(bits, SHORTEST_BITS)));
    const inputs = inputsOf(series, bits, seed, wanted);
    if (inputs.length === 0) return [];
    return [{ operation, corpus: corpus.name, bits: bits || Math.max(...inputs.map(sizeOf)), inputs, contenders }];
  });
}
