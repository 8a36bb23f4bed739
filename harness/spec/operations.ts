/** The table of operations: how each is called, what it takes, and how its result is verified. */
import { abs } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { certifiedGcd, certifiedQuotients, certify, divides, evaluatesTo, isCanonical } from './certificates.ts';

type Integers = readonly bigint[];

/** The integers of a result, in order; null where there is no inverse. */
export type Answer = Integers | null;

/** Each way in which a result can be wrong. The names are stable: configuration files hold them. */
export const WRONG_CAUSES = {
  negated: 'has the wrong sign',
  'not-a-divisor': 'does not divide every operand',
  'not-greatest': 'is a common divisor, but not the greatest',
  'bad-cofactors': 'has the right gcd, but a·x + b·y is something else',
  'out-of-range': 'is congruent to the inverse, but outside [0, m)',
  'not-an-inverse': 'is not the inverse',
  'missed-inverse': 'says that there is no inverse, but there is one',
  'invented-inverse': 'gives an inverse where there is none',
  'not-a-multiple': 'is not a multiple of both operands',
  'not-least': 'is a common multiple, but not the least',
  'not-canonical': 'has the right value, but not the canonical quotients',
  'wrong-quotients': 'is the expansion of another number',
  'wrong-type': 'has the wrong type',
} as const;
export type WrongCause = keyof typeof WRONG_CAUSES;

export interface Signature {
  /** Two arguments, or one array. */
  readonly takes: 'pair' | 'list';
  readonly gives: 'integer' | 'integer-or-none' | 'triple' | 'list';
}

export interface Operation extends Signature {
  readonly summary: string;
  admits(input: Integers): boolean;
  /** The nearest input in the domain to a generated case, if there is one. */
  inputsFrom(operands: Integers): Integers | undefined;
  /** A right answer, certified. */
  expected(input: Integers): Answer;
  /** Undefined when the answer is right. It has the length that the signature gives. */
  verify(input: Integers, answer: Integers): WrongCause | undefined;
}

const anyPair = {
  takes: 'pair' as const,
  admits: (input: Integers): boolean => input.length === 2,
  inputsFrom: (operands: Integers): Integers | undefined => (operands.length === 2 ? operands : undefined),
};

const positiveSecond = {
  takes: 'pair' as const,
  admits: (input: Integers): boolean => input.length === 2 && (input[1] ?? 0n) >= 1n,
  inputsFrom(operands: Integers): Integers | undefined {
    const [a = 0n, b = 0n] = operands;
    return operands.length === 2 && b !== 0n ? [a, abs(b)] : undefined;
  },
};

function verifyGcd(input: Integers, [g = 0n]: Integers): WrongCause | undefined {
  const truth = certifiedGcd(input);
  if (g === truth) return undefined;
  if (g === -truth) return 'negated';
  return divides(g, truth) ? 'not-greatest' : 'not-a-divisor';
}

function expectedInverse([a = 0n, m = 1n]: Integers): Answer {
  const [g, x] = certify(a, m);
  return g === 1n ? [((x % m) + m) % m] : null;
}

function expectedLcm([a = 0n, b = 0n]: Integers): [bigint] {
  return [a === 0n || b === 0n ? 0n : abs((a / certify(a, b)[0]) * b)];
}

export const OPERATIONS: Readonly<Record<OperationName, Operation>> = {
  gcd: {
    summary: 'the greatest common divisor, at least 0',
    gives: 'integer',
    ...anyPair,
    expected: (input) => [certifiedGcd(input)],
    verify: verifyGcd,
  },
  xgcd: {
    summary: '[g, x, y] with a·x + b·y = g = gcd(a, b)',
    gives: 'triple',
    ...anyPair,
    expected: ([a = 0n, b = 0n]) => certify(a, b),
    verify(input, answer) {
      const [[a = 0n, b = 0n], [g, x = 0n, y = 0n]] = [input, answer];
      return verifyGcd(input, answer) ?? (a * x + b * y === g ? undefined : 'bad-cofactors');
    },
  },
  modInverse: {
    summary: 'the inverse of a in [0, m), for m ≥ 1',
    gives: 'integer-or-none',
    ...positiveSecond,
    expected: expectedInverse,
    verify(input, [x = 0n]) {
      const [a = 0n, m = 1n] = input;
      if ((a * x - 1n) % m === 0n) return x >= 0n && x < m ? undefined : 'out-of-range';
      return expectedInverse(input) === null ? 'invented-inverse' : 'not-an-inverse';
    },
  },
  lcm: {
    summary: 'the least common multiple, at least 0',
    gives: 'integer',
    ...anyPair,
    expected: expectedLcm,
    verify(input, [multiple = 0n]) {
      const [truth] = expectedLcm(input);
      if (multiple === truth) return undefined;
      if (multiple === -truth) return 'negated';
      return divides(truth, multiple) ? 'not-least' : 'not-a-multiple';
    },
  },
  gcdMany: {
    summary: 'the gcd of an array; 0 for an empty one',
    gives: 'integer',
    takes: 'list',
    admits: () => true,
    inputsFrom: (operands) => operands,
    expected: (input) => [certifiedGcd(input)],
    verify: verifyGcd,
  },
  continuedFraction: {
    summary: 'the partial quotients of p/q, for q ≥ 1',
    gives: 'list',
    ...positiveSecond,
    expected: ([p = 0n, q = 1n]) => certifiedQuotients(p, q),
    verify([p = 0n, q = 1n], quotients) {
      if (!evaluatesTo(quotients, p, q)) return 'wrong-quotients';
      return isCanonical(quotients) ? undefined : 'not-canonical';
    },
  },
};

/** Integers separated by spaces, or `none`. */
export function answerText(answer: Answer): string {
  return answer === null ? 'none' : answer.join(' ');
}
