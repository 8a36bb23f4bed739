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
  if (sizeOf(input) <= domain.bitsFor(operation)) return domain.fit(operation, input);
  if (operation === 'modInverse' && domain.bitsFor(operation) < domain.maxBits) return undefined;
  return [input, input.map(abs)].find((candidate) => domain.contains(operation, candidate));
}

/** No more than this many times `count` are drawn, since a narrow type may not have so many. */
const MOST_DRAWS = 8;
/** So many draws in a row that bring nothing new end the search sooner. */
const MOST_IDLE = 2000;

/** Up to `count` families for each operation, all inside the domain. No case that stands alone comes twice. */
export function* inDomain(
  families: Iterable<Sequence>,
  count: number,
  domain: Domain,
  operations: readonly OperationName[],
): Generator<Sequence> {
  const wanted = new Map(operations.map((operation) => [operation, { left: count, seen: new Set<string>() }]));
  let [draws, idle] = [0, 0];
  for (const family of families) {
    const kept: PlannedCase[] = [];
    const served = new Set<OperationName>();
    for (const sample of family) {
      const byInput = new Map<string, PlannedCase & { only: OperationName[] }>();
      for (const [operation, { seen }] of wanted) {
        const operands = sample.only?.includes(operation) !== false && inputFor(domain, operation, sample.operands);
        if (!operands) continue;
        const key = operands.map((value) => value.toString(32)).join();
        if (family.length === 1 && seen.has(key)) continue;
        if (key.length < 200) seen.add(key);
        served.add(operation);
        byInput.set(key, { ...sample, operands, only: [...(byInput.get(key)?.only ?? []), operation] });
      }
      kept.push(...byInput.values());
    }
    if (kept.length > 0) yield kept;
    for (const [operation, wish] of wanted) if (served.has(operation) && --wish.left <= 0) wanted.delete(operation);
    idle = kept.length > 0 ? 0 : idle + 1;
    if (wanted.size === 0 || ++draws >= MOST_DRAWS * count || idle >= MOST_IDLE) return;
  }
}
