/** Code that is measured side by side gets the same inputs, so a modulus that one of them fixes is given to all. */
import { inProportion } from '../../corpora/build/from-answer.ts';
import { bitLength } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { Domain } from './domains.ts';
import type { Integers } from './outcome.ts';

type Declaring = readonly { readonly domain: Domain }[];

/** Empty where none is fixed. */
const moduliOf = (all: Declaring, operation: OperationName): bigint[] => [
  ...new Set(all.flatMap(({ domain }) => domain.of(operation).moduli)),
];

export const modulusSizes = (all: Declaring, operation: OperationName): number[] =>
  [...new Set(moduliOf(all, operation).map(bitLength))].sort((a, b) => a - b);

/** Carries the input at `index` over to a fixed modulus of that size. Several take turns. */
export function atFixedModulus(
  all: Declaring,
  operation: OperationName,
  bits: number,
): (input: Integers, index: number) => Integers {
  const moduli = moduliOf(all, operation).filter((m) => bitLength(m) === bits);
  return (input, index) => {
    const m = moduli[index % moduli.length];
    return m === undefined ? input : [inProportion(input, m), m];
  };
}
