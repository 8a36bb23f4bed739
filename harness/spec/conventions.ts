/** The failures on which libraries differ by design, and the words of a domain that would settle them. */
import { abs } from '../../corpora/core/bits.ts';
import type { Fault, OperationCall } from './judge.ts';
import { OPERATIONS } from './operations.ts';
import type { Outcome } from './outcome.ts';

/** No author means these as a refusal. */
const ACCIDENT =
  /divi(sion|de) by zero|call stack|out of memory|cannot (mix|convert|read)|is not (a function|defined|iterable)/i;

/**
 * Any one of these words would keep the call from the implementation, and the first gives up least. None when the failure
 * is a fault under every convention, as a hang or a crash always is.
 */
export function settlingWords(
  { operation, input, alias }: OperationCall,
  { kind, cause }: Fault,
  outcome: Outcome,
): string[] {
  if ((kind !== 'wrong' && kind !== 'threw') || input.length === 0 || alias) return [];
  // What a library has promised is no longer a matter of design.
  if (cause === 'not-minimal' || cause === 'unchecked-overflow') return [];
  const [a = 0n, m = 1n] = input;
  const { second, overflow } = OPERATIONS[operation];
  const isModular = second === 'modulus';
  const hasNegative = input.some((value) => value < 0n);
  const excluding = Object.entries({
    'modulus>1': isModular && m === 1n,
    'non-negative': hasNegative,
    positive: hasNegative || input.includes(0n),
    reduced: isModular && (a < 0n || a >= m),
    'odd-modulus': isModular && ((m & 1n) === 0n || m < 0n),
  }).flatMap(([word, excludes]) => (excludes ? word : []));

  const result = outcome.kind === 'ok' ? (outcome.values[0] ?? 0n) : 0n;
  // Zeros have no greatest divisor, but their product is beyond dispute.
  const isUndefinedToSome = isModular ? m === 1n : input.every((value) => value === 0n) && overflow !== 'product';
  const isByDesign =
    isUndefinedToSome ||
    (hasNegative && cause === 'negated') ||
    (hasNegative && cause === 'out-of-range' && result < 0n && result > -m) ||
    (outcome.kind === 'error' && !ACCIDENT.test(outcome.detail)) ||
    outcome.kind === 'none';
  return isByDesign ? excluding : [];
}

/** A convention shows on the simplest operands. What fails only on others is a fault, whatever their signs. */
export const isSimplest = (input: readonly bigint[]): boolean => input.every((value) => abs(value) <= 4n);

/** Few words, such that each list has one of them. Lists that leave no choice come first. */
export function fewestWords(lists: readonly (readonly string[])[]): string[] {
  const words = new Set<string>();
  for (const list of lists.toSorted((a, b) => a.length - b.length || (a.join() < b.join() ? -1 : 1))) {
    if (list[0] !== undefined && !list.some((word) => words.has(word))) words.add(list[0]);
  }
  if (words.has('positive')) words.delete('non-negative');
  return [...words].sort();
}
