/** The table of operations. Each record is a signature, with how a result is verified and how large it can be. */
import { abs } from '../../corpora/core/bits.ts';
import { type OperationName, SIGNATURES, type Signature } from '../../corpora/core/signatures.ts';
import type { WrongCause } from './causes.ts';
import {
  certifiedGcd,
  certifiedQuotients,
  certifies,
  certify,
  divides,
  evaluatesTo,
  inverts,
  isCanonical,
} from './certificates.ts';
import { agreedKronecker } from './kronecker-symbol.ts';
import type { Integers } from './outcome.ts';

/** The integers of a result, in order; null where the right answer is a refusal. */
export type Answer = Integers | null;

interface Verification {
  readonly summary: string;
  /** Small, and nothing that a convention covers. */
  readonly example: Integers;
  /**
   * What its result may outgrow the operands' type by. A `magnitude` does when it is minus the least value, and a
   * `product` is as long as both operands.
   */
  readonly overflow: 'never' | 'magnitude' | 'product';
  /** A right answer, certified. */
  expected(input: Integers): Answer;
  /** Undefined when the answer is right. It has the length that the signature gives. */
  verify(input: Integers, answer: Integers): WrongCause | undefined;
}

export interface Operation extends Signature, Verification {
  /** Whether the operation is defined there. */
  admits(input: Integers): boolean;
  /** The nearest input that it admits to a generated case, if there is one. */
  inputsFrom(operands: Integers): Integers | undefined;
}

function define(signature: Signature, verification: Verification): Operation {
  const { takes, positiveSecond } = signature;
  const admits = (input: Integers): boolean =>
    takes === 'list' || (input.length === 2 && (!positiveSecond || (input[1] as bigint) >= 1n));
  function inputsFrom(operands: Integers): Integers | undefined {
    if (admits(operands)) return operands;
    const [a = 0n, b = 0n] = operands;
    return operands.length === 2 && b < 0n ? [a, -b] : undefined;
  }
  return { ...signature, ...verification, admits, inputsFrom };
}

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
  return [a === 0n || b === 0n ? 0n : abs((a / certifiedGcd([a, b])) * b)];
}

export const OPERATIONS: Readonly<Record<OperationName, Operation>> = {
  gcd: define(SIGNATURES.gcd, {
    summary: 'the greatest common divisor, at least 0',
    example: [12n, 18n],
    overflow: 'magnitude',
    expected: (input) => [certifiedGcd(input)],
    verify: verifyGcd,
  }),
  xgcd: define(SIGNATURES.xgcd, {
    summary: '[g, x, y] with a·x + b·y = g = gcd(a, b)',
    example: [12n, 18n],
    overflow: 'magnitude',
    expected: ([a = 0n, b = 0n]) => certify(a, b),
    verify(input, answer) {
      const [[a = 0n, b = 0n], [g = 0n, x = 0n, y = 0n]] = [input, answer];
      // A right answer is its own certificate.
      return certifies(a, b, [g, x, y]) ? undefined : (verifyGcd(input, answer) ?? 'bad-cofactors');
    },
  }),
  modInverse: define(SIGNATURES.modInverse, {
    summary: 'the inverse of a in [0, m), for m ≥ 1',
    example: [5n, 13n],
    overflow: 'never',
    expected: expectedInverse,
    verify(input, [x = 0n]) {
      const [a = 0n, m = 1n] = input;
      if (inverts(a, x, m)) return x >= 0n && x < m ? undefined : 'out-of-range';
      return expectedInverse(input) === null ? 'invented-inverse' : 'not-an-inverse';
    },
  }),
  lcm: define(SIGNATURES.lcm, {
    summary: 'the least common multiple, at least 0',
    example: [12n, 18n],
    overflow: 'product',
    expected: expectedLcm,
    verify(input, [multiple = 0n]) {
      const [truth] = expectedLcm(input);
      if (multiple === truth) return undefined;
      if (multiple === -truth) return 'negated';
      return divides(truth, multiple) ? 'not-least' : 'not-a-multiple';
    },
  }),
  gcdMany: define(SIGNATURES.gcdMany, {
    summary: 'the gcd of an array; 0 for an empty one',
    example: [12n, 18n],
    overflow: 'magnitude',
    expected: (input) => [certifiedGcd(input)],
    verify: verifyGcd,
  }),
  continuedFraction: define(SIGNATURES.continuedFraction, {
    summary: 'the partial quotients of p/q, for q ≥ 1',
    example: [12n, 18n],
    overflow: 'never',
    expected: ([p = 0n, q = 1n]) => certifiedQuotients(p, q),
    verify([p = 0n, q = 1n], quotients) {
      if (!evaluatesTo(quotients, p, q)) return 'wrong-quotients';
      return isCanonical(quotients) ? undefined : 'not-canonical';
    },
  }),
  kronecker: define(SIGNATURES.kronecker, {
    summary: 'the Kronecker symbol (a/n): −1, 0 or 1. Only when --op or --use names it',
    example: [5n, 13n],
    overflow: 'never',
    expected: ([a = 0n, n = 0n]) => [agreedKronecker(a, n)],
    verify: ([a = 0n, n = 0n], [symbol]) => (symbol === agreedKronecker(a, n) ? undefined : 'wrong-symbol'),
  }),
};

/** Integers separated by spaces, or `none`. */
export function answerText(answer: Answer): string {
  return answer === null ? 'none' : answer.join(' ');
}
