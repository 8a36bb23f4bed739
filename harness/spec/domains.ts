/** The inputs that an implementation's author vouches for, and the nearest such input to a generated one. */
import { abs, bitLength } from '../../corpora/core/bits.ts';
import { OPERATION_NAMES, type OperationName } from '../../corpora/core/signatures.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { certifiedGcd } from './certificates.ts';
import { modulusIn, rangeOf, wordsFor } from './domain-words.ts';
import { modulusFrom } from './fixed-moduli.ts';
import { type Limits, limitsOf, modulusLengths } from './limits.ts';
import { MODULUS_RULES, modulusRules } from './modulus-rules.ts';
import { OPERATIONS } from './operations.ts';
import type { Integers } from './outcome.ts';

export interface Domain {
  /** As they were declared, for all operations. Empty when nothing is excluded. */
  readonly words: readonly string[];
  of(operation: OperationName): Limits;
  contains(operation: OperationName, input: Integers): boolean;
  /** Whether the operands are inside, and only the result is not. */
  overflows(operation: OperationName, input: Integers): boolean;
  /** The input itself when it is inside, else one like it; undefined when there is none. */
  fit(operation: OperationName, input: Integers): Integers | undefined;
  /** The longest random operands that are inside, their result included; or the longest fixed modulus. */
  bitsFor(operation: OperationName): number;
  /** Whether it can be measured at that size. A fixed modulus has only its own. */
  hasSize(operation: OperationName, bits: number): boolean;
}

interface OperationDomain {
  readonly limits: Limits;
  readonly bits: number;
  contains(input: Integers): boolean;
  overflows(input: Integers): boolean;
  fit(input: Integers): Integers | undefined;
}

/** Keeps the sign and the leading bits. */
function shortened(value: bigint, bits: number): bigint {
  const magnitude = abs(value) >> BigInt(Math.max(0, bitLength(value) - bits));
  return value < 0n ? -magnitude : magnitude;
}

function excludes(word: string, m: bigint): boolean {
  const [, most = m] = rangeOf(word) ?? [];
  // Every word admits an operand of 0 or of 1, if it admits the modulus.
  return m > most || [...MODULUS_RULES].some(([name, { holds }]) => name === word && !holds(m > 1n ? 1n : 0n, m));
}

function requireConsistent(operation: OperationName, words: readonly string[]): void {
  for (const text of words.flatMap((word) => modulusIn(word) ?? [])) {
    const m = modulusFrom(text);
    const other = words.find((word) => excludes(word, m));
    if (!other) continue;
    const why = rangeOf(other) ? `, which has ${bitLength(m)} bits` : '';
    throw new UsageError(
      `the domain of ${operation} contradicts itself: ${other} excludes the modulus ${quoted(text)}${why}`,
    );
  }
}

function operationDomain(operation: OperationName, words: readonly string[]): OperationDomain {
  requireConsistent(operation, words);
  const limits = limitsOf(words);
  const { least, most, maxBits, longestBits, moduli } = limits;
  const { overflow } = OPERATIONS[operation];
  const rules = modulusRules(limits, OPERATIONS[operation]);
  const inRange = (value: bigint): boolean => value >= (least ?? value) && value <= (most ?? value);

  function resultFits(input: Integers): boolean {
    if (most === undefined || overflow === 'never') return true;
    if (overflow === 'magnitude') return !input.includes(-most - 1n) || certifiedGcd(input) <= most;
    const [a = 0n, b = 0n] = input;
    return abs(a * b) <= most || abs(a * b) / certifiedGcd(input) <= most;
  }

  function operandsFit(input: Integers): boolean {
    const [a = 0n, m = 1n] = input;
    return input.every(inRange) && rules.every(({ holds }) => holds(a, m));
  }

  const contains = (input: Integers): boolean => operandsFit(input) && resultFits(input);
  const overflows = (input: Integers): boolean => operandsFit(input) && !resultFits(input);

  function intoRange(value: bigint): bigint {
    if (longestBits === maxBits && inRange(value)) return value;
    if (least === undefined || least < 0n) return shortened(value, longestBits);
    return shortened(abs(value), longestBits) || least;
  }

  function fit(input: Integers): Integers | undefined {
    if (words.length === 0) return input;
    // A modulus of 0 would become 1, which has no positive residue.
    const start = rules.length > 0 && input[1] === 0n && !contains(input) ? [input[0] as bigint, 3n] : input;
    let fitted = start.map(intoRange);
    for (const { holds, mend } of rules) {
      const [a = 0n, m = 1n] = fitted;
      if (!holds(a, m)) fitted = mend(a, m);
    }
    if (overflow === 'product' && !resultFits(fitted)) {
      const share = maxBits / fitted.reduce((sum, value) => sum + bitLength(value), 0);
      fitted = fitted.map((value) => shortened(value, Math.max(1, Math.floor(bitLength(value) * share))));
    }
    if (!contains(fitted)) return undefined;
    return fitted.every((value, index) => value === input[index]) ? input : fitted;
  }

  const freeBits = overflow === 'product' ? Math.floor(maxBits / 2) : longestBits;
  return { limits, bits: bitLength(moduli.at(-1) ?? 0n) || freeBits, contains, overflows, fit };
}

/** Refuses a modulus that cannot be read, or that another word excludes. */
export function domainOf(words: readonly string[]): Domain {
  const each = Object.fromEntries(
    OPERATION_NAMES.map((operation) => [operation, operationDomain(operation, wordsFor(operation, words))]),
  ) as Record<OperationName, OperationDomain>;
  return {
    words,
    of: (operation) => each[operation].limits,
    contains: (operation, input) => each[operation].contains(input),
    overflows: (operation, input) => each[operation].overflows(input),
    fit: (operation, input) => each[operation].fit(input),
    bitsFor: (operation) => each[operation].bits,
    hasSize(operation, bits) {
      const lengths = modulusLengths(each[operation].limits);
      return lengths.length > 0 ? lengths.includes(bits) : bits <= each[operation].bits;
    },
  };
}

export const UNRESTRICTED: Domain = domainOf([]);
