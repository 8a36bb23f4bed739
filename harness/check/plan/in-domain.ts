/** Keeps generated cases inside a domain without cutting them short, which would destroy what they were built for. */
import { abs, sizeOf } from '../../../corpora/core/bits.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Domain } from '../../spec/domains.ts';
import { OPERATIONS } from '../../spec/operations.ts';
import type { PlannedCase, Sequence } from './stage.ts';

type Integers = readonly bigint[];

/** A sign, a parity or a residue may be mended. An input that is too long is left out. */
function inputFor(domain: Domain, operation: OperationName, operands: Integers): Integers | undefined {
  const input = OPERATIONS[operation].inputsFrom(operands);
  if (!input) return undefined;
  const { moduli, longestBits, maxBits } = domain.of(operation);
  if (moduli.length > 0 || sizeOf(input) <= domain.bitsFor(operation)) return domain.fit(operation, input);
  // The test of a long modulus is costly, and would refuse it anyway.
  if (longestBits < maxBits) return undefined;
  return [input, input.map(abs)].find((candidate) => domain.contains(operation, candidate));
}

/** No more than this many times `count` are drawn, since a narrow type may not have so many. */
const MOST_DRAWS = 8;
/** So many draws in a row that bring nothing new end the search sooner. */
const MOST_IDLE = 2000;

/** Longer inputs do not come twice by chance. */
const LONGEST_REMEMBERED = 480;

/** Whether the input is new; it is not from then on. */
function isNew(seen: Set<string>, input: Integers): boolean {
  if (sizeOf(input) > LONGEST_REMEMBERED) return true;
  const { size } = seen;
  return seen.add(input.map((value) => value.toString(32)).join()).size > size;
}

const areEqual = (a: Integers, b: Integers): boolean => a.length === b.length && a.every((value, i) => value === b[i]);

/** Up to `count` sequences for each operation, all inside the domain. No short case that stands alone comes twice. */
export function* inDomain(
  sequences: Iterable<Sequence>,
  count: number,
  domain: Domain,
  operations: readonly OperationName[],
): Generator<Sequence> {
  let open = operations.map((operation) => ({ operation, left: count, seen: new Set<string>() }));
  let [draws, idle] = [0, 0];
  for (const sequence of sequences) {
    const kept: PlannedCase[] = [];
    for (const { corpus, operands } of sequence) {
      const fitted: (PlannedCase & { only: OperationName[] })[] = [];
      for (const { operation, seen } of open) {
        const input = inputFor(domain, operation, operands);
        if (!input || (sequence.length === 1 && !isNew(seen, input))) continue;
        const same = fitted.find((other) => areEqual(other.operands, input));
        if (same) same.only.push(operation);
        else fitted.push({ corpus, operands: input, only: [operation] });
      }
      kept.push(...fitted);
    }
    if (kept.length > 0) yield kept;
    for (const entry of open) if (kept.some(({ only }) => only?.includes(entry.operation))) entry.left--;
    open = open.filter(({ left }) => left > 0);
    idle = kept.length > 0 ? 0 : idle + 1;
    if (open.length === 0 || ++draws >= MOST_DRAWS * count || idle >= MOST_IDLE) return;
  }
}
