import { sizeOf } from '../../corpora/core/bits.ts';
import { type Corpus, take } from '../../corpora/core/case.ts';
import { OPERATION_NAMES, type OperationName, SIGNATURES } from '../../corpora/core/signatures.ts';
import type { Dropout } from '../../reports/schema/bench.ts';
import { grouped } from '../../reports/text.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Domain } from '../spec/domains.ts';
import { OPERATIONS } from '../spec/operations.ts';
import { atFixedModulus } from '../spec/shared-moduli.ts';

type Inputs = readonly (readonly bigint[])[];
type Exclusion = Pick<Dropout, 'reason' | 'detail'>;

/** One operation on one corpus at one size. Every implementation gets the same inputs. */
export interface Task {
  readonly operation: OperationName;
  readonly corpus: string;
  readonly bits: number;
  readonly inputs: Inputs;
  readonly implementations: readonly Implementation[];
  readonly prominenceOf?: Series['prominenceOf'];
  /** Those that are known beforehand to earn no time here. */
  readonly excluded?: ReadonlyMap<Implementation, Exclusion>;
  /** Other inputs of the same kind for each `batch`. Undefined where the corpus has no more. */
  readonly further?: (batch: number, count: number) => Inputs;
  /** Set when an implementation has a cache: then no process is given an input twice. */
  readonly onlyUnseen?: boolean;
}

/** A report opens with its `headline` times, and has the `minor` ones only far down a long table. */
export type Prominence = 'headline' | 'minor';

export interface Series {
  readonly operation: OperationName;
  readonly corpus: Corpus;
  readonly sizes: readonly number[];
  readonly implementations: readonly Implementation[];
  /** Undefined for an implementation that is sampled as usual. */
  readonly prominenceOf?: (implementation: Implementation) => Prominence | undefined;
}

/** Shorter operands do not bring more inputs: their calls are not that much quicker. */
const SHORTEST_BITS = 256;

/** Generated inputs are fitted to the domains, and those of a fixed list are only chosen. */
function inputsOf(
  { operation, corpus }: Pick<Series, 'operation' | 'corpus'>,
  domains: readonly Domain[],
  bits: number,
  seed: number,
  wanted: number,
): Inputs {
  const { takes, gives } = SIGNATURES[operation];
  const { inputsFrom, expected } = OPERATIONS[operation];
  const cases = takes === 'list' ? corpus.triples(bits, seed) : corpus.pairs(bits, seed);
  const mostRead = corpus.alike ?? 20 * wanted;
  const carried = atFixedModulus(
    domains.map((domain) => ({ domain })),
    operation,
    bits,
  );
  function* usable(): Generator<readonly bigint[]> {
    let read = 0;
    for (const { operands } of cases) {
      if (read++ >= mostRead) return;
      let input = inputsFrom(operands);
      input &&= carried(input, read);
      for (const { fit } of corpus.sized ? domains : []) input &&= fit(operation, input);
      if (!domains.every(({ contains }) => input && contains(operation, input))) continue;
      // Without an inverse the time would be that of an exception.
      if (input && (gives !== 'integer-or-none' || expected(input) !== null)) yield input;
    }
  }
  return take(usable(), wanted);
}

function otherSize({ words, bitsFor, of }: Domain, operation: OperationName): Exclusion {
  const longest = bitsFor(operation);
  const holds = of(operation).moduli.length > 0 ? 'has a modulus of' : 'holds operands of at most';
  return {
    reason: 'declined',
    detail: `its domain (${words.join(',')}) ${holds} ${grouped(longest)} bits; try --bits ${longest}`,
  };
}

/** A sample holds about `sampleBits` of operands: few inputs, repeated, would be learnt by the branch predictor. */
export function tasksOf(series: Series, seed: number, sampleBits: number): Task[] {
  const { operation, corpus, sizes } = series;
  const implementations = series.implementations.filter(({ operations }) => operations.includes(operation));
  if (implementations.length === 0) return [];
  return (corpus.sized ? sizes : [0]).flatMap((bits) => {
    const wanted = Math.max(bits > 10_000 ? 2 : 3, Math.floor(sampleBits / Math.max(bits, SHORTEST_BITS)));
    const fitting = implementations.filter(({ domain }) => !corpus.sized || domain.hasSize(operation, bits));
    const domains = fitting.map(({ domain }) => domain);
    const inputs = inputsOf(series, domains, bits, seed, wanted);
    if (inputs.length === 0) return [];
    const excluded = new Map(
      implementations.filter((one) => !fitting.includes(one)).map((one) => [one, otherSize(one.domain, operation)]),
    );
    // Operations may share a cache, so each has seeds of its own.
    const further = (batch: number, count: number): Inputs =>
      inputsOf(
        series,
        domains,
        bits,
        (seed % 2 ** 31) + (batch + 1) * OPERATION_NAMES.length + OPERATION_NAMES.indexOf(operation),
        count,
      );
    const size = bits || Math.max(...inputs.map(sizeOf));
    return [
      {
        operation,
        corpus: corpus.name,
        bits: size,
        inputs,
        implementations,
        prominenceOf: series.prominenceOf,
        excluded,
        further: corpus.sized ? further : undefined,
      },
    ];
  });
}
